// A short cut for the fields that nearly all text has. Whatever it is not sure of, it leaves to
// `resolveAnyFields`, with which a property test holds it in agreement.

import { FieldId } from "../../gregorian/fields";
import { dayOfWeekOf, daysInMonth, epochDayOf, MAX_YEAR } from "../../gregorian/iso";
import { importedParts } from "../parts";
import { Bucket, Saved, Shortness } from "../reading/bucket";
import type { Reading } from "../reading/reading";
import { entriesOf } from "../resolve/entries";
import { resolveAnyFields } from "../resolve/fields";
import { pivotOf, resolveInDefaultYear, yearAround } from "../resolve/year";
import { givesDate } from "../settings/settings";

/** The fields that the fast path takes, as bits of `Has`. */
export const enum Usual {
  Year = 1 << FieldId.Year,
  YearOfEra = 1 << FieldId.YearOfEra,
  Years = Year | YearOfEra,
  MonthAndDay = (1 << FieldId.MonthOfYear) | (1 << FieldId.DayOfMonth),
  Weekday = 1 << FieldId.DayOfWeek,
  Date = Years | MonthAndDay | Weekday,
  Hour = 1 << FieldId.HourOfDay,
  Clockhour = 1 << FieldId.ClockhourOfHalfday,
  Hours = Hour | Clockhour,
  HalfdayClock = Clockhour | (1 << FieldId.HalfdayOfDay),
  Minute = 1 << FieldId.MinuteOfHour,
  Second = 1 << FieldId.SecondOfMinute,
  Milli = 1 << FieldId.MillisOfSecond,
  All = Date | Hour | HalfdayClock | Minute | Second | Milli,
}

function resolveSlowly(reading: Reading): boolean {
  reading.slots.saveIn(reading.bucket);
  return resolveAnyFields(reading);
}

function resolveDay({ slots: { values }, result }: Reading, year: number): boolean {
  const month = values[FieldId.MonthOfYear];
  const day = values[FieldId.DayOfMonth];
  if (month < 1 || month > 12 || day < 1 || (day > 28 && day > daysInMonth(year, month)))
    return false;
  result.epochDay = epochDayOf(year, month, day) | 0;
  return true;
}

function wallIn(reading: Reading, year: number): number {
  return resolveDay(reading, year) ? reading.result.wallMillis() : NaN;
}

/**
 * Works out `epochDay`, `millisOfDay` and `fields`, or returns false. Unlike `resolveAnyFields`
 * it does not always note why.
 */
export function resolveFields(reading: Reading): boolean {
  const { bucket } = reading;
  if (bucket.hints?.settleWeeks) return resolveSlowly(reading);
  return bucket.hints?.era ? resolveSlowly(reading) : resolveUsual(reading, bucket);
}

/** The fields of another calendar's date, once they are Gregorian. */
const converted = new Bucket();

/** The same as `resolveFields` where another calendar is in use, for fields that are all in the bucket. */
export function resolveInCalendar(reading: Reading): boolean {
  const entries = importedParts().calendars!.convert(reading, entriesOf(reading.bucket));
  if (!entries) return entries === undefined && resolveFields(reading);
  converted.clear();
  for (const { field, value, position } of entries) converted.save(field, value, position);
  return (reading.result.isConverted = resolveUsual(reading, converted));
}

function resolveUsual(reading: Reading, { saved, size }: Bucket): boolean {
  const slots = reading.slots.values;
  let seen = reading.slots.filled;
  for (let row = 0; row < size; row += Saved.Width) {
    const field = saved[row + Saved.Field];
    const value = saved[row + Saved.Value];
    if ((1 << field) & (seen | ~Usual.All) || value < 0) return resolveSlowly(reading);
    seen |= 1 << field;
    slots[field] = value;
    if (saved[row + Saved.Shortness] === Shortness.NoCentury) {
      const pivot = pivotOf(reading, saved[row + Saved.Position]);
      if (pivot === "past") return resolveSlowly(reading);
      slots[field] = yearAround(pivot, value);
    }
  }

  const date = seen & Usual.Date;
  let millisOfDay = 0;
  if (seen !== date) {
    let hour = slots[FieldId.HourOfDay];
    const clock = seen & (Usual.Hour | Usual.HalfdayClock);
    if (clock === Usual.HalfdayClock) {
      const clockhour = slots[FieldId.ClockhourOfHalfday];
      if (clockhour > 12) return false;
      if (clockhour < 1 || slots[FieldId.HalfdayOfDay] > 1) return resolveSlowly(reading);
      hour = (clockhour % 12) + 12 * slots[FieldId.HalfdayOfDay];
    } else if (clock !== Usual.Hour) {
      return resolveSlowly(reading);
    }
    const minute = seen & Usual.Minute ? slots[FieldId.MinuteOfHour] : 0;
    const second = seen & Usual.Second ? slots[FieldId.SecondOfMinute] : 0;
    const milli = seen & Usual.Milli ? slots[FieldId.MillisOfSecond] : 0;
    if (hour > 23 || minute > 59 || second > 59 || milli > 999)
      return (hour === 24 || second === 60) && resolveSlowly(reading);
    millisOfDay = ((hour * 60 + minute) * 60 + second) * 1000 + milli;
  }
  const { result } = reading;
  result.epochDay = 0;
  result.isConverted = false;
  result.millisOfDay = millisOfDay;
  result.fields = seen;
  if (date === 0) return !givesDate(reading.settings) || resolveSlowly(reading);

  const years = date & Usual.Years;
  if ((date & Usual.MonthAndDay) !== Usual.MonthAndDay || years === Usual.Years)
    return resolveSlowly(reading);
  if (years === 0) {
    if (!resolveInDefaultYear(reading, wallIn)) return false;
  } else {
    const year = slots[years === Usual.Year ? FieldId.Year : FieldId.YearOfEra];
    if (year < 1 || year > MAX_YEAR) return resolveSlowly(reading);
    if (!resolveDay(reading, year)) return false;
  }
  return (
    !(date & Usual.Weekday) ||
    slots[FieldId.DayOfWeek] === dayOfWeekOf(result.epochDay) ||
    resolveSlowly(reading)
  );
}
