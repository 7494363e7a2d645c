import type { Formatter } from "../../core/engine/layouts/formatter";
import { isoDate } from "../../core/engine/layouts/iso/print";
import type { PatternOrName } from "../../core/engine/layouts/name";
import type { Checked } from "../../core/engine/layouts/pattern/checked";
import type { ParseOptions } from "../../core/engine/settings/options";
import type { Has } from "../../core/gregorian/field-set";
import { FieldId } from "../../core/gregorian/fields";
import { dateOf, daysInMonth, yearOf } from "../../core/gregorian/iso";
import { plusDateUnit, Unit } from "../../core/gregorian/units";
import { DATA, type Data, ours, shareClass } from "../../core/util/copies";
import {
  EPOCH_DAY,
  FIELD_SET,
  ISO_TEXT,
  PLUS_UNIT,
  WALL_DAY,
  WITH_FIELD,
  WITH_WALL,
} from "../../core/util/members";
import { tagOf } from "../../core/util/quote";
import { shift } from "../../core/values/arithmetic";
import { extremeOf } from "../../core/values/boundaries";
import type { DateTime } from "../../core/values/date-time";
import { checkDate, checkDay, fieldsFrom, nowOrParsed } from "../../core/values/field-checks";
import { LocalDate } from "../../core/values/local-date";
import { mustRead } from "../../core/values/reading";
import {
  type GlobalTemporal,
  makeTemporal,
  type TemporalInstant,
  type TemporalLike,
  type TemporalValue,
} from "../../core/values/temporal";
import type { ZoneLike } from "../../core/zone/date-time-zone";
import { Interval } from "../amounts/interval";
import { dateFrom, isoTextOfTemporal, PartialDate } from "./partial-date";
import { YEAR_MONTH } from "./targets";

/** A month of one year, such as 2024-03: a card's expiry, or the month of a statement. */
export class YearMonth extends PartialDate {
  static {
    shareClass(this, "YearMonth", (year: number, month: number) => new YearMonth(year, month));
  }

  /** The month of ISO 8601 text, or else this month in the default zone. */
  constructor(...text: [] | [text: string]);
  /** The month with these fields. January is 1. */
  constructor(year: number, month: number);
  constructor(...args: unknown[]) {
    super(
      nowOrParsed(YearMonth, args.length, args[0])?.[EPOCH_DAY] ?? checkDate(args[0], args[1], 1),
    );
  }

  /** This month in a zone, by default the default zone. */
  static now(zone?: ZoneLike): YearMonth {
    return YearMonth.from(LocalDate.now(zone));
  }

  /** Reads ISO 8601 text such as `2024-03`, or text in a format. */
  static parse<const F>(
    text: string,
    format?: Checked<F, PatternOrName | Formatter | ParseOptions>,
    options?: ParseOptions,
  ): YearMonth {
    return yearMonthAt(mustRead(YEAR_MONTH, text, format, options).result.epochDay);
  }

  /** The month of a date, of a Temporal `PlainYearMonth`, or of `{ year, month }`. */
  static from(value: { readonly year: number; readonly month: number }): YearMonth;
  /** The month that a `Date` or an instant has in a zone. */
  static from(date: Date | DateTime | TemporalInstant, zone: ZoneLike): YearMonth;
  static from(value: object, zone?: ZoneLike): YearMonth {
    if (value instanceof YearMonth) return ours(value);
    if (tagOf(value) === "Temporal.PlainYearMonth")
      return YearMonth.parse(isoTextOfTemporal(value));
    if (tagOf(value) === "Object")
      return new YearMonth(...(fieldsFrom(value, ["year", "month"]) as [number, number]));
    return yearMonthAt(dateFrom(value, zone)[WALL_DAY]());
  }

  /** Orders two values, for `sort`. */
  static compare(this: void, a: YearMonth, b: YearMonth): number {
    return a.compareTo(b);
  }

  /** The earliest of one or more. */
  static min(this: void, ...values: YearMonth[]): YearMonth {
    return extremeOf("YearMonth", values, -1);
  }

  /** The latest of one or more. */
  static max(this: void, ...values: YearMonth[]): YearMonth {
    return extremeOf("YearMonth", values, 1);
  }

  get [Symbol.toStringTag](): "YearMonth" {
    return "YearMonth";
  }

  /** The same as `getYear()`. */
  get year(): number {
    return this.getYear();
  }

  /** The quarter of the year, 1-4. */
  get quarter(): number {
    return Math.ceil(this.month / 3);
  }

  /** How many days it has. */
  get daysInMonth(): number {
    return daysInMonth(this.year, this.month);
  }

  /** The year, in which 0 is 1 BC. */
  getYear(): number {
    return yearOf(this[EPOCH_DAY]);
  }

  /** So many years later. */
  plusYears(years: number): this {
    return shift(this, Unit.Years, years, 1);
  }

  /** So many years earlier. */
  minusYears(years: number): this {
    return shift(this, Unit.Years, years, -1);
  }

  /** A copy in another year. */
  withYear(year: number): this {
    return this[WITH_FIELD](FieldId.Year, year);
  }

  /** The date of one of its days. Throws if it has no such day. */
  toLocalDate(day: number): LocalDate {
    return new LocalDate(this.year, this.month, day);
  }

  /** From its first instant in a zone up to that of the next month. */
  toInterval(zone?: ZoneLike): Interval {
    const [start, end] = [this, this.plusMonths(1)].map((month) =>
      month.toLocalDate(1).toDateTimeAtStartOfDay(zone),
    );
    return new Interval(start, end);
  }

  /** A `Temporal.PlainYearMonth`, from the global `Temporal` or the one given. */
  toTemporal<T extends TemporalLike = GlobalTemporal>(
    temporal?: T,
  ): TemporalValue<T, "PlainYearMonth"> {
    return makeTemporal(temporal, "PlainYearMonth", this.year, this.month);
  }

  /** @internal */
  get [FIELD_SET](): Has {
    return YEAR_MONTH.fields;
  }

  /** @internal */
  [PLUS_UNIT](unit: Unit, amount: number): this {
    return unit > Unit.Months ? this : this[WITH_WALL](plusDateUnit(this[EPOCH_DAY], unit, amount));
  }

  /** @internal */
  [WITH_WALL](epochDay: number): this {
    return yearMonthAt(checkDay(epochDay)) as this;
  }

  /** @internal */
  [ISO_TEXT](): string {
    return isoDate(this[EPOCH_DAY]).slice(0, -"-01".length);
  }

  /** @internal */
  [DATA](): Data {
    return ["YearMonth", this.year, this.month];
  }
}

/** @internal */
export function yearMonthAt(epochDay: number): YearMonth {
  const { year, month } = dateOf(epochDay);
  return new YearMonth(year, month);
}
