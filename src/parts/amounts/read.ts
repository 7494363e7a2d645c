// Text to the numbers that an interval, a period or a duration is made of.

import type { ParseOptions } from "../../core/engine/settings/options";
import type { Length, PeriodParts } from "../../core/gregorian/units";
import { PatternReader } from "./duration-pattern";
import { IntervalReader } from "./iso-interval";
import { type AmountFormat, DurationReader, PeriodReader } from "./readers";
import { scanned } from "./scanning";

/** With `isTried`, bad text gives `null`. */
export function readPeriod(
  text: string,
  format: AmountFormat,
  options?: ParseOptions,
  isTried?: boolean,
): PeriodParts | null {
  return (
    scanned(new PeriodReader(format), text, options, isTried, () => new PeriodReader("auto"))
      ?.parts ?? null
  );
}

export function readDuration(
  text: string,
  format: string,
  options?: ParseOptions,
  isTried?: boolean,
): Length | null {
  const reader =
    format === "iso" || format === "auto" ? new DurationReader(format) : new PatternReader(format);
  return scanned(reader, text, options, isTried, () => new DurationReader("auto"))?.length ?? null;
}

export function readInterval(
  text: string,
  options?: ParseOptions,
  isTried?: boolean,
): IntervalReader | null {
  return scanned(new IntervalReader(), text, options, isTried);
}
