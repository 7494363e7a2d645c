import { SECOND_MILLIS } from "../calendar/iso";
import {
  MAX_PART,
  MIN_PART,
  nominalMillis,
  type PeriodParts,
  Unit,
  UNIT_NAMES,
} from "../calendar/units";
import { PeriodReader } from "../engine/1-format/iso/period";
import { isoPeriod } from "../engine/1-format/iso/print";
import { UnsupportedOperationError } from "../errors";
import { checkInteger, wrongType } from "../support/checks";
import { hide } from "../support/hidden";
import { Duration } from "./duration";
import { scanOrThrow } from "./reading";
import {
  type GlobalTemporal,
  makeTemporal,
  partsOfTemporal,
  type TemporalDuration,
  type TemporalLike,
  type TemporalValue,
} from "./temporal";
import { Value } from "./value";

export const PARTS: unique symbol = Symbol();
const WRITTEN = "#written";

/** An amount in calendar units, such as a month and two days, whose length depends on its start. */
export class Period extends Value {
  /** @internal Seconds and millis are one number here, so that equal text is an equal value. */
  readonly [WRITTEN]: readonly number[];
  /** @internal */
  readonly [PARTS]!: PeriodParts;

  /** A period of these parts, each a whole number that may be negative. */
  constructor(
    years: number = 0,
    months: number = 0,
    weeks: number = 0,
    days: number = 0,
    hours: number = 0,
    minutes: number = 0,
    seconds: number = 0,
    millis: number = 0,
  ) {
    super();
    const parts = [years, months, weeks, days, hours, minutes, seconds, millis].map(
      (amount, unit) => checkInteger(UNIT_NAMES[unit], amount, MIN_PART, MAX_PART),
    );
    const allMillis = parts[Unit.Seconds] * SECOND_MILLIS + parts[Unit.Millis];
    checkInteger("seconds", Math.trunc(allMillis / SECOND_MILLIS), MIN_PART, MAX_PART);
    hide(this as Period, PARTS, parts);
    this[WRITTEN] = Object.freeze([...parts.slice(0, Unit.Seconds), allMillis]);
    Object.freeze(this);
  }

  /** A period of so many years. */
  static years(years: number): Period {
    return periodOf(Unit.Years, years);
  }

  /** A period of so many months. */
  static months(months: number): Period {
    return periodOf(Unit.Months, months);
  }

  /** A period of so many weeks. */
  static weeks(weeks: number): Period {
    return periodOf(Unit.Weeks, weeks);
  }

  /** A period of so many days. */
  static days(days: number): Period {
    return periodOf(Unit.Days, days);
  }

  /** A period of so many hours. */
  static hours(hours: number): Period {
    return periodOf(Unit.Hours, hours);
  }

  /** A period of so many minutes. */
  static minutes(minutes: number): Period {
    return periodOf(Unit.Minutes, minutes);
  }

  /** A period of so many seconds. */
  static seconds(seconds: number): Period {
    return periodOf(Unit.Seconds, seconds);
  }

  /** A period of so many milliseconds. */
  static millis(millis: number): Period {
    return periodOf(Unit.Millis, millis);
  }

  /** Reads ISO 8601 text such as `P1Y2M3W4DT5H6M7.008S`. */
  static parse(text: string): Period {
    return new Period(...scanOrThrow(new PeriodReader(), text).parts);
  }

  /** The period of a `Temporal.Duration`, cut to milliseconds. */
  static from(duration: TemporalDuration): Period {
    return new Period(...partsOfTemporal(duration));
  }

  get [Symbol.toStringTag](): "Period" {
    return "Period";
  }

  /** The years part, not the whole length in years. */
  getYears(): number {
    return this[PARTS][Unit.Years];
  }

  /** The months part, not the whole length in months. */
  getMonths(): number {
    return this[PARTS][Unit.Months];
  }

  /** The weeks part, not the whole length in weeks. */
  getWeeks(): number {
    return this[PARTS][Unit.Weeks];
  }

  /** The days part, not the whole length in days. */
  getDays(): number {
    return this[PARTS][Unit.Days];
  }

  /** The hours part, not the whole length in hours. */
  getHours(): number {
    return this[PARTS][Unit.Hours];
  }

  /** The minutes part, not the whole length in minutes. */
  getMinutes(): number {
    return this[PARTS][Unit.Minutes];
  }

  /** The seconds part, not the whole length in seconds. */
  getSeconds(): number {
    return this[PARTS][Unit.Seconds];
  }

  /** The milliseconds part, not the whole length in milliseconds. */
  getMillis(): number {
    return this[PARTS][Unit.Millis];
  }

  /** The sum, part by part. */
  plus(other: Period): Period {
    return combined(this, other, 1);
  }

  /** The difference, part by part. */
  minus(other: Period): Period {
    return combined(this, other, -1);
  }

  /** The period with the sign of each part turned. */
  negated(): Period {
    return new Period().minus(this);
  }

  /** The length, with days of 24 hours. Throws if there are years or months. */
  toStandardDuration(): Duration {
    if (this.getYears() === 0 && this.getMonths() === 0)
      return new Duration(nominalMillis(this[PARTS]));
    throw new UnsupportedOperationError(
      `${this.toString()} has no standard length: years and months vary`,
    );
  }

  /** A `Temporal.Duration`, from the global `Temporal` or the one given. Its parts share one sign. */
  toTemporal<T extends TemporalLike = GlobalTemporal>(temporal?: T): TemporalValue<T, "Duration"> {
    const millis = this[WRITTEN][Unit.Seconds];
    const seconds = [Math.trunc(millis / SECOND_MILLIS), millis % SECOND_MILLIS];
    return makeTemporal(temporal, "Duration", ...this[WRITTEN].slice(0, Unit.Seconds), ...seconds);
  }

  /** Whether `other` is a period with the same text. One day is not 24 hours. */
  equals(other: unknown): boolean {
    return (
      other instanceof Period &&
      this[WRITTEN].every((amount, unit) => amount === other[WRITTEN][unit])
    );
  }

  /** The ISO 8601 text, which `Period.parse` reads back. */
  toString(): string {
    return isoPeriod(this[PARTS]);
  }
}

function combined(period: Period, other: Period, sign: number): Period {
  if (!(other instanceof Period)) throw wrongType("The amount", "a Period", other);
  return new Period(...period[PARTS].map((amount, unit) => amount + sign * other[PARTS][unit]));
}

function periodOf(unit: Unit, amount: number): Period {
  checkInteger(UNIT_NAMES[unit], amount);
  return new Period(...UNIT_NAMES.map((_, index) => (index === unit ? amount : 0)));
}
