import {
  DAY_MILLIS,
  floorMod,
  HOUR_MILLIS,
  MINUTE_MILLIS,
  MONTH_MILLIS,
  NANOS_PER_MILLI,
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
  /** Only the part finer than a millisecond, which a period keeps after its eight others. */
  Nanos,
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

/** Whole milliseconds, and the nanoseconds beyond them. */
export type Length = readonly [millis: number, nanos: number];

/** The whole millis of a period, with months and years at their mean and days of 24 hours. */
export function nominalMillis(parts: PeriodParts): number {
  return UNIT_MILLIS.reduce((sum, millis, unit) => sum + parts[unit] * millis, 0);
}

/** The same length with under a millisecond of nanos, and one sign for both. */
export function balanced(millis: number, nanos: number): Length {
  const rest = nanos % NANOS_PER_MILLI;
  const whole = millis + (nanos - rest) / NANOS_PER_MILLI;
  const borrowed = whole * rest < 0 ? Math.sign(whole) : 0;
  return [whole - borrowed + 0, rest + borrowed * NANOS_PER_MILLI + 0];
}

/** The same point in time with nanos of 0 to 999,999, as values hold it. */
export function carried(millis: number, nanos: number): Length {
  return [millis + Math.floor(nanos / NANOS_PER_MILLI), floorMod(nanos, NANOS_PER_MILLI) | 0];
}

export function totalNanos(millis: number, nanos: number): bigint {
  return BigInt(millis) * BigInt(NANOS_PER_MILLI) + BigInt(nanos);
}

/** `millis` and any number of nanos, of which under a millisecond stay nanos. */
export function plusNanos(millis: number, nanos: bigint): Length {
  const perMilli = BigInt(NANOS_PER_MILLI);
  return [millis + Number(nanos / perMilli), Number(nanos % perMilli)];
}

export function lengthOf(parts: PeriodParts): Length {
  return balanced(nominalMillis(parts), parts[Unit.Nanos]);
}

/** The seconds and all finer parts of a period, which its text has as one number. */
export function secondsOf(parts: PeriodParts): Length {
  return balanced(parts[Unit.Seconds] * SECOND_MILLIS + parts[Unit.Millis], parts[Unit.Nanos]);
}

/** A length in as many of each unit as fit, from `largest` down. */
export function partsOfLength([millis, nanos]: Length, largest: Unit): PeriodParts {
  let rest = millis;
  const parts = UNIT_MILLIS.map((size, unit) => {
    const taken = unit < largest ? 0 : rest - (rest % size);
    rest -= taken;
    return taken / size;
  });
  return [...parts, nanos];
}

export function noParts(): number[] {
  return [0, 0, 0, 0, 0, 0, 0, 0, 0];
}

/** Adds years, months, weeks or days. The 31st becomes the last day of a shorter month. */
export function plusDateUnit(epochDay: number, unit: Unit, amount: number): number {
  if (unit > Unit.Months) return epochDay + (unit === Unit.Weeks ? 7 : 1) * amount;
  return plusMonths(epochDay, unit === Unit.Years ? amount * 12 : amount);
}

/** Whether a fraction of the unit is whole in finer parts. Half a year is, and half a month is not. */
export function isExactFraction(unit: Unit, digits: string): boolean {
  return unit === Unit.Years ? /^([27]?5)?0*$/.test(digits) : unit !== Unit.Months;
}

/**
 * Shares out an exact fraction among the finer parts. A fraction of a second is cut at
 * the nanosecond. Others are rounded to it, since a third of an hour has no last digit.
 */
export function addFraction(parts: number[], unit: Unit, sign: number, digits: string): void {
  if (unit === Unit.Years) return void (parts[Unit.Months] += sign * 12 * Number(`0.${digits}`));
  const kept = digits.slice(0, 30);
  const scale = 10n ** BigInt(kept.length);
  const half = unit < Unit.Seconds ? scale / 2n : 0n;
  let nanos = Number((BigInt(kept) * BigInt(UNIT_MILLIS[unit] * NANOS_PER_MILLI) + half) / scale);
  for (let finer = unit + 1; finer <= Unit.Nanos; finer++) {
    const size = finer < Unit.Nanos ? UNIT_MILLIS[finer] * NANOS_PER_MILLI : 1;
    parts[finer] += sign * Math.floor(nanos / size);
    nanos %= size;
  }
}
