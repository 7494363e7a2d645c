// Text to the numbers that an interval, a period or a duration is made of.

import type { Length, PeriodParts } from "../calendar/units";
import type { ParseOptions } from "../engine/settings/options";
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
  format: AmountFormat,
  options?: ParseOptions,
  isTried?: boolean,
): Length | null {
  return (
    scanned(new DurationReader(format), text, options, isTried, () => new DurationReader("auto"))
      ?.length ?? null
  );
}

export function readInterval(
  text: string,
  options?: ParseOptions,
  isTried?: boolean,
): IntervalReader | null {
  return scanned(new IntervalReader(), text, options, isTried);
}
