// How far apart two dates or times are, as Joda-Time counts it.

import { dateOf, DAY_MILLIS, plusMonths } from "../calendar/iso";
import { balanced, type PeriodParts, Unit, UNIT_MILLIS } from "../calendar/units";
import { wrongType } from "../support/checks";
import { DateTime } from "./date-time";
import { NANOS, ORDER_MILLIS, PLUS_UNIT, WALL_DAY } from "./members";
import { Moment } from "./moment";

export function checkAlike<M extends Moment>(value: M, other: unknown): M {
  const name = value[Symbol.toStringTag];
  if (other instanceof Moment && other[Symbol.toStringTag] === name) return other as M;
  throw wrongType("The other value", `a ${name}`, other);
}

/** The whole months in a span that does not go back. */
function monthsIn(startDay: number, endDay: number, millis: number): number {
  const [first, last] = [dateOf(startDay), dateOf(endDay)];
  const count = (last.year - first.year) * 12 + last.month - first.month;
  return (plusMonths(startDay, count) - startDay) * DAY_MILLIS > millis ? count - 1 : count;
}

/** Days and longer units are counted on the wall clock of `from`, and a span back is the span forth with its sign turned. */
export function unitsBetween(unit: Unit, from: Moment, to: Moment): number {
  if (unit <= Unit.Days && from instanceof DateTime) {
    return unitsBetween(
      unit,
      from.toLocalDateTime(),
      (to as DateTime).withZone(from.getZone()).toLocalDateTime(),
    );
  }
  if (to.isBefore(from)) return 0 - unitsBetween(unit, to, from);
  const millis = to[ORDER_MILLIS]() - from[ORDER_MILLIS]() - (to[NANOS] < from[NANOS] ? 1 : 0);
  if (unit > Unit.Months) return (millis - (millis % UNIT_MILLIS[unit])) / UNIT_MILLIS[unit];
  const months = monthsIn(from[WALL_DAY]()!, to[WALL_DAY]()!, millis);
  return unit === Unit.Years ? Math.floor(months / 12) : months;
}

/** As many of each unit as fit, largest first. */
export function partsBetween(from: Moment, to: Moment): PeriodParts {
  let reached = from;
  const parts = UNIT_MILLIS.map((_, unit) => {
    const amount =
      unit <= Unit.Days && from[WALL_DAY]() === null ? 0 : unitsBetween(unit, reached, to);
    reached = reached[PLUS_UNIT](unit, amount);
    return amount;
  });
  return [
    ...parts,
    balanced(to[ORDER_MILLIS]() - reached[ORDER_MILLIS](), to[NANOS] - reached[NANOS])[1],
  ];
}
