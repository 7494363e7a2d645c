import { has, Has } from "../gregorian/field-set";
import { FieldId } from "../gregorian/fields";
import { NANOS_PER_MILLI } from "../gregorian/iso";
import { Unit } from "../gregorian/units";
import { FIELD_SET, NANOS, WITH_FIELD } from "../util/members";
import { shift } from "./arithmetic";
import { DateOrTime, fieldOf } from "./date-or-time";
import { rounded, type RoundOptions, type TimeUnit } from "./rounding";

/** The members of a value that has a time of day. */
export abstract class Timed extends DateOrTime {
  /** The same as `getHourOfDay()`. */
  get hour(): number {
    return this.getHourOfDay();
  }

  /** The same as `getMinuteOfHour()`. */
  get minute(): number {
    return this.getMinuteOfHour();
  }

  /** The same as `getSecondOfMinute()`. */
  get second(): number {
    return this.getSecondOfMinute();
  }

  /** The same as `getMillisOfSecond()`. */
  get millisecond(): number {
    return this.getMillisOfSecond();
  }

  /** 0-23. */
  getHourOfDay(): number {
    return fieldOf(this, FieldId.HourOfDay);
  }

  /** 0-59. */
  getMinuteOfHour(): number {
    return fieldOf(this, FieldId.MinuteOfHour);
  }

  /** 0-59. */
  getSecondOfMinute(): number {
    return fieldOf(this, FieldId.SecondOfMinute);
  }

  /** 0-999. */
  getMillisOfSecond(): number {
    return fieldOf(this, FieldId.MillisOfSecond);
  }

  /** The milliseconds since midnight on the wall clock. */
  getMillisOfDay(): number {
    return fieldOf(this, FieldId.MillisOfDay);
  }

  /** The whole fraction of the second, 0-999999999. */
  getNanoOfSecond(): number {
    return this.getMillisOfSecond() * NANOS_PER_MILLI + this[NANOS];
  }

  /** So many hours later. */
  plusHours(hours: number): this {
    return shift(this, Unit.Hours, hours, 1);
  }

  /** So many hours earlier. */
  minusHours(hours: number): this {
    return shift(this, Unit.Hours, hours, -1);
  }

  /** So many minutes later. */
  plusMinutes(minutes: number): this {
    return shift(this, Unit.Minutes, minutes, 1);
  }

  /** So many minutes earlier. */
  minusMinutes(minutes: number): this {
    return shift(this, Unit.Minutes, minutes, -1);
  }

  /** So many seconds later. */
  plusSeconds(seconds: number): this {
    return shift(this, Unit.Seconds, seconds, 1);
  }

  /** So many seconds earlier. */
  minusSeconds(seconds: number): this {
    return shift(this, Unit.Seconds, seconds, -1);
  }

  /** So many milliseconds later. */
  plusMillis(millis: number): this {
    return shift(this, Unit.Millis, millis, 1);
  }

  /** So many milliseconds earlier. */
  minusMillis(millis: number): this {
    return shift(this, Unit.Millis, millis, -1);
  }

  /**
   * Rounded on the wall clock, to a day or a smaller unit.
   * @example time.round("minute", { increment: 15 })
   */
  round(unit: TimeUnit, options?: RoundOptions): this {
    return rounded(this, unit, options, has(this[FIELD_SET], Has.Date) ? Unit.Days : Unit.Hours);
  }

  /** A copy with another hour. */
  withHourOfDay(hour: number): this {
    return this[WITH_FIELD](FieldId.HourOfDay, hour);
  }

  /** A copy with another minute. */
  withMinuteOfHour(minute: number): this {
    return this[WITH_FIELD](FieldId.MinuteOfHour, minute);
  }

  /** A copy with another second. */
  withSecondOfMinute(second: number): this {
    return this[WITH_FIELD](FieldId.SecondOfMinute, second);
  }

  /** A copy with another millisecond, and nothing finer. */
  withMillisOfSecond(millis: number): this {
    return this[WITH_FIELD](FieldId.MillisOfSecond, millis);
  }
}

/** @internal The hour down to the nanosecond, as Temporal's constructors take them. */
export function temporalTimeFields(time: Timed): number[] {
  const { hour, minute, second, millisecond, [NANOS]: nanos } = time;
  return [hour, minute, second, millisecond, Math.floor(nanos / 1000), nanos % 1000];
}
