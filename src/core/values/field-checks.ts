// From the fields that users pass to the numbers that values hold.

import { IllegalArgumentError } from "../errors";
import { FieldId, FIELDS } from "../gregorian/fields";
import {
  daysInMonth,
  epochDayOf,
  HOUR_MILLIS,
  isDayInRange,
  MAX_YEAR,
  MIN_YEAR,
  MINUTE_MILLIS,
  SECOND_MILLIS,
} from "../gregorian/iso";
import { checkChoice, checkInteger, checkNothingMore, wrongType } from "../util/checks";
import { ours } from "../util/copies";
import { hasMember, WALL_DAY } from "../util/members";
import { tagOf } from "../util/quote";
import { type DateTimeZone, toZone } from "../zone/date-time-zone";
import type { DateOrTime } from "./date-or-time";

export function checkField(
  field: FieldId,
  value: unknown,
  max: number = FIELDS[field].max,
): number {
  const { label, min } = FIELDS[field];
  return field === FieldId.Year
    ? checkInteger(label, value, MIN_YEAR, MAX_YEAR)
    : checkInteger(label, value, min, max);
}

export function checkDate(year: unknown, month: unknown, day: unknown): number {
  const [y, m] = [checkField(FieldId.Year, year), checkField(FieldId.MonthOfYear, month)];
  return epochDayOf(y, m, checkField(FieldId.DayOfMonth, day, daysInMonth(y, m))) | 0;
}

export function checkTime(
  hour: unknown,
  minute: unknown,
  second: unknown = 0,
  millis: unknown = 0,
): number {
  return (
    checkField(FieldId.HourOfDay, hour) * HOUR_MILLIS +
    checkField(FieldId.MinuteOfHour, minute) * MINUTE_MILLIS +
    checkField(FieldId.SecondOfMinute, second) * SECOND_MILLIS +
    checkField(FieldId.MillisOfSecond, millis)
  );
}

export function outOfYears(): IllegalArgumentError {
  return new IllegalArgumentError(`The date is not within the years ${MIN_YEAR} to ${MAX_YEAR}`);
}

export function checkDay(epochDay: number): number {
  if (isDayInRange(epochDay)) return epochDay | 0;
  throw outOfYears();
}

/** What a constructor makes of no arguments, or of text alone. */
export function nowOrParsed<M>(
  type: { now(): M; parse(text: string): M },
  count: number,
  first: unknown,
): M | undefined {
  if (count === 0) return type.now();
  return count === 1 && typeof first === "string" ? type.parse(first) : undefined;
}

/** Drivers differ in whether a `Date` for a day is midnight in UTC or in the host's zone. */
export function checkZoneOfDate(zone: unknown): DateTimeZone {
  return toZone(zone, "The zone that the Date is meant in");
}

/** The value with this release's insides, if it is a date or time of any release. */
export function dateOrTimeOf(value: unknown): DateOrTime | undefined {
  if (hasMember<DateOrTime>(value, WALL_DAY)) return value;
  const own = ours(value);
  return hasMember<DateOrTime>(own, WALL_DAY) ? own : undefined;
}

/** Returns `value` if it is a date or time of the type with this name. */
export function checkType<M extends DateOrTime>(name: string, value: unknown, type: string): M {
  const own = dateOrTimeOf(value);
  if (own?.[Symbol.toStringTag] === type) return own as M;
  throw wrongType(name, `a ${type}`, value);
}

export function checkAlike<M extends DateOrTime>(value: M, other: unknown): M {
  return checkType("The other value", other, value[Symbol.toStringTag]);
}

/** The numbers in an object such as `{ year: 2024, month: 3 }`, in the order of `names`. A key that is unknown is an error. */
export function fieldsFrom(given: object, names: readonly string[]): unknown[] {
  for (const key of Object.keys(given)) checkChoice("Each key", key, names);
  return names.map((name) => (given as Record<string, unknown>)[name]);
}

/** What `LocalDate.from` takes. January is 1. */
export interface DateFields {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** What `LocalTime.from` takes. A field that is left out is 0. The last three are one field. */
export type TimeFields = Partial<
  Readonly<
    Record<
      "hour" | "minute" | "second" | "millisecond" | "millis" | "milliseconds",
      number | undefined
    >
  >
>;

export const DATE_KEYS = ["year", "month", "day"];
export const TIME_KEYS = ["hour", "minute", "second", "millisecond", "millis", "milliseconds"];

/** The millis of the day, from the values of `TIME_KEYS`. */
export function checkTimeFields([
  hour = 0,
  minute = 0,
  second,
  ...millis
]: readonly unknown[]): number {
  const given = millis.filter((value) => value !== undefined);
  if (given.length > 1)
    throw new TypeError("Give only one of millisecond, millis and milliseconds");
  return checkTime(hour, minute, second, given[0]);
}

/** The values of these keys, if `given` is a plain object. Its fields are in no zone, so none may come with it. */
export function plainFieldsOf(
  given: unknown,
  keys: readonly string[],
  zone?: unknown,
): unknown[] | undefined {
  if (tagOf(given) !== "Object") return undefined;
  if (typeof zone !== "number") checkNothingMore("from", [zone], "fields are in no zone");
  if (Object.keys(given as object).length === 0)
    throw new TypeError(`Give some of ${keys.join(", ")}`);
  return fieldsFrom(given as object, keys);
}
