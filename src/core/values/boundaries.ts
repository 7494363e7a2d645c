// The start and the end of the year, the month, the hour and so on that a value lies in.

import { checkPlainObject } from "../engine/settings/settings";
import { Has } from "../gregorian/field-set";
import {
  dateOf,
  DAY_MILLIS,
  dayOfWeekOf,
  epochDayOf,
  floorMod,
  HOUR_MILLIS,
  MINUTE_MILLIS,
  NANOS_PER_MILLI,
  plusMonths,
  SECOND_MILLIS,
} from "../gregorian/iso";
import { Unit } from "../gregorian/units";
import { checkInteger } from "../util/checks";
import {
  ORDER_MILLIS,
  PLUS_UNIT,
  TIME_ZONE,
  WALL_DAY,
  WALL_TIME,
  WITH_WALL,
} from "../util/members";
import type { DateTimeZone } from "../zone/date-time-zone";
import { firstInstantFrom, isSkipped, nearbyInstant, offsetOfWall } from "../zone/wall-clock";
import type { DateOrTime } from "./date-or-time";
import { checkType } from "./field-checks";
import { indexOfUnit, type WeekOptions } from "./units";

const NAMES: readonly string[] = [
  "year",
  "quarter",
  "month",
  "week",
  "day",
  "hour",
  "minute",
  "second",
];
const NEEDS: readonly Has[] = [
  Has.Year,
  Has.Quarter,
  Has.Month,
  Has.Week,
  Has.Day,
  Has.Hour,
  Has.Minute,
  Has.Second,
];
const MONTHS: readonly number[] = [12, 3, 1];
const WEEK = 3;
const HOUR = 5;
/** Of the day and what is shorter. */
const LENGTHS: readonly number[] = [DAY_MILLIS, HOUR_MILLIS, MINUTE_MILLIS, SECOND_MILLIS];

/** Where the unit starts on the wall clock, and where the next one does. */
function wallBounds(
  index: number,
  epochDay: number,
  millisOfDay: number,
  firstDay: number,
): [start: number, next: number] {
  if (index > WEEK) {
    const length = LENGTHS[index - WEEK - 1];
    const start = epochDay * DAY_MILLIS + millisOfDay - (millisOfDay % length);
    return [start, start + length];
  }
  const { year, month } = dateOf(epochDay);
  const first =
    index === WEEK
      ? epochDay - floorMod(dayOfWeekOf(epochDay) - firstDay, 7)
      : epochDayOf(year, month - ((month - 1) % MONTHS[index]), 1);
  return [
    first * DAY_MILLIS,
    (index === WEEK ? first + 7 : plusMonths(first, MONTHS[index])) * DAY_MILLIS,
  ];
}

/** The instant of a unit's first or last millisecond on the wall clock. */
function instantOf(
  zone: DateTimeZone,
  from: number,
  wallMillis: number,
  isEnd: boolean,
  isWithinDay: boolean,
): number {
  if (isSkipped(zone, wallMillis)) return firstInstantFrom(zone, wallMillis) - (isEnd ? 1 : 0);
  // An hour that the clocks repeat is two hours, but a day is one day.
  if (isWithinDay) return nearbyInstant(zone, wallMillis, from);
  return wallMillis - offsetOfWall(zone, wallMillis, isEnd ? "later" : "earlier")!;
}

function firstDayOf(index: number, options: unknown = {}): number {
  const { firstDay, ...others } = checkPlainObject("The options", options) as WeekOptions;
  if (Object.keys(others).length > 0 || (firstDay !== undefined && index !== WEEK))
    throw new TypeError('The only option is firstDay, for "week"');
  return firstDay === undefined ? 1 : checkInteger("firstDay", firstDay, 1, 7);
}

export function boundaryOf<M extends DateOrTime>(
  value: M,
  unit: unknown,
  options: unknown,
  isEnd: boolean,
): M {
  const index = indexOfUnit(value, unit, NAMES, NEEDS);
  const [start, next] = wallBounds(
    index,
    value[WALL_DAY](),
    value[WALL_TIME](),
    firstDayOf(index, options),
  );
  const [wallMillis, nanos] = isEnd ? [next - 1, NANOS_PER_MILLI - 1] : [start, 0];
  const [zone, from] = [value[TIME_ZONE], value[ORDER_MILLIS]()];
  if (zone)
    return value[PLUS_UNIT](
      Unit.Millis,
      instantOf(zone, from, wallMillis, isEnd, index >= HOUR) - from,
      nanos,
    );
  return value[WITH_WALL](
    Math.floor(wallMillis / DAY_MILLIS),
    floorMod(wallMillis, DAY_MILLIS),
    nanos,
  );
}

/** The earliest of the values or, with a `sign` of 1, the latest. */
export function extremeOf<M extends DateOrTime>(
  type: string,
  values: readonly M[],
  sign: number,
): M {
  for (const value of values.length > 0 ? values : [undefined])
    checkType("Each value", value, type);
  return values.reduce((best, value) => (value.compareTo(best) === sign ? value : best));
}
