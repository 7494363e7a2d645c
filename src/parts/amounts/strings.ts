// The String methods for intervals, periods and durations, as functions that take the text first.

import type { ParseOptions } from "../../core/engine/settings/options";
import { Option } from "../../core/option/option";
import { ignoreIllegalArgument } from "../../core/strings/arguments";
import { sorted } from "./arguments";
import { type Duration, durationOf } from "./duration";
import { type Interval, intervalOf } from "./interval";
import { readDuration, readInterval, readPeriod } from "./lazy";
import { type Period, periodOf } from "./period";

function optionOf<T>(readIt: () => T | null): Option<T> {
  try {
    return Option.of(readIt());
  } catch (error) {
    return Option.of<T>(ignoreIllegalArgument(error));
  }
}

/**
 * Reads an ISO 8601 interval: `start/end`, `start/period` or `period/end`.
 * @example toInterval("2023-01-01/P1D").toDurationMillis() // 86400000
 */
export function toInterval(
  text: string,
  format?: "iso" | ParseOptions,
  options?: ParseOptions,
): Interval {
  return intervalOf(readInterval(text, ...sorted(format, options))!);
}

/**
 * Like `toInterval`, but bad text gives `None`.
 * @example toIntervalOption("soon") // None
 */
export function toIntervalOption(
  text: string,
  format?: "iso" | ParseOptions,
  options?: ParseOptions,
): Option<Interval> {
  return optionOf(() => readInterval(text, ...sorted(format, options), true)).map(intervalOf);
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
