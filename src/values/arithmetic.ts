// Adding to a date or time.

import type { Unit } from "../calendar/units";
import { checkInteger, wrongType } from "../support/checks";
import { PLUS_UNIT } from "./members";
import type { Moment } from "./moment";
import { PARTS, Period } from "./period";

export function shift<M extends Moment>(value: M, unit: Unit, amount: number, sign: number): M {
  return value[PLUS_UNIT](unit, sign * checkInteger("The amount", amount));
}

export function plusPeriod<M extends Moment>(value: M, period: Period, times: number): M {
  if (!(period instanceof Period)) throw wrongType("The amount", "a Period", period);
  return period[PARTS].reduce(
    (sum, amount, unit) => (amount ? sum[PLUS_UNIT](unit, amount * times) : sum),
    value,
  );
}
