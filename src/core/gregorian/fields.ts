// The table of fields. A date field reads and changes an epoch day, a time field the millis of a
// day, so neither kind can disturb the other.

import {
  clampedEpochDay,
  dateOf,
  DAY_MILLIS,
  dayOfWeekOf,
  daysInMonth,
  daysInYear,
  epochDayOf,
  HOUR_MILLIS,
  MINUTE_MILLIS,
  MONTH_MILLIS,
  plusMonths,
  SECOND_MILLIS,
  startOfWeek,
  startOfWeekyear,
  startOfYear,
  WEEK_MILLIS,
  weekOf,
  weeksInWeekyear,
  weekyearOf,
  YEAR_MILLIS,
  yearOf,
} from "./iso";

/** Indexes `FIELDS`. Date fields come first. */
export const enum FieldId {
  Era,
  YearOfEra,
  CenturyOfEra,
  YearOfCentury,
  Year,
  DayOfYear,
  MonthOfYear,
  DayOfMonth,
  WeekyearOfCentury,
  Weekyear,
  WeekOfWeekyear,
  DayOfWeek,
  Quarter,
  HalfdayOfDay,
  HourOfHalfday,
  ClockhourOfHalfday,
  ClockhourOfDay,
  HourOfDay,
  MinuteOfDay,
  MinuteOfHour,
  SecondOfDay,
  SecondOfMinute,
  MillisOfDay,
  MillisOfSecond,
  /** These three, `MillisOfDay` and `MillisOfSecond` also hold what a fraction reads. */
  MillisOfMinute,
  MillisOfHour,
  MillisOfHalfday,
}

export interface Field {
  /** What messages call it. */
  readonly label: string;
  readonly min: number;
  readonly max: number;
  /** The length of one step, in millis. */
  readonly unit: number;
  /** The span in which it repeats, in millis. */
  readonly span: number;
  get(point: number): number;
  set(point: number, value: number): number;
  /** Clears everything finer than the field. */
  floor(point: number): number;
  /** The largest value at this point, where that may be under `max`. */
  maxAt?(point: number): number;
}

export function isDateField(id: FieldId): boolean {
  return id < FieldId.HalfdayOfDay;
}

export function isYearField(id: FieldId): boolean {
  return id === FieldId.Year || id === FieldId.YearOfEra || id === FieldId.Weekyear;
}

// Joda-Time's bounds. They are wider than our values', so that a text with a huge year still gives
// its time of day.
const FIRST_YEAR = -292_275_054;
const LAST_YEAR = 292_278_993;
const CENTURY_MILLIS = 100 * YEAR_MILLIS;

function withYear(epochDay: number, year: number): number {
  const { month, day } = dateOf(epochDay);
  return clampedEpochDay(year, month, day);
}

/** A field that is a view of the year: `get` takes a year, and `set` gives the changed year. */
function yearField(
  label: string,
  min: number,
  max: number,
  get: (year: number) => number,
  set: (year: number, value: number) => number,
): Field {
  return {
    label,
    min,
    max,
    unit: YEAR_MILLIS,
    span: Infinity,
    get: (day) => get(yearOf(day)),
    set: (day, value) => withYear(day, set(yearOf(day), value)),
    floor: (day) => startOfYear(yearOf(day)),
  };
}

/** A field that counts days or weeks from 1. */
function countField(
  label: string,
  max: number,
  days: number,
  span: number,
  get: (day: number) => number,
  maxAt?: (day: number) => number,
): Field {
  const set = (day: number, value: number): number => day + (value - get(day)) * days;
  const floor = (day: number): number => (days > 1 ? startOfWeek(day) : day);
  return { label, min: 1, max, unit: days * DAY_MILLIS, span, get, set, floor, maxAt };
}

/** With `min` 1 it is a clock hour, which calls zero 12 or 24. */
function timeField(label: string, unit: number, span: number, min: number = 0): Field {
  const count = span / unit;
  const steps = (millis: number): number => ((millis / unit) | 0) % count;
  return {
    label,
    min,
    max: count - 1 + min,
    unit,
    span,
    get: (millis) => steps(millis) || min * count,
    set: (millis, value) => millis + ((value % count) - steps(millis)) * unit,
    floor: (millis) => millis - (millis % unit),
  };
}

const quarterOf = (day: number): number => Math.ceil(dateOf(day).month / 3);
const centuryOf = (year: number): number => Math.floor(Math.abs(year) / 100);
const yearOfCenturyOf = (year: number): number => Math.abs(year) % 100;
const inEraOf = (year: number, digits: number): number => (year < 0 ? -digits : digits);

const YEAR_OF_CENTURY: Field = {
  ...yearField("year of century", 0, 99, yearOfCenturyOf, (year, value) =>
    inEraOf(year, centuryOf(year) * 100 + value),
  ),
  span: CENTURY_MILLIS,
};

export const FIELDS: readonly Field[] = [
  {
    ...yearField(
      "era",
      0,
      1,
      (year) => (year > 0 ? 1 : 0),
      (year, era) => (year > 0 === era > 0 ? year : -year),
    ),
    unit: Infinity,
    floor: (day) => startOfYear(yearOf(day) > 0 ? 1 : FIRST_YEAR),
  },
  yearField(
    "year of era",
    1,
    LAST_YEAR,
    (year) => (year > 0 ? year : 1 - year),
    (year, value) => (year > 0 ? value : 1 - value),
  ),
  {
    ...yearField("century", 0, centuryOf(LAST_YEAR), centuryOf, (year, value) =>
      inEraOf(year, value * 100 + yearOfCenturyOf(year)),
    ),
    unit: CENTURY_MILLIS,
    floor: (day) => startOfYear(Math.trunc(yearOf(day) / 100) * 100),
  },
  YEAR_OF_CENTURY,
  yearField(
    "year",
    FIRST_YEAR,
    LAST_YEAR,
    (year) => year,
    (_, value) => value,
  ),
  countField(
    "day of year",
    366,
    1,
    YEAR_MILLIS,
    (day) => day - startOfYear(yearOf(day)) + 1,
    (day) => daysInYear(yearOf(day)),
  ),
  {
    label: "month",
    min: 1,
    max: 12,
    unit: MONTH_MILLIS,
    span: YEAR_MILLIS,
    get: (day) => dateOf(day).month,
    set: (day, month) => clampedEpochDay(yearOf(day), month, dateOf(day).day),
    floor: (day) => day - dateOf(day).day + 1,
  },
  countField(
    "day",
    31,
    1,
    MONTH_MILLIS,
    (day) => dateOf(day).day,
    (day) => daysInMonth(yearOf(day), dateOf(day).month),
  ),
  // Joda-Time's weekyearOfCentury counts calendar years in spite of its name.
  YEAR_OF_CENTURY,
  {
    label: "week-based year",
    min: FIRST_YEAR,
    max: LAST_YEAR,
    unit: YEAR_MILLIS,
    span: Infinity,
    get: weekyearOf,
    set: (day, weekyear) => {
      const week = Math.min(weekOf(day), weeksInWeekyear(weekyear));
      return startOfWeekyear(weekyear) + (week - 1) * 7 + dayOfWeekOf(day) - 1;
    },
    floor: (day) => startOfWeekyear(weekyearOf(day)),
  },
  countField("week", 53, 7, YEAR_MILLIS, weekOf, (day) => weeksInWeekyear(weekyearOf(day))),
  countField("weekday", 7, 1, WEEK_MILLIS, dayOfWeekOf),
  {
    label: "quarter",
    min: 1,
    max: 4,
    unit: 3 * MONTH_MILLIS,
    span: YEAR_MILLIS,
    get: quarterOf,
    set: (day, quarter) => plusMonths(day, 3 * (quarter - quarterOf(day))),
    floor: (day) => epochDayOf(yearOf(day), 3 * quarterOf(day) - 2, 1),
  },
  timeField("AM/PM marker", DAY_MILLIS / 2, DAY_MILLIS),
  timeField("hour", HOUR_MILLIS, DAY_MILLIS / 2),
  timeField("hour", HOUR_MILLIS, DAY_MILLIS / 2, 1),
  timeField("hour", HOUR_MILLIS, DAY_MILLIS, 1),
  timeField("hour", HOUR_MILLIS, DAY_MILLIS),
  timeField("minute of day", MINUTE_MILLIS, DAY_MILLIS),
  timeField("minute", MINUTE_MILLIS, HOUR_MILLIS),
  timeField("second of day", SECOND_MILLIS, DAY_MILLIS),
  timeField("second", SECOND_MILLIS, MINUTE_MILLIS),
  timeField("millisecond of day", 1, DAY_MILLIS),
  timeField("millisecond", 1, SECOND_MILLIS),
  timeField("fraction", 1, MINUTE_MILLIS),
  timeField("fraction", 1, HOUR_MILLIS),
  timeField("fraction", 1, DAY_MILLIS / 2),
];

/** The value of a field on a wall clock. */
export function fieldValue(id: FieldId, epochDay: number, millisOfDay: number): number {
  return FIELDS[id].get(isDateField(id) ? epochDay : millisOfDay);
}
