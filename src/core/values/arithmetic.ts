// Adding to a date or time.

import { Has } from "../gregorian/field-set";
import { carried, type Length, Unit, UNIT_MILLIS } from "../gregorian/units";
import { checkInteger } from "../util/checks";
import { dataOf } from "../util/copies";
import { FIELD_SET, NANOS, PLUS_UNIT } from "../util/members";
import type { DateOrTime } from "./date-or-time";
import { partsOf } from "./units";

export function shift<M extends DateOrTime>(value: M, unit: Unit, amount: number, sign: number): M {
  return value[PLUS_UNIT](unit, sign * checkInteger("The amount", amount));
}

/** Adds a period, amounts or, to a value with a time of day, a duration. */
export function plusAmount<M extends DateOrTime>(value: M, amount: unknown, times: number): M {
  const length = dataOf(amount, "Duration") as Length | undefined;
  if (length && value[FIELD_SET] & Has.Time) return plusLength(value, length, times);
  const parts = partsOf(value, amount);
  const moved = UNIT_MILLIS.reduce(
    (sum, _, unit) => (parts[unit] ? sum[PLUS_UNIT](unit, parts[unit] * times) : sum),
    value,
  );
  return parts[Unit.Nanos] ? plusLength(moved, [0, parts[Unit.Nanos]], times) : moved;
}

function plusLength<M extends DateOrTime>(value: M, [millis, nanos]: Length, times: number): M {
  return value[PLUS_UNIT](Unit.Millis, ...carried(millis * times, value[NANOS] + nanos * times));
}
