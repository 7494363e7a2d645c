import { isoSeconds } from "../../core/engine/layouts/iso/print";
import type { ParseOptions } from "../../core/engine/settings/options";
import { IllegalArgumentError } from "../../core/errors";
import {
  DAY_MILLIS,
  HOUR_MILLIS,
  MINUTE_MILLIS,
  NANOS_PER_MILLI,
  SECOND_MILLIS,
} from "../../core/gregorian/iso";
import {
  balanced,
  type Length,
  lengthOf,
  partsOfLength,
  plusNanos,
  totalNanos,
  Unit,
  UNIT_MILLIS,
} from "../../core/gregorian/units";
import { amountText, type DurationFormatOptions } from "../../core/locale/amount-text";
import type { Locales } from "../../core/locale/intl-text";
import { checkInteger, checkNothingMore, checkString, wrongType } from "../../core/util/checks";
import { DATA, type Data, ours, shareClass } from "../../core/util/copies";
import { LENGTH, NANOS } from "../../core/util/members";
import { checkInstant, type DateTime } from "../../core/values/date-time";
import {
  roundedMillis,
  roundingOf,
  type RoundOptions,
  type TimeUnit,
  timeUnitOf,
} from "../../core/values/rounding";
import {
  type GlobalTemporal,
  makeTemporal,
  temporalAmounts,
  type TemporalDuration,
  type TemporalLike,
  temporalSeconds,
  type TemporalValue,
} from "../../core/values/temporal";
import type { Amounts } from "../../core/values/units";
import { TRUSTED, Value } from "../../core/values/value";
import { partsOfAny, sorted } from "./arguments";
import { readDuration, textOfDuration } from "./lazy";
import { type Period, periodOf } from "./period";

function lengthOfOther(duration: unknown): Length {
  if (duration instanceof Duration) return ours(duration)[LENGTH];
  throw wrongType("The other value", "a Duration", duration);
}

function lengthOfArguments(from: unknown, to: unknown): Length {
  if (to === undefined)
    return typeof from === "string" ? Duration.parse(from)[LENGTH] : [from as number, 0];
  const [start, end] = [checkInstant("The start", from), checkInstant("The end", to)];
  return balanced(end.getMillis() - start.getMillis(), end[NANOS] - start[NANOS]);
}

/** An exact length of time, to the nanosecond. */
export class Duration extends Value {
  static {
    shareClass(this, "Duration", (...length: [number, number]) => durationOf(length));
  }

  /** @internal */
  readonly [LENGTH]: Length;

  /** A duration of so many milliseconds. */
  constructor(millis: number);
  /** The duration of ISO 8601 text. */
  constructor(text: string);
  /** The time from one instant to another, which is negative if the end comes first. */
  constructor(start: DateTime | number, end: DateTime | number);
  /** @internal */
  constructor(trusted: typeof TRUSTED, length: Length);
  constructor(first: unknown, second?: unknown) {
    super();
    const [millis, nanos] =
      first === TRUSTED ? (second as Length) : lengthOfArguments(first, second);
    this[LENGTH] = Object.freeze([checkInteger("millis", millis), nanos]);
    Object.freeze(this);
  }

  /** No time at all. */
  static readonly ZERO: Duration = new Duration(0);

  /** So many days of 24 hours. */
  static standardDays(days: number): Duration {
    return new Duration(checkInteger("days", days) * DAY_MILLIS);
  }

  /** So many hours. */
  static standardHours(hours: number): Duration {
    return new Duration(checkInteger("hours", hours) * HOUR_MILLIS);
  }

  /** So many minutes. */
  static standardMinutes(minutes: number): Duration {
    return new Duration(checkInteger("minutes", minutes) * MINUTE_MILLIS);
  }

  /** So many seconds. */
  static standardSeconds(seconds: number): Duration {
    return new Duration(checkInteger("seconds", seconds) * SECOND_MILLIS);
  }

  /** So many milliseconds. */
  static millis(millis: number): Duration {
    return new Duration(millis);
  }

  /** Reads ISO 8601 text such as `PT72.345S`. */
  static parse(
    text: string,
    format?: "auto" | "iso" | (string & {}) | readonly string[] | ParseOptions,
    options?: ParseOptions,
  ): Duration;
  /** The same for ISO 8601 text alone, which can be passed to `map`. */
  static parse(this: void, text: string): Duration;
  static parse(text: string, format?: unknown, options?: unknown): Duration {
    return durationOf(readDuration(text, ...sorted(format, options))!);
  }

  /** The length of amounts such as `{ hours: 1, minutes: 30 }`, or of a `Temporal.Duration`. A day is 24 hours. */
  static from(
    amounts:
      | Amounts<"days" | "hours" | "minutes" | "seconds" | "millis" | "milliseconds">
      | TemporalDuration,
  ): Duration {
    const parts = partsOfAny(amounts);
    if (!parts.slice(0, Unit.Days).some(Boolean)) return durationOf(lengthOf(parts));
    throw new IllegalArgumentError(
      "A Duration cannot have years, months or weeks: use Period.from",
    );
  }

  /** Orders two durations, for `sort`. */
  static compare(this: void, a: Duration, b: Duration): number {
    return durationOf(lengthOfOther(a)).compareTo(b);
  }

  get [Symbol.toStringTag](): "Duration" {
    return "Duration";
  }

  /** The same as `getMillis()`. */
  get millis(): number {
    return this.getMillis();
  }

  /** The length in whole milliseconds. */
  getMillis(): number {
    return this[LENGTH][0];
  }

  /** The length in whole days of 24 hours. */
  getStandardDays(): number {
    return wholeUnits(this, DAY_MILLIS);
  }

  /** The length in whole hours. */
  getStandardHours(): number {
    return wholeUnits(this, HOUR_MILLIS);
  }

  /** The length in whole minutes. */
  getStandardMinutes(): number {
    return wholeUnits(this, MINUTE_MILLIS);
  }

  /** The length in whole seconds. */
  getStandardSeconds(): number {
    return wholeUnits(this, SECOND_MILLIS);
  }

  /** The sum. */
  plus(other: Duration): Duration {
    return durationOf(sumOf(this, other, 1));
  }

  /** The difference. */
  minus(other: Duration): Duration {
    return durationOf(sumOf(this, other, -1));
  }

  /** So many times as long. */
  multipliedBy(factor: number): Duration {
    const [millis, nanos] = this[LENGTH];
    // In whole numbers, since the nanoseconds may grow too large to be exact.
    const finer = BigInt(nanos) * BigInt(checkInteger("The factor", factor));
    return durationOf(plusNanos(millis * factor, finer));
  }

  /** One of so many equal parts, cut at the nanosecond. */
  dividedBy(divisor: number): Duration {
    if (checkInteger("The divisor", divisor) === 0)
      throw new IllegalArgumentError("The divisor must not be 0");
    return durationOf(plusNanos(0, totalNanos(...this[LENGTH]) / BigInt(divisor)));
  }

  /** The same length with the other sign. */
  negated(): Duration {
    return Duration.ZERO.minus(this);
  }

  /** The same length with no sign. */
  abs(): Duration {
    return this.isShorterThan(Duration.ZERO) ? this.negated() : this;
  }

  /**
   * The length in a unit, with its fraction. A day is 24 hours.
   * @example Duration.standardMinutes(90).total("hours") // 1.5
   */
  total(unit: TimeUnit): number;
  total(unit: TimeUnit, ...more: unknown[]): number {
    checkNothingMore("total", more);
    const [[millis, nanos], size] = [this[LENGTH], UNIT_MILLIS[timeUnitOf(unit)]];
    return (millis + nanos / NANOS_PER_MILLI) / size;
  }

  /** Rounded to a day of 24 hours or a smaller unit. */
  round(unit: TimeUnit, options?: RoundOptions): Duration {
    return new Duration(roundedMillis(...this[LENGTH], roundingOf(timeUnitOf(unit), options)));
  }

  /** The same in hours, minutes, seconds and milliseconds. It has no days, since those vary. */
  toPeriod(): Period;
  toPeriod(...more: unknown[]): Period {
    checkNothingMore("toPeriod", more);
    return periodOf(partsOfLength(this[LENGTH], Unit.Hours));
  }

  /** Whether this is longer than `other`. */
  isLongerThan(other: Duration): boolean {
    return this.compareTo(other) > 0;
  }

  /** Whether this is shorter than `other`. */
  isShorterThan(other: Duration): boolean {
    return this.compareTo(other) < 0;
  }

  /** -1, 0 or 1 as this is shorter than, as long as or longer than `other`. */
  compareTo(other: Duration): number {
    const [millis, nanos] = sumOf(this, other, -1);
    return Math.sign(millis || nanos);
  }

  /** A `Temporal.Duration` of seconds and finer units, from the global `Temporal` or the one given. */
  toTemporal<T extends TemporalLike = GlobalTemporal>(temporal?: T): TemporalValue<T, "Duration"> {
    const seconds = temporalSeconds(this[LENGTH]);
    return makeTemporal(temporal, "Duration", 0, 0, 0, 0, 0, 0, ...seconds);
  }

  /** Whether `other` is a duration of the same length. */
  equals(other: unknown): boolean {
    return other instanceof Duration && this.compareTo(other) === 0;
  }

  /**
   * The ISO 8601 text in seconds, which `Duration.parse` reads back, or the text in a pattern of
   * `d`, `H`, `m`, `s` and `S`.
   * @example Duration.standardMinutes(1755).toString("HH:mm") // 29:15
   */
  toString(pattern?: string): string {
    if (pattern !== undefined)
      return textOfDuration(this[LENGTH], checkString("The pattern", pattern));
    return `PT${isoSeconds(this[LENGTH])}`;
  }

  /**
   * In words, in hours and smaller units, with the options of `Intl.DurationFormat`.
   * @example Duration.standardMinutes(90).toLocaleString("en", { style: "long" }) // 1 hour, 30 minutes
   */
  override toLocaleString(locales?: Locales, options?: DurationFormatOptions): string {
    const parts = partsOfLength(this[LENGTH], Unit.Hours);
    return amountText(temporalAmounts(parts), locales, options);
  }

  /** The milliseconds, for `<` and `>`, and otherwise the text. */
  [Symbol.toPrimitive](hint: string): number | string {
    const [millis, nanos] = this[LENGTH];
    return hint === "number" ? millis + nanos / NANOS_PER_MILLI : this.toString();
  }

  /** @internal */
  [DATA](): Data {
    return ["Duration", ...this[LENGTH]];
  }
}

function wholeUnits({ [LENGTH]: [millis] }: Duration, unitMillis: number): number {
  return (millis - (millis % unitMillis)) / unitMillis;
}

function sumOf({ [LENGTH]: [millis, nanos] }: Duration, other: Duration, sign: number): Length {
  const [otherMillis, otherNanos] = lengthOfOther(other);
  return balanced(millis + sign * otherMillis, nanos + sign * otherNanos);
}

/** @internal */
export function durationOf(length: Length): Duration {
  return new Duration(TRUSTED, length);
}
