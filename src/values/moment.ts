import { type DateTimeFieldType, fieldIdOf } from "../calendar/field-type";
import { FieldId, FIELDS, fieldValue, isDateField } from "../calendar/fields";
import { NANOS_PER_MILLI } from "../calendar/iso";
import type { Unit } from "../calendar/units";
import { Formatter, type Layout } from "../engine/1-format/layout";
import type { Checked } from "../engine/1-format/pattern/checked";
import { legalLayout } from "../engine/4-explain/pattern-error";
import { printLocal } from "../engine/print";
import { settingsOf } from "../engine/read";
import type { Settings } from "../engine/settings/settings";
import { IllegalArgumentError } from "../errors";
import type { LocaleLike } from "../locale/tag";
import { checkInteger, wrongType } from "../support/checks";
import { checkField } from "./field-checks";
import { Period } from "./period";
import { Value } from "./value";

/** What the four date and time types share. */
export abstract class Moment extends Value {
  /** @internal The date on the wall clock, or `null` if the type has none. */
  abstract wallDay(): number | null;
  /** @internal The millis of the day on the wall clock, or `null` if the type has none. */
  abstract wallTime(): number | null;
  /** @internal The part finer than a millisecond. */
  abstract readonly nanos: number;
  /** @internal Orders values of one type, with `nanos` to break ties. */
  abstract orderMillis(): number;
  /** @internal A unit that the type lacks changes nothing. */
  abstract plusUnit(unit: Unit, amount: number): this;
  /** @internal */
  abstract withWall(epochDay: number, millisOfDay: number, nanos: number): this;
  /** @internal */
  abstract isoText(): string;

  /** Whether the type has this field. */
  isSupported(fieldType: DateTimeFieldType): boolean {
    return (isDateField(fieldIdOf(fieldType)) ? this.wallDay() : this.wallTime()) !== null;
  }

  /** The value of a field. Throws if the type lacks it. */
  get(fieldType: DateTimeFieldType): number {
    if (this.isSupported(fieldType)) return this.field(fieldType.id);
    throw new IllegalArgumentError(`A ${this[Symbol.toStringTag]} has no ${fieldType.getName()}`);
  }

  /** Adds the period's parts one by one, largest first. Parts that the type lacks are ignored. */
  plus(period: Period): this {
    return this.plusPeriod(period, 1);
  }

  /** Takes away the period's parts one by one, largest first. */
  minus(period: Period): this {
    return this.plusPeriod(period, -1);
  }

  /** -1, 0 or 1 as this is before, at or after `other`, which must be of the same type. */
  compareTo(other: this): number {
    const name = this[Symbol.toStringTag];
    if (!(other instanceof Moment) || other[Symbol.toStringTag] !== name) {
      throw wrongType("The other value", `a ${name}`, other);
    }
    return Math.sign(this.orderMillis() - other.orderMillis() || this.nanos - other.nanos);
  }

  /** Whether this is before `other`. */
  isBefore(other: this): boolean {
    return this.compareTo(other) < 0;
  }

  /** Whether this is after `other`. */
  isAfter(other: this): boolean {
    return this.compareTo(other) > 0;
  }

  /** Whether neither is before the other. Unlike `equals`, it ignores zones. */
  isEqual(other: this): boolean {
    return this.compareTo(other) === 0;
  }

  /** Whether `other` is the same value of the same type. */
  equals(other: unknown): boolean {
    const isAlike =
      other instanceof Moment && other[Symbol.toStringTag] === this[Symbol.toStringTag];
    return isAlike && this.isEqual(other as this);
  }

  /**
   * The ISO 8601 text, or the text in a format.
   * @example date.toString("d MMMM yyyy", "de") // 25 Dezember 2023
   */
  toString<const F>(format?: Checked<F, string | Formatter>, locale?: LocaleLike): string {
    if (format === undefined) return this.isoText();
    const layout = format instanceof Formatter ? format.layout : legalLayout(format);
    return this.print(layout, settingsOf(format, locale === undefined ? undefined : { locale }));
  }

  /** A number that orders values for `<` and `>`, and otherwise the text. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.orderMillis() + this.nanos / NANOS_PER_MILLI : this.isoText();
  }

  /** @internal */
  print(layout: Layout, settings: Settings): string {
    return printLocal(layout, settings, this, this.wallDay(), this.wallTime(), this.nanos);
  }

  /** @internal */
  field(id: FieldId): number {
    return fieldValue(id, this.wallDay() ?? 0, this.wallTime() ?? 0);
  }

  /** @internal */
  withField(id: FieldId, value: number): this {
    const field = FIELDS[id];
    const [day, millis] = [this.wallDay() ?? 0, this.wallTime() ?? 0];
    const checked = checkField(id, value, field.maxAt?.(day));
    if (isDateField(id)) return this.withWall(field.set(day, checked), millis, this.nanos);
    return this.withWall(
      day,
      field.set(millis, checked),
      id === FieldId.MillisOfSecond ? 0 : this.nanos,
    );
  }

  /** @internal */
  shift(unit: Unit, amount: number, sign: number): this {
    return this.plusUnit(unit, sign * checkInteger("The amount", amount));
  }

  /** @internal */
  plusPeriod(period: Period, times: number): this {
    if (!(period instanceof Period)) throw wrongType("The amount", "a Period", period);
    return period
      .parts()
      .reduce((sum, amount, unit) => (amount ? sum.plusUnit(unit, amount * times) : sum), this);
  }
}
