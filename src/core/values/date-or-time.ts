import { legalFormat } from "../engine/explain/pattern-error";
import { type Formatter, isFormatter, SETUP } from "../engine/layouts/formatter";
import type { Layout } from "../engine/layouts/layout";
import type { PatternOrName } from "../engine/layouts/name";
import { ourFormatter } from "../engine/layouts/other-release";
import type { Checked } from "../engine/layouts/pattern/checked";
import { printLocal } from "../engine/print";
import { settingsOf } from "../engine/read";
import type { Settings } from "../engine/settings/settings";
import { IllegalArgumentError } from "../errors";
import { fieldIdOf } from "../gregorian/field-id";
import type { Has } from "../gregorian/field-set";
import type { DateTimeFieldType } from "../gregorian/field-type";
import { FieldId, FIELDS, fieldValue, isDateField } from "../gregorian/fields";
import { NANOS_PER_MILLI } from "../gregorian/iso";
import type { Unit } from "../gregorian/units";
import { type IntlOptions, type Locales, localText } from "../locale/intl-text";
import type { LocaleLike } from "../locale/tag";
import { checkNothingMore, checkString } from "../util/checks";
import {
  FIELD_SET,
  ISO_TEXT,
  NANOS,
  ORDER_MILLIS,
  PLUS_UNIT,
  PRINT,
  TIME_ZONE,
  WALL_DAY,
  WALL_TIME,
  WITH_FIELD,
  WITH_WALL,
} from "../util/members";
import type { DateTimeZone } from "../zone/date-time-zone";
import { plusAmount } from "./arithmetic";
import { boundaryOf } from "./boundaries";
import { unitsBetween } from "./difference";
import { checkAlike, checkField, dateOrTimeOf } from "./field-checks";
import { type AmountOf, type BoundaryOf, type UnitOf, unitOf, type WeekOptions } from "./units";
import { Value } from "./value";

/** Moment and Day.js compare by a unit, as in `isBefore(other, "day")`. */
const BY_UNIT = "to compare by a unit, call startOf on both";

/** What the date and time types share. */
export abstract class DateOrTime extends Value {
  /** @internal The fields that the type has. The two methods below have to give some value for the others. */
  abstract get [FIELD_SET](): Has;
  /** @internal The date on the wall clock. */
  abstract [WALL_DAY](): number;
  /** @internal The millis of the day on the wall clock. */
  abstract [WALL_TIME](): number;
  /** @internal The part finer than a millisecond. */
  abstract readonly [NANOS]: number;
  /** @internal Only a `DateTime` has one. */
  declare readonly [TIME_ZONE]?: DateTimeZone;
  /** @internal Orders values of one type, with the nanos to break ties. */
  abstract [ORDER_MILLIS](): number;
  /** @internal A unit that the type lacks changes nothing. `nanos` replace the value's own. */
  abstract [PLUS_UNIT](unit: Unit, amount: number, nanos?: number): this;
  /** @internal */
  abstract [WITH_WALL](epochDay: number, millisOfDay: number, nanos: number): this;
  /** @internal */
  abstract [ISO_TEXT](): string;

  /** Whether the type has this field. */
  isSupported(fieldType: DateTimeFieldType): boolean {
    return (this[FIELD_SET] & (1 << fieldIdOf(fieldType))) !== 0;
  }

  /** The value of a field. Throws if the type lacks it. */
  get(fieldType: DateTimeFieldType): number {
    if (this.isSupported(fieldType)) return fieldOf(this, fieldIdOf(fieldType));
    throw new IllegalArgumentError(`A ${this[Symbol.toStringTag]} has no ${fieldType.getName()}`);
  }

  /**
   * Adds a period or amounts such as `{ months: 1, days: 3 }`, largest unit first, or an exact
   * duration. As in Joda-Time, a period's parts that the type lacks are ignored: a date plus 48 hours is
   * the same date. To count hours as days, add `period.normalizedStandard()`, or call `toLocalDateTime` first.
   */
  plus(amount: AmountOf<this>): this {
    return plusAmount(this, amount, 1);
  }

  /** Takes away what `plus` adds, largest unit first. */
  minus(amount: AmountOf<this>): this {
    return plusAmount(this, amount, -1);
  }

  /**
   * The whole units from this to `other`, negative if that is earlier. Days and longer units are
   * counted on the wall clock.
   * @example birthday.until(LocalDate.now(), "years")
   */
  until(other: this, unit: UnitOf<this>): number;
  until(other: this, unit: UnitOf<this>, ...more: unknown[]): number {
    checkNothingMore("until", more);
    const [counted, size] = unitOf(this, unit);
    return Math.trunc(unitsBetween(counted, this, checkAlike(this, other)) / size) + 0;
  }

  /** The first day, or the first instant, of the year, month, week and so on that this lies in. */
  startOf(unit: BoundaryOf<this>, options?: WeekOptions): this {
    return boundaryOf(this, unit, options, false);
  }

  /** The last day, or the last nanosecond, of the year, month, week and so on that this lies in. */
  endOf(unit: BoundaryOf<this>, options?: WeekOptions): this {
    return boundaryOf(this, unit, options, true);
  }

  /** -1, 0 or 1 as this is before, at or after `other`, which must be of the same type. */
  compareTo(other: this): number;
  compareTo(other: this, ...more: unknown[]): number {
    checkNothingMore("compareTo", more, BY_UNIT);
    const own = checkAlike(this, other);
    return Math.sign(this[ORDER_MILLIS]() - own[ORDER_MILLIS]() || this[NANOS] - own[NANOS]);
  }

  /** Whether this is before `other`. */
  isBefore(other: this): boolean;
  isBefore(other: this, ...more: unknown[]): boolean {
    checkNothingMore("isBefore", more, BY_UNIT);
    return this.compareTo(other) < 0;
  }

  /** Whether this is after `other`. */
  isAfter(other: this): boolean;
  isAfter(other: this, ...more: unknown[]): boolean {
    checkNothingMore("isAfter", more, BY_UNIT);
    return this.compareTo(other) > 0;
  }

  /** Whether neither is before the other. Unlike `equals`, it ignores zones. */
  isEqual(other: this): boolean;
  isEqual(other: this, ...more: unknown[]): boolean {
    checkNothingMore("isEqual", more, BY_UNIT);
    return this.compareTo(other) === 0;
  }

  /** Whether `other` is the same value of the same type. */
  equals(other: unknown): boolean;
  equals(other: unknown, ...more: unknown[]): boolean {
    checkNothingMore("equals", more, BY_UNIT);
    const own = dateOrTimeOf(other);
    return own?.[Symbol.toStringTag] === this[Symbol.toStringTag] && this.isEqual(own as this);
  }

  // With one signature only, the compiler would take many minutes to compare it with another release's.
  /** The ISO 8601 text, which the type's `parse` reads back. */
  toString(): string;
  /**
   * The text in a format.
   * @example date.toString("d MMMM yyyy", "de") // 25 Dezember 2023
   */
  toString<const F>(format?: Checked<F, PatternOrName | Formatter>, locale?: LocaleLike): string;
  toString(format?: string | Formatter, locale?: LocaleLike): string {
    if (format === undefined) return this[ISO_TEXT]();
    const layout = isFormatter(format)
      ? ourFormatter(format)[SETUP].layout
      : legalFormat(checkString("The pattern", format));
    return this[PRINT](layout, settingsOf(format, locale === undefined ? undefined : { locale }));
  }

  /**
   * The text that `Intl.DateTimeFormat` gives, by default in the host's language. A `DateTime` is
   * shown in its own zone, and no zone moves the other types.
   */
  override toLocaleString(locales?: Locales, options?: IntlOptions): string {
    return localText(this[ORDER_MILLIS](), this[FIELD_SET], locales, options);
  }

  /** A number that orders values for `<` and `>`, and otherwise the text. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number"
      ? this[ORDER_MILLIS]() + this[NANOS] / NANOS_PER_MILLI
      : this[ISO_TEXT]();
  }

  /** @internal */
  [PRINT](layout: Layout, settings: Settings): string {
    return printLocal(
      layout,
      settings,
      this,
      this[FIELD_SET],
      this[WALL_DAY](),
      this[WALL_TIME](),
      this[NANOS],
    );
  }

  /** @internal */
  [WITH_FIELD](id: FieldId, value: number): this {
    const field = FIELDS[id];
    const [day, millis] = [this[WALL_DAY](), this[WALL_TIME]()];
    const checked = checkField(id, value, field.maxAt?.(day));
    if (isDateField(id)) return this[WITH_WALL](field.set(day, checked), millis, this[NANOS]);
    return this[WITH_WALL](
      day,
      field.set(millis, checked),
      id === FieldId.MillisOfSecond ? 0 : this[NANOS],
    );
  }
}

/** @internal */
export function fieldOf(value: DateOrTime, id: FieldId): number {
  return fieldValue(id, value[WALL_DAY](), value[WALL_TIME]());
}
