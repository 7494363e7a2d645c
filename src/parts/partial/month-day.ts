import type { Formatter } from "../../core/engine/layouts/formatter";
import { isoDate } from "../../core/engine/layouts/iso/print";
import type { PatternOrName } from "../../core/engine/layouts/name";
import type { Checked } from "../../core/engine/layouts/pattern/checked";
import type { ParseOptions } from "../../core/engine/settings/options";
import type { Has } from "../../core/gregorian/field-set";
import { FieldId, FIELDS } from "../../core/gregorian/fields";
import { dateOf, floorMod } from "../../core/gregorian/iso";
import { Unit } from "../../core/gregorian/units";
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
import { fieldOf } from "../../core/values/date-or-time";
import type { DateTime } from "../../core/values/date-time";
import { checkDate, fieldsFrom, nowOrParsed } from "../../core/values/field-checks";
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
import { dateFrom, isoTextOfTemporal, PartialDate } from "./partial-date";
import { MONTH_DAY } from "./targets";

/** A leap year, so that 29 February is one of the days. */
const YEAR = 2000;

/**
 * A day that comes every year, such as --12-25: a birthday, or a holiday. It counts as in a leap year, so
 * the day after 28 February is the 29th, and goes round at the end of the year.
 */
export class MonthDay extends PartialDate {
  static {
    shareClass(this, "MonthDay", (month: number, day: number) => new MonthDay(month, day));
  }

  /** The day of ISO 8601 text, or else today in the default zone. */
  constructor(...text: [] | [text: string]);
  /** The day with these fields. January is 1. */
  constructor(month: number, day: number);
  constructor(...args: unknown[]) {
    super(
      nowOrParsed(MonthDay, args.length, args[0])?.[EPOCH_DAY] ?? checkDate(YEAR, args[0], args[1]),
    );
  }

  /** Today in a zone, by default the default zone. */
  static now(zone?: ZoneLike): MonthDay {
    return MonthDay.from(LocalDate.now(zone));
  }

  /** Reads ISO 8601 text such as `--12-25`, or text in a format. */
  static parse<const F>(
    text: string,
    format?: Checked<F, PatternOrName | Formatter | ParseOptions>,
    options?: ParseOptions,
  ): MonthDay {
    return monthDayAt(mustRead(MONTH_DAY, text, format, options).result.epochDay);
  }

  /** The month and day of a date, of a Temporal `PlainMonthDay`, or of `{ month, day }`. */
  static from(
    value:
      | { readonly month: number; readonly day: number }
      | { readonly monthCode: string; readonly day: number; readonly calendarId: string },
  ): MonthDay;
  /** The month and day that a `Date` or an instant has in a zone. */
  static from(date: Date | DateTime | TemporalInstant, zone: ZoneLike): MonthDay;
  static from(value: object, zone?: ZoneLike): MonthDay {
    if (value instanceof MonthDay) return ours(value);
    if (tagOf(value) === "Temporal.PlainMonthDay")
      return MonthDay.parse(`--${isoTextOfTemporal(value).slice(-"12-25".length)}`);
    if (tagOf(value) === "Object")
      return new MonthDay(...(fieldsFrom(value, ["month", "day"]) as [number, number]));
    return monthDayAt(dateFrom(value, zone)[WALL_DAY]());
  }

  /** Orders two values, for `sort`. */
  static compare(this: void, a: MonthDay, b: MonthDay): number {
    return a.compareTo(b);
  }

  /** The earliest of one or more. */
  static min(this: void, ...values: MonthDay[]): MonthDay {
    return extremeOf("MonthDay", values, -1);
  }

  /** The latest of one or more. */
  static max(this: void, ...values: MonthDay[]): MonthDay {
    return extremeOf("MonthDay", values, 1);
  }

  get [Symbol.toStringTag](): "MonthDay" {
    return "MonthDay";
  }

  /** The same as `getDayOfMonth()`. */
  get day(): number {
    return this.getDayOfMonth();
  }

  /** 1-31. */
  getDayOfMonth(): number {
    return dateOf(this[EPOCH_DAY]).day;
  }

  /** So many days later. */
  plusDays(days: number): this {
    return shift(this, Unit.Days, days, 1);
  }

  /** So many days earlier. */
  minusDays(days: number): this {
    return shift(this, Unit.Days, days, -1);
  }

  /** A copy on another day of the same month. */
  withDayOfMonth(day: number): this {
    return this[WITH_FIELD](FieldId.DayOfMonth, day);
  }

  /** Its date in a year. Throws for 29 February in a common year. */
  toLocalDate(year: number): LocalDate {
    return new LocalDate(year, this.month, this.day);
  }

  /** A `Temporal.PlainMonthDay`, from the global `Temporal` or the one given. */
  toTemporal<T extends TemporalLike = GlobalTemporal>(
    temporal?: T,
  ): TemporalValue<T, "PlainMonthDay"> {
    return makeTemporal(temporal, "PlainMonthDay", this.month, this.day);
  }

  /** @internal */
  get [FIELD_SET](): Has {
    return MONTH_DAY.fields;
  }

  /** @internal Every year that it goes round is a leap year. */
  [PLUS_UNIT](unit: Unit, amount: number): this {
    const field = unit === Unit.Months ? FieldId.MonthOfYear : FieldId.DayOfYear;
    const moved = floorMod(fieldOf(this, field) - 1 + amount, FIELDS[field].max) + 1;
    return unit === Unit.Months || unit === Unit.Days ? this[WITH_FIELD](field, moved) : this;
  }

  /** @internal */
  [WITH_WALL](epochDay: number): this {
    return monthDayAt(epochDay) as this;
  }

  /** @internal */
  [ISO_TEXT](): string {
    return `-${isoDate(this[EPOCH_DAY]).slice(-"-12-25".length)}`;
  }

  /** @internal */
  [DATA](): Data {
    return ["MonthDay", this.month, this.day];
  }
}

/** @internal */
export function monthDayAt(epochDay: number): MonthDay {
  const { month, day } = dateOf(epochDay);
  return new MonthDay(month, day);
}
