// The String methods for parts of dates, as functions that take the text first.

import type { Checked } from "../../core/engine/layouts/pattern/checked";
import type { Format } from "../../core/engine/read";
import type { ParseOptions } from "../../core/engine/settings/options";
import { None, type Option, Some } from "../../core/option/option";
import { tryRead } from "../../core/strings/arguments";
import { mustRead } from "../../core/values/reading";
import { type MonthDay, monthDayAt } from "./month-day";
import { MONTH_DAY, YEAR_MONTH } from "./targets";
import { type YearMonth, yearMonthAt } from "./year-month";

/**
 * Reads a year and a month, from ISO 8601 text such as `2024-03` or in a format.
 * @example toYearMonth("12/27", "MM/yy") // 2027-12
 */
export function toYearMonth<const F>(
  text: string,
  format?: Checked<F, Format | ParseOptions>,
  options?: ParseOptions,
): YearMonth {
  return yearMonthAt(mustRead(YEAR_MONTH, text, format, options).result.epochDay);
}

/**
 * Like `toYearMonth`, but bad text gives `None`.
 * @example toYearMonthOption("12/27", "MM/yy") // Some(2027-12)
 */
export function toYearMonthOption<const F>(
  text: string,
  format?: Checked<F, Format | ParseOptions>,
  options?: ParseOptions,
): Option<YearMonth> {
  const reading = tryRead(YEAR_MONTH, text, format, options);
  return reading ? Some(yearMonthAt(reading.result.epochDay)) : None;
}

/**
 * Reads a month and a day, from ISO 8601 text such as `--12-25` or in a format.
 * @example toMonthDay("Feb 29", "auto") // --02-29
 */
export function toMonthDay<const F>(
  text: string,
  format?: Checked<F, Format | ParseOptions>,
  options?: ParseOptions,
): MonthDay {
  return monthDayAt(mustRead(MONTH_DAY, text, format, options).result.epochDay);
}

/**
 * Like `toMonthDay`, but bad text gives `None`.
 * @example toMonthDayOption("Feb 29", "auto") // Some(--02-29)
 */
export function toMonthDayOption<const F>(
  text: string,
  format?: Checked<F, Format | ParseOptions>,
  options?: ParseOptions,
): Option<MonthDay> {
  const reading = tryRead(MONTH_DAY, text, format, options);
  return reading ? Some(monthDayAt(reading.result.epochDay)) : None;
}
