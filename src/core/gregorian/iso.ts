// The proleptic Gregorian calendar, on days counted from 1970-01-01 ("epoch days").

export const SECOND_MILLIS = 1000;
export const MINUTE_MILLIS = 60_000;
export const HOUR_MILLIS = 3_600_000;
export const DAY_MILLIS = 86_400_000;
export const WEEK_MILLIS = 604_800_000;
/** The mean month and year. They rank and estimate, and never move a date. */
export const MONTH_MILLIS = 2_629_746_000;
export const YEAR_MILLIS = 31_556_952_000;
export const NANOS_PER_MILLI = 1_000_000;

/** The whole years that a JavaScript `Date`, and so `Intl`, can hold. */
export const MIN_YEAR = -271_820;
export const MAX_YEAR = 275_759;

const DAYS_BEFORE_MONTH: readonly number[] = [
  0, 0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365,
];

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export function floorMod(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

function isLeapYear(year: number): boolean {
  return (year & 3) === 0 && (year % 100 !== 0 || (year & 15) === 0);
}

function daysBeforeMonth(year: number, month: number): number {
  return DAYS_BEFORE_MONTH[month] + (month > 2 && isLeapYear(year) ? 1 : 0);
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  return DAYS_BEFORE_MONTH[month + 1] - DAYS_BEFORE_MONTH[month];
}

export function daysInYear(year: number): number {
  return daysBeforeMonth(year, 13);
}

export function startOfYear(year: number): number {
  // Counted from far enough back that dividing whole numbers, which is quick, rounds down.
  const centuries = (((year + 299_999_999) / 100) | 0) - 3_000_000;
  return 365 * (year - 1) + ((year - 1) >> 2) - centuries + (centuries >> 2) - 719_162;
}

export function epochDayOf(year: number, month: number, day: number): number {
  return startOfYear(year) + daysBeforeMonth(year, month) + day - 1;
}

/** Like `epochDayOf`, but a day past the end of the month becomes its last day. */
export function clampedEpochDay(year: number, month: number, day: number): number {
  return epochDayOf(year, month, Math.min(day, daysInMonth(year, month)));
}

export function yearOf(epochDay: number): number {
  // The calendar strays under two days from the mean year, so this is the year or the next.
  const guess = Math.floor((epochDay + 2) / 365.2425) + 1970;
  return startOfYear(guess) > epochDay ? guess - 1 : guess;
}

/** Days in 400 years, and from 1 March of the year -400,000 to 1970. */
const CYCLE_DAYS = 146_097;
const DAYS_BEFORE_1970 = 1000 * CYCLE_DAYS + 719_468;

/** Counts from a 1 March, so that the leap day comes last, and in small whole numbers, which is quick. */
export function dateOf(epochDay: number): CalendarDate {
  const cycles = Math.abs(epochDay) < 1e8 ? 0 : Math.floor(epochDay / CYCLE_DAYS);
  const quarters = (4 * (epochDay - cycles * CYCLE_DAYS + DAYS_BEFORE_1970) + 3) | 0;
  const centuries = (quarters / CYCLE_DAYS) | 0;
  const inCentury = (quarters - centuries * CYCLE_DAYS) | 3;
  const years = (inCentury / 1461) | 0;
  const sinceMarch = (inCentury - years * 1461) >> 2;
  // From March on, each five months have 153 days.
  const months = ((5 * sinceMarch + 2) / 153) | 0;
  return {
    year: (cycles - 1000) * 400 + centuries * 100 + years + (months < 10 ? 0 : 1),
    month: months < 10 ? months + 3 : months - 9,
    day: sinceMarch - (((153 * months + 2) / 5) | 0) + 1,
  };
}

export function plusMonths(epochDay: number, months: number): number {
  const { year, month, day } = dateOf(epochDay);
  const total = year * 12 + month - 1 + months;
  return clampedEpochDay(Math.floor(total / 12), floorMod(total, 12) + 1, day);
}

/** Monday is 1. */
export function dayOfWeekOf(epochDay: number): number {
  // Without %, which is slow once it has met a number that is no small integer.
  return epochDay + 4 - Math.floor((epochDay + 3) / 7) * 7;
}

export function startOfWeek(epochDay: number): number {
  return epochDay - dayOfWeekOf(epochDay) + 1;
}

/** A week belongs to the year of its Thursday. */
export function weekyearOf(epochDay: number): number {
  return yearOf(startOfWeek(epochDay) + 3);
}

export function startOfWeekyear(weekyear: number): number {
  return startOfWeek(startOfYear(weekyear) + 3);
}

export function weekOf(epochDay: number): number {
  return Math.floor((epochDay - startOfWeekyear(weekyearOf(epochDay))) / 7) + 1;
}

export function weeksInWeekyear(weekyear: number): number {
  return (startOfWeekyear(weekyear + 1) - startOfWeekyear(weekyear)) / 7;
}

const MIN_DAY = startOfYear(MIN_YEAR);
const END_DAY = startOfYear(MAX_YEAR + 1);

export function isDayInRange(epochDay: number): boolean {
  return epochDay >= MIN_DAY && epochDay < END_DAY;
}
