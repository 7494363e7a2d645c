// The String methods as functions that take the text first.

import type { Checked } from "../engine/layouts/pattern/checked";
import { Target } from "../engine/reading/target";
import type { ParseOptions } from "../engine/settings/options";
import { None, type Option, Some } from "../option/option";
import { type DateTime, dateTimeOf } from "../values/date-time";
import { type LocalDate, localDateOf } from "../values/local-date";
import { type LocalDateTime, localDateTimeOf } from "../values/local-date-time";
import { type LocalTime, localTimeOf } from "../values/local-time";
import { mustRead } from "../values/reading";
import { type Format, tryRead } from "./arguments";

/**
 * Reads an instant and its zone, from ISO 8601 text or in a format.
 * @example toDateTime("2023-12-25T10:30+01:00", { zone: "UTC" }) // 2023-12-25T09:30:00.000Z
 */
export function toDateTime<const F>(
  text: string,
  format?: Checked<F, Format | ParseOptions>,
  options?: ParseOptions,
): DateTime {
  return dateTimeOf(mustRead(Target.DateTime, text, format, options));
}

/**
 * Like `toDateTime`, but bad text gives `None`.
 * @example toDateTimeOption("2023-12-25T10:30+01:00", { zone: "UTC" }) // Some(2023-12-25T09:30:00.000Z)
 */
export function toDateTimeOption<const F>(
  text: string,
  format?: Checked<F, Format | ParseOptions>,
  options?: ParseOptions,
): Option<DateTime> {
  const reading = tryRead(Target.DateTime, text, format, options);
  return reading ? Some(dateTimeOf(reading)) : None;
}

/**
 * Reads a date, from ISO 8601 text or in a format.
 * @example toLocalDate("25/12/2023", "dd/MM/yyyy") // 2023-12-25
 */
export function toLocalDate<const F>(
  text: string,
  format?: Checked<F, Format | ParseOptions>,
  options?: ParseOptions,
): LocalDate {
  return localDateOf(mustRead(Target.LocalDate, text, format, options));
}

/**
 * Like `toLocalDate`, but bad text gives `None`.
 * @example toLocalDateOption("25/12/2023", "dd/MM/yyyy") // Some(2023-12-25)
 */
export function toLocalDateOption<const F>(
  text: string,
  format?: Checked<F, Format | ParseOptions>,
  options?: ParseOptions,
): Option<LocalDate> {
  const reading = tryRead(Target.LocalDate, text, format, options);
  return reading ? Some(localDateOf(reading)) : None;
}

/**
 * Reads a time of day, from ISO 8601 text or in a format.
 * @example toLocalTime("4:05 PM", "h:mm a") // 16:05:00.000
 */
export function toLocalTime<const F>(
  text: string,
  format?: Checked<F, Format | ParseOptions>,
  options?: ParseOptions,
): LocalTime {
  return localTimeOf(mustRead(Target.LocalTime, text, format, options));
}

/**
 * Like `toLocalTime`, but bad text gives `None`.
 * @example toLocalTimeOption("4:05 PM", "h:mm a") // Some(16:05:00.000)
 */
export function toLocalTimeOption<const F>(
  text: string,
  format?: Checked<F, Format | ParseOptions>,
  options?: ParseOptions,
): Option<LocalTime> {
  const reading = tryRead(Target.LocalTime, text, format, options);
  return reading ? Some(localTimeOf(reading)) : None;
}

/**
 * Reads a date and time with no zone, from ISO 8601 text or in a format.
 * @example toLocalDateTime("2023-12-25 10:30") // 2023-12-25T10:30:00.000
 */
export function toLocalDateTime<const F>(
  text: string,
  format?: Checked<F, Format | ParseOptions>,
  options?: ParseOptions,
): LocalDateTime {
  return localDateTimeOf(mustRead(Target.LocalDateTime, text, format, options));
}

/**
 * Like `toLocalDateTime`, but bad text gives `None`.
 * @example toLocalDateTimeOption("2023-12-25 10:30") // Some(2023-12-25T10:30:00.000)
 */
export function toLocalDateTimeOption<const F>(
  text: string,
  format?: Checked<F, Format | ParseOptions>,
  options?: ParseOptions,
): Option<LocalDateTime> {
  const reading = tryRead(Target.LocalDateTime, text, format, options);
  return reading ? Some(localDateTimeOf(reading)) : None;
}

/**
 * Another name for `toDateTime`.
 * @example dateTimeFormat("25/12/2023", "dd/MM/yyyy").getYear() // 2023
 */
export function dateTimeFormat<const F>(
  text: string,
  format: Checked<F, Format>,
  options?: ParseOptions,
): DateTime {
  return toDateTime<F>(text, format, options);
}

/**
 * Another name for `toLocalDate`. In spite of its name it returns a date.
 * @example localDateTimeFormat("25-Dec-2023", "dd-MMM-yyyy") // 2023-12-25
 */
export function localDateTimeFormat<const F>(
  text: string,
  format: Checked<F, Format>,
  options?: ParseOptions,
): LocalDate {
  return toLocalDate<F>(text, format, options);
}

/**
 * Another name for `toLocalTime`.
 * @example toTime("10:30 AM", "hh:mm aa") // 10:30:00.000
 */
export function toTime<const F>(
  text: string,
  format?: Checked<F, Format | ParseOptions>,
  options?: ParseOptions,
): LocalTime {
  return toLocalTime<F>(text, format, options);
}
