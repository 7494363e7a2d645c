import { type PeriodParts, Unit } from "../../core/gregorian/units";
import { PARTS, WITH_PARTS } from "../../core/util/members";
import { type Amounts, partsOf, partsOfUnit } from "../../core/values/units";
import { Value } from "../../core/values/value";
import type { Period } from "./period";

/** The members of a period that concern one of its parts. */
export abstract class PeriodUnits extends Value {
  /** @internal */
  abstract readonly [PARTS]: PeriodParts;
  /** @internal */
  abstract [WITH_PARTS](parts: PeriodParts): Period;

  /** The same as `getYears()`. */
  get years(): number {
    return this.getYears();
  }

  /** The same as `getMonths()`. */
  get months(): number {
    return this.getMonths();
  }

  /** The same as `getWeeks()`. */
  get weeks(): number {
    return this.getWeeks();
  }

  /** The same as `getDays()`. */
  get days(): number {
    return this.getDays();
  }

  /** The same as `getHours()`. */
  get hours(): number {
    return this.getHours();
  }

  /** The same as `getMinutes()`. */
  get minutes(): number {
    return this.getMinutes();
  }

  /** The same as `getSeconds()`. */
  get seconds(): number {
    return this.getSeconds();
  }

  /** Only the milliseconds part, as in Joda-Time: it is 0 for two hours. For the whole length, call `toStandardDuration().millis`. */
  get millis(): number {
    return this.getMillis();
  }

  /** The sum, part by part. */
  plus(other: Period | Amounts): Period {
    return sumOf(this, partsOf(null, other), 1);
  }

  /** The difference, part by part. */
  minus(other: Period | Amounts): Period {
    return sumOf(this, partsOf(null, other), -1);
  }

  /** The years part, not the whole length in years. */
  getYears(): number {
    return this[PARTS][Unit.Years];
  }

  /** A copy with so many years more. */
  plusYears(years: number): Period {
    return shifted(this, Unit.Years, years, 1);
  }

  /** A copy with so many years fewer. */
  minusYears(years: number): Period {
    return shifted(this, Unit.Years, years, -1);
  }

  /** The months part, not the whole length in months. */
  getMonths(): number {
    return this[PARTS][Unit.Months];
  }

  /** A copy with so many months more. */
  plusMonths(months: number): Period {
    return shifted(this, Unit.Months, months, 1);
  }

  /** A copy with so many months fewer. */
  minusMonths(months: number): Period {
    return shifted(this, Unit.Months, months, -1);
  }

  /** The weeks part, not the whole length in weeks. */
  getWeeks(): number {
    return this[PARTS][Unit.Weeks];
  }

  /** A copy with so many weeks more. */
  plusWeeks(weeks: number): Period {
    return shifted(this, Unit.Weeks, weeks, 1);
  }

  /** A copy with so many weeks fewer. */
  minusWeeks(weeks: number): Period {
    return shifted(this, Unit.Weeks, weeks, -1);
  }

  /** The days part, not the whole length in days. */
  getDays(): number {
    return this[PARTS][Unit.Days];
  }

  /** A copy with so many days more. */
  plusDays(days: number): Period {
    return shifted(this, Unit.Days, days, 1);
  }

  /** A copy with so many days fewer. */
  minusDays(days: number): Period {
    return shifted(this, Unit.Days, days, -1);
  }

  /** The hours part, not the whole length in hours. */
  getHours(): number {
    return this[PARTS][Unit.Hours];
  }

  /** A copy with so many hours more. */
  plusHours(hours: number): Period {
    return shifted(this, Unit.Hours, hours, 1);
  }

  /** A copy with so many hours fewer. */
  minusHours(hours: number): Period {
    return shifted(this, Unit.Hours, hours, -1);
  }

  /** The minutes part, not the whole length in minutes. */
  getMinutes(): number {
    return this[PARTS][Unit.Minutes];
  }

  /** A copy with so many minutes more. */
  plusMinutes(minutes: number): Period {
    return shifted(this, Unit.Minutes, minutes, 1);
  }

  /** A copy with so many minutes fewer. */
  minusMinutes(minutes: number): Period {
    return shifted(this, Unit.Minutes, minutes, -1);
  }

  /** The seconds part, not the whole length in seconds. */
  getSeconds(): number {
    return this[PARTS][Unit.Seconds];
  }

  /** A copy with so many seconds more. */
  plusSeconds(seconds: number): Period {
    return shifted(this, Unit.Seconds, seconds, 1);
  }

  /** A copy with so many seconds fewer. */
  minusSeconds(seconds: number): Period {
    return shifted(this, Unit.Seconds, seconds, -1);
  }

  /** Only the milliseconds part. For the whole length, call `toStandardDuration().getMillis()`. */
  getMillis(): number {
    return this[PARTS][Unit.Millis];
  }

  /** A copy with so many milliseconds more. */
  plusMillis(millis: number): Period {
    return shifted(this, Unit.Millis, millis, 1);
  }

  /** A copy with so many milliseconds fewer. */
  minusMillis(millis: number): Period {
    return shifted(this, Unit.Millis, millis, -1);
  }
}

function sumOf(period: PeriodUnits, parts: PeriodParts, sign: number): Period {
  return period[WITH_PARTS](period[PARTS].map((amount, unit) => amount + sign * parts[unit]));
}

function shifted(period: PeriodUnits, unit: Unit, amount: number, sign: number): Period {
  return sumOf(period, partsOfUnit(unit, amount), sign);
}
