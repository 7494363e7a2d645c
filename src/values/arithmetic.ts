// Adding to a date or time.

import { carried, type Length, Unit, UNIT_MILLIS } from "../calendar/units";
import { checkInteger, wrongType } from "../support/checks";
import { NANOS, PLUS_UNIT } from "./members";
import type { Moment } from "./moment";
import { PARTS, Period } from "./period";

export function shift<M extends Moment>(value: M, unit: Unit, amount: number, sign: number): M {
  return value[PLUS_UNIT](unit, sign * checkInteger("The amount", amount));
}

export function plusPeriod<M extends Moment>(value: M, period: Period, times: number): M {
  if (!(period instanceof Period)) throw wrongType("The amount", "a Period", period);
  const parts = period[PARTS];
  const moved = UNIT_MILLIS.reduce(
    (sum, _, unit) => (parts[unit] ? sum[PLUS_UNIT](unit, parts[unit] * times) : sum),
    value,
  );
  return parts[Unit.Nanos] ? plusLength(moved, [0, parts[Unit.Nanos]], times) : moved;
}

export function plusLength<M extends Moment>(value: M, [millis, nanos]: Length, times: number): M {
  return value[PLUS_UNIT](Unit.Millis, ...carried(millis * times, value[NANOS] + nanos * times));
}
