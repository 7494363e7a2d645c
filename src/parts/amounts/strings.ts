// The String methods for intervals, periods and durations, as functions that take the text first.

import type { ParseOptions } from "../../core/engine/settings/options";
import { Option } from "../../core/option/option";
import { ignoreIllegalArgument } from "../../core/strings/arguments";
import { type RangeFormat, sorted } from "./arguments";
import { type Duration, durationOf } from "./duration";
import { DateInterval } from "./date-interval";
import { Interval } from "./interval";
import { readDays, readDuration, readInterval, readPeriod } from "./lazy";
import { type Period, periodOf } from "./period";

function optionOf<T>(readIt: () => T | null): Option<T> {
  try {
    return Option.of(readIt());
  } catch (error) {
    return Option.of<T>(ignoreIllegalArgument(error));
  }
}

/**
 * Reads an ISO 8601 interval or, with a format, a range as people write it. An end that is a day is then included whole.
 * @example toInterval("March 4, 2024 2-4pm", "auto").toDuration() // PT7200S
 */
export function toInterval(
  text: string,
  format?: RangeFormat | ParseOptions,
  options?: ParseOptions,
): Interval {
  return new Interval(...readInterval(text, ...sorted(format, options))!);
}

/**
 * Like `toInterval`, but bad text gives `None`.
 * @example toIntervalOption("soon") // None
 */
export function toIntervalOption(
  text: string,
  format?: RangeFormat | ParseOptions,
  options?: ParseOptions,
): Option<Interval> {
  return optionOf(() => readInterval(text, ...sorted(format, options), true)).map(
    (ends) => new Interval(...ends),
  );
}

/**
 * Reads a run of days with both ends included, from ISO 8601 text or, with a format, as people write it.
 * @example toDateInterval("Dec 3-5, 2024", "auto").days // 3
 */
export function toDateInterval(
  text: string,
  format?: RangeFormat | ParseOptions,
  options?: ParseOptions,
): DateInterval {
  return new DateInterval(...readDays(text, ...sorted(format, options))!);
}

/**
 * Like `toDateInterval`, but bad text gives `None`.
 * @example toDateIntervalOption("Dec 5-3, 2024", "auto") // None
 */
export function toDateIntervalOption(
  text: string,
  format?: RangeFormat | ParseOptions,
  options?: ParseOptions,
): Option<DateInterval> {
  return optionOf(() => readDays(text, ...sorted(format, options), true)).map(
    (ends) => new DateInterval(...ends),
  );
}

/**
 * Reads a period in calendar units, from ISO 8601 text or under `"auto"` from such as `1 year 2 days`.
 * @example toPeriod("P1Y2M3D") // P1Y2M3D
 */
export function toPeriod(
  text: string,
  format?: "auto" | "iso" | ParseOptions,
  options?: ParseOptions,
): Period {
  return periodOf(readPeriod(text, ...sorted(format, options))!);
}

/**
 * Like `toPeriod`, but bad text gives `None`.
 * @example toPeriodOption("soon") // None
 */
export function toPeriodOption(
  text: string,
  format?: "auto" | "iso" | ParseOptions,
  options?: ParseOptions,
): Option<Period> {
  return optionOf(() => readPeriod(text, ...sorted(format, options), true)).map(periodOf);
}

/**
 * Reads an exact duration: ISO 8601 text, `1h30m` under `"auto"`, or `37:30` under a pattern.
 * @example toDuration("PT1H30M") // PT5400S
 */
export function toDuration(
  text: string,
  format?: "auto" | "iso" | (string & {}) | readonly string[] | ParseOptions,
  options?: ParseOptions,
): Duration {
  return durationOf(readDuration(text, ...sorted(format, options))!);
}

/**
 * Like `toDuration`, but bad text gives `None`.
 * @example toDurationOption("soon") // None
 */
export function toDurationOption(
  text: string,
  format?: "auto" | "iso" | (string & {}) | readonly string[] | ParseOptions,
  options?: ParseOptions,
): Option<Duration> {
  return optionOf(() => readDuration(text, ...sorted(format, options), true)).map(durationOf);
}
