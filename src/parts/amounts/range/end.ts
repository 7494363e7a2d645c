// What one end of a range says. The formats alone read it, and nothing here looks at its words.

import type { Formatter } from "../../../core/engine/layouts/formatter";
import { layoutOf, read, settingsOf } from "../../../core/engine/read";
import type { Reading } from "../../../core/engine/reading/reading";
import { Target } from "../../../core/engine/reading/target";
import { fieldsRead } from "../../../core/engine/resolve/entries";
import type { ParseOptions } from "../../../core/engine/settings/options";
import { givesDate, givesYear } from "../../../core/engine/settings/settings";
import { has, Has } from "../../../core/gregorian/field-set";
import { dateOf, epochDayOf, plusMonths, startOfYear } from "../../../core/gregorian/iso";
import { hasZone } from "../../../core/values/any-value";

export type Formats = readonly (string | Formatter)[];

export interface End {
  /** What it was read from, for its zone to be worked out later. */
  readonly text: string;
  readonly format: string | Formatter;
  readonly options: ParseOptions | undefined;
  /** Those that the text itself has. */
  readonly fields: Has;
  /** Its first and last day, which differ for a week, a month or a year. A time on its own may have none. */
  readonly day: number | undefined;
  readonly lastDay: number | undefined;
  readonly millis: number;
  readonly nanos: number;
}

const YEAR = /^([12]\d{3}) ?(?:[年년]|г\.?)?$/;

function lastDayOf(day: number, fields: Has): number {
  if (has(fields, Has.AnyDay | Has.Time)) return day;
  if (has(fields, Has.Week)) return day + 6;
  return plusMonths(day, has(fields, Has.Month) ? 1 : has(fields, Has.Quarter) ? 3 : 12) - 1;
}

/** Without what `reference` or `prefer` has lent it. */
function writtenFieldsOf(reading: Reading): Has {
  const { result, settings } = reading;
  const written = givesDate(settings) && fieldsRead(reading);
  return (written || result.fields) | (hasZone(reading) ? Has.Zone : Has.Nothing);
}

function endWith(
  text: string,
  format: string | Formatter,
  options: ParseOptions | undefined,
): End | undefined {
  const layout = layoutOf(format);
  const days = (fields: Has, day: number, lastDay: number): End => ({
    text,
    format,
    options,
    fields,
    day,
    lastDay,
    millis: 0,
    nanos: 0,
  });
  const span = layout?.phrases?.spanOf(text, settingsOf(format, options));
  if (span) return "firstDay" in span ? days(Has.Date, span.firstDay, span.lastDay) : undefined;
  // The guesser takes no four digits for a date, but in a range they are a year.
  const year = layout?.guesser && text.length < 8 && Number(YEAR.exec(text)?.[1]);
  if (year)
    return settingsOf(format, options).calendar
      ? undefined
      : days(Has.Year, startOfYear(year), startOfYear(year + 1) - 1);
  const dated = read(Target.LocalDateTime, text, [format], options);
  const reading =
    dated ??
    (/\d|^\p{L}{4,12}$/u.test(text) ? read(Target.LocalTime, text, [format], options) : null);
  if (!reading) return undefined;
  const fields = writtenFieldsOf(reading);
  const { epochDay, millisOfDay: millis, isConverted } = reading.result;
  // Another calendar's months do not end where ours do.
  if ((!dated && has(fields, Has.Date)) || (isConverted && !has(fields, Has.AnyDay)))
    return undefined;
  const day = dated ? epochDay : undefined;

  return {
    text,
    format,
    options,
    fields,
    day,
    lastDay: day === undefined ? day : lastDayOf(day, fields),
    millis,
    nanos: reading.bucket.nanos,
  };
}

export function endOf(
  text: string,
  formats: Formats,
  options: ParseOptions | undefined,
): End | undefined {
  for (const format of formats) {
    const end = endWith(text, format, options);
    if (end) return end;
  }
  return /^\p{L}{3,}\.?$/u.test(text) && formats.includes("auto")
    ? monthOf(text, options)
    : undefined;
}

/** A month's name on its own, in the year that the options give. */
function monthOf(name: string, options: ParseOptions | undefined): End | undefined {
  const settings = settingsOf(undefined, options);
  const end =
    givesYear(settings) &&
    endWith(`${settings.prefer === "future" ? 28 : 1} ${name}`, "auto", options);
  if (!end || end.fields !== (Has.Month | Has.Day)) return undefined;
  const { year, month } = dateOf(end.day!);
  const day = epochDayOf(year, month, 1);
  return { ...end, fields: Has.Month, day, lastDay: lastDayOf(day, Has.Month) };
}
