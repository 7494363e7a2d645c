// Which fields something has. A layout, a guess, a result, a target and a value all say so in this type.

import { FieldId } from "./fields";

/** One bit for each `FieldId`, and one for a zone. A name that covers several fields means any of them. */
export const enum Has {
  Nothing = 0,

  Era = 1 << FieldId.Era,
  /** With what can only be a part of one, such as the century. */
  Year = (1 << FieldId.Year) |
    (1 << FieldId.YearOfEra) |
    (1 << FieldId.CenturyOfEra) |
    (1 << FieldId.YearOfCentury),
  Weekyear = (1 << FieldId.Weekyear) | (1 << FieldId.WeekyearOfCentury),
  AnyYear = Year | Weekyear,
  Quarter = 1 << FieldId.Quarter,
  Month = 1 << FieldId.MonthOfYear,
  Week = 1 << FieldId.WeekOfWeekyear,
  Day = 1 << FieldId.DayOfMonth,
  DayOfYear = 1 << FieldId.DayOfYear,
  Weekday = 1 << FieldId.DayOfWeek,
  AnyDay = Day | DayOfYear | Weekday,
  Date = Era | AnyYear | Quarter | Month | Week | AnyDay,

  Halfday = 1 << FieldId.HalfdayOfDay,
  HourOfHalfday = (1 << FieldId.HourOfHalfday) | (1 << FieldId.ClockhourOfHalfday),
  Hour = HourOfHalfday | (1 << FieldId.HourOfDay) | (1 << FieldId.ClockhourOfDay),
  Minute = (1 << FieldId.MinuteOfHour) | (1 << FieldId.MinuteOfDay),
  Second = (1 << FieldId.SecondOfMinute) | (1 << FieldId.SecondOfDay),
  /** Of a second, or of a longer unit. */
  Fraction = (1 << FieldId.MillisOfSecond) |
    (1 << FieldId.MillisOfMinute) |
    (1 << FieldId.MillisOfHour) |
    (1 << FieldId.MillisOfHalfday) |
    (1 << FieldId.MillisOfDay),
  Time = Halfday | Hour | Minute | Second | Fraction,

  /** An offset, or a zone's name or id. */
  Zone = 1 << (FieldId.MillisOfHalfday + 1),
  All = Date | Time | Zone,
}

export function has(fields: Has, some: Has): boolean {
  return (fields & some) !== 0;
}

export function fieldsOf(list: readonly { readonly field?: FieldId | undefined }[]): Has {
  return list.reduce(
    (all, { field }) => (field === undefined ? all : all | (1 << field)),
    Has.Nothing,
  );
}

/** With the fields that follow from them: `2024-W10-1` is one day, and so has a month. */
export function withImplied(fields: Has): Has {
  const hasAll = (...all: Has[]): boolean => all.every((some) => fields & some);
  const isOneDay =
    hasAll(Has.Month, Has.Day) || hasAll(Has.DayOfYear) || hasAll(Has.Week, Has.Weekday);
  return isOneDay && hasAll(Has.AnyYear) ? fields | Has.Date : fields;
}

/** Whether these fields count by weeks, so that their year can only be the week's. */
export function countsByWeeks(fields: Has): boolean {
  const others =
    Has.Month | Has.DayOfYear | Has.Era | (1 << FieldId.Weekyear) | (1 << FieldId.CenturyOfEra);
  return (fields & (Has.Week | others)) === Has.Week;
}
