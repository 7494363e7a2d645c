import {
  DAY_MILLIS,
  HOUR_MILLIS,
  MINUTE_MILLIS,
  MONTH_MILLIS,
  plusMonths,
  SECOND_MILLIS,
  WEEK_MILLIS,
  YEAR_MILLIS,
} from "./iso";

/** The units of a period, in the order in which they are added. */
export const enum Unit {
  Years,
  Months,
  Weeks,
  Days,
  Hours,
  Minutes,
  Seconds,
  Millis,
}

/** An amount for each `Unit`. */
export type PeriodParts = readonly number[];

/** Each part of a period is a 32-bit integer, as in Joda-Time. */
export const MIN_PART = -2_147_483_648;
export const MAX_PART = 2_147_483_647;

export const UNIT_NAMES: readonly string[] = [
  "years",
  "months",
  "weeks",
  "days",
  "hours",
  "minutes",
  "seconds",
  "millis",
];

export const UNIT_MILLIS: readonly number[] = [
  YEAR_MILLIS,
  MONTH_MILLIS,
  WEEK_MILLIS,
  DAY_MILLIS,
  HOUR_MILLIS,
  MINUTE_MILLIS,
  SECOND_MILLIS,
  1,
];

/** The length of a period, with months and years at their mean and days of 24 hours. */
export function nominalMillis(parts: PeriodParts): number {
  return parts.reduce((sum, amount, unit) => sum + amount * UNIT_MILLIS[unit], 0);
}

/** Adds years, months, weeks or days. The 31st becomes the last day of a shorter month. */
export function plusDateUnit(epochDay: number, unit: Unit, amount: number): number {
  if (unit > Unit.Months) return epochDay + (unit === Unit.Weeks ? 7 : 1) * amount;
  return plusMonths(epochDay, unit === Unit.Years ? amount * 12 : amount);
}
