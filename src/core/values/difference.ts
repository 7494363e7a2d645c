// How far apart two dates or times are, as Joda-Time counts it.

import { has } from "../gregorian/field-set";
import { dateOf, DAY_MILLIS, plusMonths } from "../gregorian/iso";
import { balanced, type PeriodParts, Unit, UNIT_MILLIS } from "../gregorian/units";
import { FIELD_SET, NANOS, ORDER_MILLIS, PLUS_UNIT, TIME_ZONE } from "../util/members";
import { offsetAt } from "../zone/date-time-zone";
import type { DateOrTime } from "./date-or-time";
import { UNIT_FIELDS } from "./units";

/** The whole months in so many millis from a wall clock. */
function monthsIn(wallMillis: number, millis: number): number {
  const startDay = Math.floor(wallMillis / DAY_MILLIS);
  const [first, last] = [dateOf(startDay), dateOf(Math.floor((wallMillis + millis) / DAY_MILLIS))];
  const count = (last.year - first.year) * 12 + last.month - first.month;
  return (plusMonths(startDay, count) - startDay) * DAY_MILLIS > millis ? count - 1 : count;
}

/**
 * Days and longer units are counted on the wall clock of `from`. Months are counted from the earlier
 * value: 31 January to 28 February is 1, so the way back is -1.
 */
export function unitsBetween(unit: Unit, from: DateOrTime, to: DateOrTime): number {
  const zone = unit <= Unit.Days ? from[TIME_ZONE] : undefined;
  const [start, end] = [from, to].map(
    (value) => value[ORDER_MILLIS]() + (zone ? offsetAt(zone, value[ORDER_MILLIS]()) : 0),
  );
  const [signed] = balanced(end - start, to[NANOS] - from[NANOS]);
  if (unit > Unit.Months) return (signed - (signed % UNIT_MILLIS[unit])) / UNIT_MILLIS[unit] + 0;
  const months = monthsIn(Math.min(start, end), Math.abs(signed));
  return Math.sign(signed) * (unit === Unit.Years ? Math.floor(months / 12) : months) + 0;
}

/** As many of each unit as fit, largest first. With `units`, what is left after the smallest of them is dropped. */
export function partsBetween(
  from: DateOrTime,
  to: DateOrTime,
  units?: readonly Unit[],
): PeriodParts {
  const takes = (unit: Unit): boolean =>
    units?.includes(unit) ?? has(from[FIELD_SET], UNIT_FIELDS[unit]);
  let reached = from;
  const parts = UNIT_MILLIS.map((_, unit) => {
    const amount = takes(unit) ? unitsBetween(unit, reached, to) : 0;
    reached = reached[PLUS_UNIT](unit, amount);
    return amount;
  });
  return [
    ...parts,
    takes(Unit.Millis)
      ? balanced(to[ORDER_MILLIS]() - reached[ORDER_MILLIS](), to[NANOS] - reached[NANOS])[1]
      : 0,
  ];
}
