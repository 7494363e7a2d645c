// The names of units that users pass, and which of them a type has.

import type { Duration } from "../../parts/amounts/duration";
import type { Period } from "../../parts/amounts/period";
import { Has } from "../gregorian/field-set";
import { noParts, type PeriodParts, Unit, UNIT_NAMES } from "../gregorian/units";
import { checkChoice, checkInteger, wrongType } from "../util/checks";
import { dataOf } from "../util/copies";
import { FIELD_SET } from "../util/members";
import { tagOf } from "../util/quote";
import type { DateOrTime } from "./date-or-time";

type If<T, Field extends string, Names> = T extends Readonly<Record<Field, number>> ? Names : never;
type IfTimed<T, Names> = T extends { readonly hour: number } ? Names : never;

type DateUnitName = "years" | "quarters" | "months" | "weeks" | "days";
type TimeUnitName = "hours" | "minutes" | "seconds" | "millis" | "milliseconds";

/** The units that a type counts in. */
export type UnitOf<T> =
  | If<T, "year", "years" | "quarters">
  | If<T, "month", "months">
  | If<T, "dayOfWeek", "weeks">
  | If<T, "day", "days">
  | IfTimed<T, TimeUnitName>;

/** So many of each unit, as in `{ months: 1, days: 3 }`. */
export type Amounts<Name extends string = DateUnitName | TimeUnitName> = {
  readonly [Key in Name]?: number | undefined;
};

/** What can be added to a type. */
export type AmountOf<T> = Period | Amounts<UnitOf<T>> | IfTimed<T, Duration>;

/** The units whose start and end a type has. */
export type BoundaryOf<T> =
  | If<T, "year", "year" | "quarter">
  | If<T, "month", "month">
  | If<T, "dayOfWeek", "week">
  | If<T, "day", "day">
  | IfTimed<T, "hour" | "minute" | "second">;

/** Where a week starts. */
export interface WeekOptions {
  /** From 1 for Monday, the default, to 7 for Sunday. */
  readonly firstDay?: number | undefined;
}

/** By `Unit`, what a type needs in order to count in it. */
export const UNIT_FIELDS: readonly Has[] = [
  Has.Year,
  Has.Month,
  Has.Week,
  Has.Day,
  Has.Hour,
  Has.Minute,
  Has.Second,
  Has.Fraction,
];

/** The index of `name` in `names`, each of which needs the field at its index in `needs`. */
export function indexOfUnit(
  value: DateOrTime | null,
  name: unknown,
  names: readonly string[],
  needs: readonly Has[],
): number {
  const own = names.filter((_, index) => !value || value[FIELD_SET] & needs[index]);
  const whose = value ? `A ${value[Symbol.toStringTag]}'s` : "A period's";
  return names.indexOf(checkChoice(`${whose} unit`, name, own));
}

/** The unit of this name, and how many of it the name stands for. */
export function unitOf(value: DateOrTime | null, name: unknown): [unit: Unit, size: number] {
  const index = indexOfUnit(
    value,
    name === "milliseconds" ? "millis" : name,
    ["quarters", ...UNIT_NAMES],
    [Has.Quarter, ...UNIT_FIELDS],
  );
  return index > 0 ? [index - 1, 1] : [Unit.Months, 3];
}

/** The parts of a period or of amounts. With a `value`, amounts may have only its units. */
export function partsOf(value: DateOrTime | null, amount: unknown): PeriodParts {
  const ofPeriod = dataOf(amount, "Period");
  if (ofPeriod) return ofPeriod as PeriodParts;
  if (tagOf(amount) !== "Object")
    throw wrongType("The amount", "a Period, or an object such as { days: 3 }", amount);
  const parts = noParts();
  for (const [name, count] of Object.entries(amount as object)) {
    const [unit, size] = unitOf(value, name);
    if (count !== undefined) parts[unit] += size * checkInteger(name, count);
  }
  return parts;
}

export function partsOfUnit(unit: Unit, amount: number): PeriodParts {
  return noParts().fill(checkInteger(UNIT_NAMES[unit], amount), unit, unit + 1);
}
