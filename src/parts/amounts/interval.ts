import type { ParseOptions } from "../../core/engine/settings/options";
import { IllegalArgumentError } from "../../core/errors";
import { lengthOf } from "../../core/gregorian/units";
import {
  type IntlOptions,
  type Locales,
  rangePrinter,
  textInZone,
} from "../../core/locale/intl-text";
import { checkNothingMore, wrongType } from "../../core/util/checks";
import { DATA, type Data, ours, shareClass } from "../../core/util/copies";
import { ISO_TEXT, PARTS, TIME_ZONE } from "../../core/util/members";
import { plusAmount } from "../../core/values/arithmetic";
import { checkInstant, type DateTime } from "../../core/values/date-time";
import { Value } from "../../core/values/value";
import { type RangeFormat, sorted } from "./arguments";
import { Duration } from "./duration";
import { readInterval } from "./lazy";
import { Period } from "./period";

const END_IS_OUTSIDE = "an Interval never includes its end";

function endsOf(first: unknown, second: unknown): [start: DateTime, end: DateTime] {
  const isLength = (side: unknown): side is Period | Duration =>
    side instanceof Period || side instanceof Duration;
  if (typeof first === "string" && second === undefined) {
    const { start, end } = Interval.parse(first);
    return [start, end];
  }
  if (isLength(first)) {
    const end = checkInstant("The end", second);
    return [end.minus(first), end];
  }
  const start = checkInstant("The start", first);
  return [start, isLength(second) ? start.plus(second) : checkInstant("The end", second)];
}

function checkInterval(value: unknown): Interval {
  if (value instanceof Interval) return value;
  throw wrongType("The other value", "an Interval", value);
}

/** The time from a start up to, and not including, an end. */
export class Interval extends Value {
  static {
    shareClass(this, "Interval", (start: DateTime, end: DateTime) => new Interval(start, end));
  }

  /** The first instant within it. */
  readonly start: DateTime;
  /** The first instant after it, in the zone of the start. */
  readonly end: DateTime;

  /** The interval between two instants. Throws if the end is before the start. */
  constructor(start: DateTime | number, end: DateTime | number);
  /** The interval of some length from a start, or up to an end. */
  constructor(
    ...sides:
      | [start: DateTime | number, length: Period | Duration]
      | [length: Period | Duration, end: DateTime | number]
  );
  /** The interval of ISO 8601 text. */
  constructor(text: string);
  constructor(first: unknown, second?: unknown, ...more: unknown[]) {
    super();
    checkNothingMore("new Interval", more, "call withZone on the start");
    const [start, end] = endsOf(first, second);
    this.start = start;
    this.end = end.withZone(start[TIME_ZONE]);
    if (this.end.isBefore(this.start)) {
      throw new IllegalArgumentError(`The end is before the start in ${this.toString()}`);
    }
    Object.freeze(this);
  }

  /** Reads ISO 8601 text or, with a format, a range such as `March 4, 2024 2-4pm`. */
  static parse(text: string, format?: RangeFormat | ParseOptions, options?: ParseOptions): Interval;
  /** The same for ISO 8601 text alone, which can be passed to `map`. */
  static parse(this: void, text: string): Interval;
  static parse(text: string, format?: unknown, options?: unknown): Interval {
    return new Interval(...readInterval(text, ...sorted(format, options))!);
  }

  get [Symbol.toStringTag](): string {
    return "Interval";
  }

  /** The first instant within it. */
  getStart(): DateTime {
    return this.start;
  }

  /** The first instant after it. */
  getEnd(): DateTime {
    return this.end;
  }

  /** The start in epoch milliseconds. */
  getStartMillis(): number {
    return this.start.getMillis();
  }

  /** The end in epoch milliseconds. */
  getEndMillis(): number {
    return this.end.getMillis();
  }

  /** The same as `toDurationMillis()`. */
  get millis(): number {
    return this.toDurationMillis();
  }

  /** The length in milliseconds. */
  toDurationMillis(): number {
    return this.getEndMillis() - this.getStartMillis();
  }

  /** The exact length. */
  toDuration(): Duration {
    return new Duration(this.start, this.end);
  }

  /** The length in years, months, weeks, days and so on, as the calendar of its zone counts them. */
  toPeriod(): Period;
  toPeriod(...more: unknown[]): Period {
    checkNothingMore("toPeriod", more, "call new Period(start, end, units)");
    return new Period(this.start, this.end);
  }

  /** Whether an instant, or all of another interval, lies within this one. */
  contains(other: DateTime | Interval | number): boolean;
  contains(other: DateTime | Interval | number, ...more: unknown[]): boolean {
    checkNothingMore("contains", more, END_IS_OUTSIDE);
    if (other instanceof Interval)
      return this.contains(other.start) && !other.end.isAfter(this.end);
    const instant = checkInstant("The value", other);
    return !instant.isBefore(this.start) && instant.isBefore(this.end);
  }

  /** Whether each starts before the other ends. */
  overlaps(other: Interval): boolean;
  overlaps(other: Interval, ...more: unknown[]): boolean {
    checkNothingMore("overlaps", more, END_IS_OUTSIDE);
    return this.start.isBefore(checkInterval(other).end) && other.start.isBefore(this.end);
  }

  /** Whether one ends just where the other starts. */
  abuts(other: Interval): boolean {
    return this.start.isEqual(checkInterval(other).end) || other.start.isEqual(this.end);
  }

  /** The time that the two share, or `null`. */
  overlap(other: Interval): Interval | null;
  overlap(other: Interval, ...more: unknown[]): Interval | null {
    checkNothingMore("overlap", more, END_IS_OUTSIDE);
    if (!this.overlaps(other)) return null;
    const start = this.start.isAfter(other.start) ? this.start : other.start;
    return between(this, start, this.end.isBefore(other.end) ? this.end : other.end);
  }

  /** The time between the two, or `null` if they overlap or abut. */
  gap(other: Interval): Interval | null {
    if (this.start.isAfter(checkInterval(other).end)) return between(this, other.end, this.start);
    return other.start.isAfter(this.end) ? between(this, this.end, other.start) : null;
  }

  /**
   * The start, the start plus one period, plus two and so on, up to and not including the end.
   * @example [..."2023-01-31/P3M".toInterval().by(Period.months(1))] // 31 Jan, 28 Feb, 31 Mar
   */
  by(period: Period): IterableIterator<DateTime> {
    if (!(period instanceof Period)) throw wrongType("The step", "a Period", period);
    if (lengthOf(ours(period)[PARTS]).some((amount) => amount > 0)) return steps(this, period);
    throw new IllegalArgumentError(`The step ${period.toString()} does not go forward`);
  }

  /** Whether `other` is an interval with the same ends in the same zone. */
  equals(other: unknown): boolean {
    return (
      other instanceof Interval && this.start.equals(other.start) && this.end.equals(other.end)
    );
  }

  /** The ISO 8601 text `start/end`, which `Interval.parse` reads back. */
  toString(): string;
  toString(...more: unknown[]): string {
    checkNothingMore("toString", more);
    return `${this.start[ISO_TEXT]()}/${this.end[ISO_TEXT]()}`;
  }

  /** The text that `Intl`'s `formatRange` gives in its zone, by default in the host's language. */
  override toLocaleString(locales?: Locales, options?: IntlOptions): string {
    const print = rangePrinter(this.getStartMillis(), this.getEndMillis(), locales);
    return textInZone(print, this.getStartMillis(), this.start[TIME_ZONE], locales, options);
  }

  /** @internal */
  [DATA](): Data {
    return ["Interval", this.start, this.end];
  }
}

function between(zoned: Interval, start: DateTime, end: DateTime): Interval {
  return new Interval(start.withZone(zoned.start.getZone()), end);
}

function* steps({ start, end }: Interval, period: Period): IterableIterator<DateTime> {
  let last: DateTime | undefined;
  for (let count = 0; ; count++) {
    // Counted from the start each time, so that a short month does not shift the later ones.
    const next = plusAmount(start, period, count);
    if (!next.isBefore(end)) return;
    // Where a zone skips a day, two steps land on one instant.
    if (!last || next.isAfter(last)) yield (last = next);
  }
}
