// Turns the year, month and day that were read into ISO's.

import { FieldId, isDateField } from "../../core/gregorian/fields";
import { floorMod, startOfYear } from "../../core/gregorian/iso";
import { type Failure, fieldNotInRange, notInRange } from "../../core/engine/reading/failure";
import { today } from "../../core/engine/reading/now";
import type { Reading } from "../../core/engine/reading/reading";
import { entriesOf, type Entry } from "../../core/engine/resolve/entries";
import { isInPastCentury } from "../../core/engine/resolve/fields";
import { calendarOfYear, FIRST_PLAIN_YEAR, LAST_PLAIN_YEAR } from "../../core/locale/calendars";
import { saveDay } from "../../core/engine/layouts/whole";
import { codeAt, isDigit } from "../../core/util/characters";
import { type Calendar, calendarById, LAST_CALENDAR_YEAR } from "./calendar";
import { calendarInUse } from "./ids";
import type { StandIn } from "./stand-in";

const ONLY_DATES: Failure = {
  code: "conflict",
  clash: "in this calendar, a date has to be a year, a month and a day",
};
const LOOKS_GREGORIAN: Failure = {
  code: "conflict",
  clash: "this year looks Gregorian, and not like one of the calendar in use",
};
const GREGORIAN_MONTH: Failure = {
  code: "conflict",
  clash: "this month is not of the calendar in use",
};
const OUTSIDE_ERA: Failure = { code: "out-of-range", clash: "this day is not in its era" };

/** The calendar that the year is in, unless it is Gregorian. */
function calendarOfText(
  reading: Reading,
  plain: StandIn,
  year: number | undefined,
): Calendar | undefined {
  const { settings, bucket } = reading;
  if (plain.era) return plain.era.calendar;
  const id = calendarInUse(settings);
  const counts =
    settings.calendar !== undefined ||
    plain.hasMonthName ||
    bucket.calendar !== null ||
    // A locale's own calendar counts only for what would else be refused.
    (year !== undefined && !isPlainYear(year) && calendarOfYear(settings.locale, year) !== null);
  return id !== undefined && counts ? calendarById(id) : undefined;
}

export function isPlainYear(year: number): boolean {
  return year >= FIRST_PLAIN_YEAR && year < LAST_PLAIN_YEAR;
}

/** The calendar's year that ends in these two digits, and starts in the century from ISO's `earliest`. */
function wholeYear(calendar: Calendar, digits: number, earliest: number): number {
  const [era] = calendar.eras;
  const first = calendar.dateAt(era, Math.max(startOfYear(earliest + 1) - 1, era.start)).year;
  return first + floorMod(digits - first, 100);
}

/** Returns `end`, or fails. */
export function convert(reading: Reading, plain: StandIn, end: number): number {
  const { bucket } = reading;
  const entries = entriesOf(bucket);
  let ofYear: Entry | undefined,
    ofMonth: Entry | undefined,
    ofDay: Entry | undefined,
    other: Entry | undefined;
  const kept: Entry[] = [];
  for (const entry of entries) {
    const { field } = entry;
    if (!isDateField(field) || field === FieldId.DayOfWeek) kept.push(entry);
    else if (!ofYear && (field === FieldId.Year || field === FieldId.YearOfEra)) ofYear = entry;
    else if (!ofMonth && field === FieldId.MonthOfYear) ofMonth = entry;
    else if (!ofDay && field === FieldId.DayOfMonth) ofDay = entry;
    else if (field !== FieldId.Era || !plain.era) other = entry;
  }
  const calendar = calendarOfText(reading, plain, ofYear?.value);
  if (!calendar || kept.length === entries.length || (!ofYear && !calendar.hasOwnMonths))
    return end;
  if (other || !ofYear || (ofDay && !ofMonth))
    return reading.fail(ONLY_DATES, other?.position ?? 0);
  const isNamed = ofMonth !== undefined && !isDigit(codeAt(plain.text, ofMonth.position));
  if (calendar.hasOwnMonths && isNamed && !plain.hasMonthName)
    return reading.fail(GREGORIAN_MONTH, ofMonth!.position);
  if (!plain.era && calendar.eras.length > 1)
    return reading.fail({ code: "missing-field", what: "era" }, ofYear.position);

  const era = plain.era?.era ?? calendar.eras[0];
  const digits = ofYear.value % 100;
  const year =
    bucket.shortYearsFrom === null
      ? ofYear.value
      : calendar.eras.length > 1
        ? digits
        : wholeYear(calendar, digits, bucket.shortYearsFrom);
  const month = ofMonth?.value ?? 1;
  const day = ofDay?.value ?? 1;
  if (!plain.era && year >= 1900 && year < 2100)
    return reading.fail(LOOKS_GREGORIAN, ofYear.position);
  if (year < 1 || year > LAST_CALENDAR_YEAR)
    return reading.fail(notInRange("year", year, 1, LAST_CALENDAR_YEAR), ofYear.position);
  if (month < 1 || month > 12)
    return reading.fail(fieldNotInRange(FieldId.MonthOfYear, month), ofMonth!.position);
  const days = calendar.daysInMonth(era, year, month);
  if (day < 1 || day > days)
    return reading.fail(fieldNotInRange(FieldId.DayOfMonth, day, days), ofDay!.position);
  let epochDay = calendar.epochDayOf(era, year, month, day);
  // A year or a month with no day starts when its era does.
  if (!ofDay && epochDay < era.start && (!ofMonth || epochDay + days > era.start))
    epochDay = era.start;
  if (epochDay < era.start || epochDay >= era.end)
    return reading.fail(OUTSIDE_ERA, ofYear.position);
  const isAhead =
    isInPastCentury(reading) && calendar.eras.length === 1 && epochDay > today(reading);
  if (isAhead) epochDay = calendar.epochDayOf(era, year - 100, month, day);

  const { isIso } = bucket;
  bucket.size = 0;
  bucket.calendar = null;
  bucket.shortYearsFrom = null;
  saveDay(bucket, epochDay, ofYear.position);
  bucket.isIso = isIso;
  for (const { field, value, position } of kept) bucket.save(field, value, position);
  return end;
}
