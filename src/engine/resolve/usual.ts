// A short cut for the fields that nearly all text has. Whatever it is not sure of, it leaves to
// `resolveAnyFields`, with which a property test holds it in agreement.

import { FieldId } from "../../calendar/fields";
import {
  dayOfWeekOf,
  daysInMonth,
  epochDayOf,
  HOUR_MILLIS,
  MAX_YEAR,
  MINUTE_MILLIS,
  SECOND_MILLIS,
} from "../../calendar/iso";
import { type Bucket, Saved } from "../bucket";
import { refuseValue, resolveAnyFields } from "./fields";

const enum Seen {
  Year = 1 << FieldId.Year,
  FullDate = Year | (1 << FieldId.MonthOfYear) | (1 << FieldId.DayOfMonth),
  Weekday = 1 << FieldId.DayOfWeek,
  AnyDate = FullDate | Weekday,
  Hour = 1 << FieldId.HourOfDay,
  HalfdayClock = (1 << FieldId.ClockhourOfHalfday) | (1 << FieldId.HalfdayOfDay),
}

/** Works out `epochDay`, `millisOfDay` and `hasTime`, or notes a failure and returns false. */
export function resolveFields(bucket: Bucket): boolean {
  const { saved, size } = bucket;
  let year = 1970;
  let month = 1;
  let day = 1;
  let weekday = 0;
  let millis = 0;
  let seen = 0;
  for (let row = 0; row < size; row += Saved.Width) {
    let field: FieldId = saved[row + Saved.Field];
    const value = saved[row + Saved.Value];
    let max = MAX_YEAR;
    let min = 0;
    switch (field) {
      case FieldId.YearOfEra:
      case FieldId.Year:
        field = FieldId.Year;
        year = value;
        min = 1;
        break;
      case FieldId.MonthOfYear:
        month = value;
        min = 1;
        max = 12;
        break;
      case FieldId.DayOfMonth:
        day = value;
        min = 1;
        break;
      case FieldId.DayOfWeek:
        weekday = value;
        break;
      case FieldId.HourOfDay:
        millis += value * HOUR_MILLIS;
        max = 23;
        break;
      case FieldId.ClockhourOfHalfday:
        millis += (value % 12) * HOUR_MILLIS;
        min = 1;
        max = 12;
        break;
      case FieldId.HalfdayOfDay:
        millis += value * 12 * HOUR_MILLIS;
        max = 1;
        break;
      case FieldId.MinuteOfHour:
        millis += value * MINUTE_MILLIS;
        max = 59;
        break;
      case FieldId.SecondOfMinute:
        millis += value * SECOND_MILLIS;
        max = 59;
        break;
      case FieldId.MillisOfSecond:
        millis += value;
        max = 999;
        break;
      default:
        return resolveAnyFields(bucket);
    }
    if (value < min || value > max) {
      const isSure = field !== FieldId.Year && field !== FieldId.DayOfMonth && !bucket.hasIsoClock;
      return isSure
        ? refuseValue(bucket, field, value, saved[row + Saved.Position])
        : resolveAnyFields(bucket);
    }
    if (seen & (1 << field)) return resolveAnyFields(bucket);
    seen |= 1 << field;
  }

  const date = seen & Seen.AnyDate;
  const clock = seen & (Seen.Hour | Seen.HalfdayClock);
  const epochDay = epochDayOf(year, month, day);
  const isUsual =
    (date === Seen.FullDate ||
      date === 0 ||
      (date === Seen.AnyDate && weekday === dayOfWeekOf(epochDay))) &&
    (clock === Seen.Hour || clock === 0 || clock === Seen.HalfdayClock) &&
    (day <= 28 || day <= daysInMonth(year, month));
  if (!isUsual) return resolveAnyFields(bucket);
  bucket.epochDay = epochDay | 0;
  bucket.millisOfDay = millis | 0;
  bucket.hasTime = seen !== date;
  return true;
}
