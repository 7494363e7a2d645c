import type { ParseOptions } from "../../core/engine/settings/options";
import { IllegalArgumentError } from "../../core/errors";
import { DAY_MILLIS } from "../../core/gregorian/iso";
import { Unit } from "../../core/gregorian/units";
import { daysText, type IntlOptions, type Locales } from "../../core/locale/intl-text";
import { checkNothingMore, wrongType } from "../../core/util/checks";
import { DATA, type Data, ours, shareClass } from "../../core/util/copies";
import { PARTS, WALL_DAY } from "../../core/util/members";
import { plusAmount } from "../../core/values/arithmetic";
import { checkType } from "../../core/values/field-checks";
import { LocalDate } from "../../core/values/local-date";
import { TRUSTED, Value } from "../../core/values/value";
import type { ZoneLike } from "../../core/zone/date-time-zone";
import { type RangeFormat, sorted } from "./arguments";
import { Interval } from "./interval";
import { readDays } from "./lazy";
import { Period } from "./period";

const ENDS_ARE_INSIDE = "a DateInterval always includes both its ends";

function checkDays(value: unknown): DateInterval {
  if (value instanceof DateInterval) return ours(value);
  throw wrongType("The other value", "a DateInterval", value);
}

/** A run of whole days, with both its ends. It is in no zone. */
export class DateInterval extends Value {
  static {
    shareClass(
      this,
      "DateInterval",
      (start: LocalDate, end: LocalDate) => new DateInterval(start, end),
    );
  }

  /** Its first day. */
  readonly start: LocalDate;
  /** Its last day. */
  readonly end: LocalDate;

  /** The days from one date to another. Throws if the end is before the start. */
  constructor(start: LocalDate, end: LocalDate);
  constructor(start: LocalDate, end: LocalDate, ...more: unknown[]) {
    super();
    checkNothingMore("new DateInterval", more, ENDS_ARE_INSIDE);
    this.start = checkType("The start", start, "LocalDate");
    this.end = checkType("The end", end, "LocalDate");
    if (this.days < 1)
      throw new IllegalArgumentError(`The end is before the start in ${this.toString()}`);
    Object.freeze(this);
  }

  /** Reads ISO 8601 text or, with a format, a range such as `Dec 3-5, 2024`. */
  static parse(
    text: string,
    format?: RangeFormat | ParseOptions,
    options?: ParseOptions,
  ): DateInterval;
  /** The same for ISO 8601 text alone, which can be passed to `map`. */
  static parse(this: void, text: string): DateInterval;
  static parse(text: string, format?: unknown, options?: unknown): DateInterval {
    return new DateInterval(...readDays(text, ...sorted(format, options))!);
  }

  get [Symbol.toStringTag](): string {
    return "DateInterval";
  }

  /** How many days it has, which is at least one. */
  get days(): number {
    return this.end[WALL_DAY]() - this.start[WALL_DAY]() + 1;
  }

  /** Whether a date, or all of another run of days, lies within this one. */
  contains(other: LocalDate | DateInterval): boolean;
  contains(other: LocalDate | DateInterval, ...more: unknown[]): boolean {
    checkNothingMore("contains", more, ENDS_ARE_INSIDE);
    if (other instanceof DateInterval)
      return this.contains(other.start) && this.contains(other.end);
    if (!(other instanceof LocalDate))
      throw wrongType("The value", "a LocalDate or a DateInterval", other);
    return !this.start.isAfter(other) && !this.end.isBefore(other);
  }

  /** Whether the two have a day in common. */
  overlaps(other: DateInterval): boolean;
  overlaps(other: DateInterval, ...more: unknown[]): boolean {
    checkNothingMore("overlaps", more, ENDS_ARE_INSIDE);
    return this.overlap(other) !== null;
  }

  /** The days that the two share, or `null`. */
  overlap(other: DateInterval): DateInterval | null;
  overlap(other: DateInterval, ...more: unknown[]): DateInterval | null {
    checkNothingMore("overlap", more, ENDS_ARE_INSIDE);
    const { start, end } = checkDays(other);
    const [first, last] = [LocalDate.max(this.start, start), LocalDate.min(this.end, end)];
    return last.isBefore(first) ? null : new DateInterval(first, last);
  }

  /** Each of its days in turn. */
  *[Symbol.iterator](): IterableIterator<LocalDate> {
    for (let day = this.start[WALL_DAY](); day <= this.end[WALL_DAY](); day++)
      yield new LocalDate(TRUSTED, day);
  }

  /**
   * The start, the start plus one period, plus two and so on, up to and including the end.
   * @example [..."2023-01-31/2023-03-31".toDateInterval().by(Period.months(1))] // 31 Jan, 28 Feb, 31 Mar
   */
  by(period: Period): IterableIterator<LocalDate> {
    if (!(period instanceof Period)) throw wrongType("The step", "a Period", period);
    const parts = ours(period)[PARTS];
    const isOfDays = parts.every(
      (amount, unit) => amount === 0 || (amount > 0 && unit < Unit.Hours),
    );
    if (isOfDays && parts.some(Boolean)) return steps(this, period);
    throw new IllegalArgumentError(
      `The step ${period.toString()} does not go forward by whole days`,
    );
  }

  /** From the first instant of its first day in a zone up to that of the day after its last. */
  toInterval(zone?: ZoneLike): Interval {
    return new Interval(
      this.start.toDateTimeAtStartOfDay(zone),
      this.end.plusDays(1).toDateTimeAtStartOfDay(zone),
    );
  }

  /** Whether `other` has the same days. */
  equals(other: unknown): boolean {
    return (
      other instanceof DateInterval && this.start.equals(other.start) && this.end.equals(other.end)
    );
  }

  /** The text `2024-12-03/2024-12-05`, which `DateInterval.parse` reads back. */
  toString(): string;
  toString(...more: unknown[]): string {
    checkNothingMore("toString", more, "call toLocaleString, or print the start and the end");
    return `${this.start.toString()}/${this.end.toString()}`;
  }

  /** The text that `Intl`'s `formatRange` gives, by default in the host's language. */
  override toLocaleString(locales?: Locales, options?: IntlOptions): string {
    return daysText(
      this.start[WALL_DAY]() * DAY_MILLIS,
      this.end[WALL_DAY]() * DAY_MILLIS,
      locales,
      options,
    );
  }

  /** @internal */
  [DATA](): Data {
    return ["DateInterval", this.start, this.end];
  }
}

function* steps({ start, end }: DateInterval, period: Period): IterableIterator<LocalDate> {
  // Counted from the start each time, so that a short month does not shift the later ones.
  for (let count = 0, next; !(next = plusAmount(start, period, count)).isAfter(end); count++)
    yield next;
}
