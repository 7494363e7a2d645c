// Text to the numbers that an interval, a period or a duration is made of.

import type { ParseOptions } from "../../core/engine/settings/options";
import { IllegalArgumentError } from "../../core/errors";
import type { Length, PeriodParts } from "../../core/gregorian/units";
import { checkString, wrongType } from "../../core/util/checks";
import { PatternReader } from "./duration-pattern";
import { IntervalReader } from "./iso-interval";
import { DurationReader, PeriodReader } from "./readers";
import { scanned } from "./scanning";

/** With `isTried`, bad text gives `null`. */
export function readPeriod(
  text: string,
  given: unknown,
  options?: ParseOptions,
  isTried?: boolean,
): PeriodParts | null {
  if (given !== "auto" && given !== "iso") throw wrongType("The format", '"auto" or "iso"', given);
  const format = given;
  return (
    scanned(new PeriodReader(format), text, options, isTried, () => new PeriodReader("auto"))
      ?.parts ?? null
  );
}

/** Of several formats, the first that reads the text wins. If none does, the error is that of the first. */
export function readDuration(
  text: string,
  format: unknown,
  options?: ParseOptions,
  isTried?: boolean,
): Length | null {
  const readers = [format]
    .flat()
    .map((one) =>
      one === "iso" || one === "auto"
        ? new DurationReader(one)
        : new PatternReader(checkString("The format", one)),
    );
  if (readers.length === 0) throw new IllegalArgumentError("The array of formats is empty");
  const reader =
    (readers.length > 1 && readers.find((one) => scanned(one, text, options, true))) || readers[0];
  return scanned(reader, text, options, isTried, () => new DurationReader("auto"))?.length ?? null;
}

/** With `isTried`, bad text gives `null`. */
export function readIsoInterval(
  text: string,
  options?: ParseOptions,
  isTried?: boolean,
): IntervalReader | null {
  return scanned(new IntervalReader(), text, options, isTried);
}
