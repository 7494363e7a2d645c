import { isoPeriod } from "../../core/engine/layouts/iso/print";
import type { ParseOptions } from "../../core/engine/settings/options";
import { IllegalArgumentError, UnsupportedOperationError } from "../../core/errors";
import { SECOND_MILLIS } from "../../core/gregorian/iso";
import {
  balanced,
  lengthOf,
  MAX_PART,
  MIN_PART,
  partsOfLength,
  type PeriodParts,
  secondsOf,
  Unit,
  UNIT_NAMES,
} from "../../core/gregorian/units";
import { amountText, type DurationFormatOptions } from "../../core/locale/amount-text";
import type { Locales } from "../../core/locale/intl-text";
import { checkInteger, checkNothingMore, wrongType } from "../../core/util/checks";
import { DATA, type Data, ours, shareClass } from "../../core/util/copies";
import { hide } from "../../core/util/hidden";
import { PARTS, WITH_PARTS } from "../../core/util/members";
import type { DateOrTime } from "../../core/values/date-or-time";
import type { DateTime } from "../../core/values/date-time";
import { partsBetween } from "../../core/values/difference";
import { checkAlike, dateOrTimeOf } from "../../core/values/field-checks";
import type { LocalDate } from "../../core/values/local-date";
import type { LocalDateTime } from "../../core/values/local-date-time";
import type { LocalTime } from "../../core/values/local-time";
import {
  type GlobalTemporal,
  makeTemporal,
  temporalAmounts,
  type TemporalDuration,
  type TemporalLike,
  type TemporalValue,
} from "../../core/values/temporal";
import { type Amounts, partsOfUnit, unitOf, type UnitOf } from "../../core/values/units";
import { TRUSTED } from "../../core/values/value";
import type { YearMonth } from "../partial/year-month";
import { partsOfAny, sorted } from "./arguments";
import { type Duration, durationOf } from "./duration";
import { readPeriod } from "./lazy";
import { PeriodUnits } from "./period-units";

const WRITTEN = "#written";

function partsOfArguments(args: readonly unknown[]): readonly unknown[] {
  const [first, second, third] = args;
  if (first === TRUSTED) return second as PeriodParts;
  if (typeof first === "string" && args.length === 1) return Period.parse(first)[PARTS];
  const start = dateOrTimeOf(first);
  if (!start) return args.slice(0, Unit.Nanos);
  checkNothingMore("new Period", args.slice(3));
  return partsBetween(
    start,
    checkAlike(start, second),
    third === undefined ? undefined : checkUnits(start, third),
  );
}

function checkUnits(value: DateOrTime, names: unknown): Unit[] {
  if (!Array.isArray(names) || names.length === 0)
    throw wrongType("The units", 'an array such as ["months", "days"]', names);
  if (names.includes("quarters"))
    throw new IllegalArgumentError("A Period has no quarters: ask for months");
  return names.map((name) => unitOf(value, name)[0]);
}

function checkParts(given: readonly unknown[]): PeriodParts {
  const nanos = (given[Unit.Nanos] ?? 0) as number;
  const parts = UNIT_NAMES.map((name, unit) =>
    checkInteger(name, given[unit] === undefined ? 0 : given[unit], MIN_PART, MAX_PART),
  );
  parts.push(...balanced(parts.pop()!, nanos));
  checkInteger("seconds", Math.trunc(secondsOf(parts)[0] / SECOND_MILLIS), MIN_PART, MAX_PART);
  return parts;
}

/** An amount in calendar units, such as a month and two days, whose length depends on its start. */
export class Period extends PeriodUnits {
  static {
    shareClass(this, "Period", (...parts: number[]) => periodOf(parts));
  }

  /** @internal Seconds and finer parts are one length here, so that equal text is an equal value. */
  readonly [WRITTEN]: readonly number[];
  /** @internal */
  readonly [PARTS]!: PeriodParts;

  /** A period of these parts, each a whole number that may be negative. */
  constructor(
    years?: number,
    months?: number,
    weeks?: number,
    days?: number,
    hours?: number,
    minutes?: number,
    seconds?: number,
    millis?: number,
  );
  /** The period of ISO 8601 text. */
  constructor(text: string);
  /** The period from one date or time to another of its type, in as many of each unit as fit. With `units`, it has only those, and drops the rest. */
  constructor(
    ...ends:
      | [start: DateTime, end: DateTime, units?: readonly UnitOf<DateTime>[]]
      | [start: LocalDate, end: LocalDate, units?: readonly UnitOf<LocalDate>[]]
      | [start: LocalTime, end: LocalTime, units?: readonly UnitOf<LocalTime>[]]
      | [start: LocalDateTime, end: LocalDateTime, units?: readonly UnitOf<LocalDateTime>[]]
      | [start: YearMonth, end: YearMonth, units?: readonly UnitOf<YearMonth>[]]
  );
  /** @internal */
  constructor(trusted: typeof TRUSTED, parts: PeriodParts);
  constructor(...args: unknown[]) {
    super();
    const parts = checkParts(partsOfArguments(args));
    hide(this as Period, PARTS, parts);
    this[WRITTEN] = Object.freeze([...parts.slice(0, Unit.Seconds), ...secondsOf(parts)]);
    Object.freeze(this);
  }

  /** A period of so many years. */
  static years(years: number): Period {
    return periodOf(partsOfUnit(Unit.Years, years));
  }

  /** A period of so many months. */
  static months(months: number): Period {
    return periodOf(partsOfUnit(Unit.Months, months));
  }

  /** A period of so many weeks. */
  static weeks(weeks: number): Period {
    return periodOf(partsOfUnit(Unit.Weeks, weeks));
  }

  /** A period of so many days. */
  static days(days: number): Period {
    return periodOf(partsOfUnit(Unit.Days, days));
  }

  /** A period of so many hours. */
  static hours(hours: number): Period {
    return periodOf(partsOfUnit(Unit.Hours, hours));
  }

  /** A period of so many minutes. */
  static minutes(minutes: number): Period {
    return periodOf(partsOfUnit(Unit.Minutes, minutes));
  }

  /** A period of so many seconds. */
  static seconds(seconds: number): Period {
    return periodOf(partsOfUnit(Unit.Seconds, seconds));
  }

  /** A period of so many milliseconds. */
  static millis(millis: number): Period {
    return periodOf(partsOfUnit(Unit.Millis, millis));
  }

  /** Reads ISO 8601 text such as `P1Y2M3W4DT5H6M7.008S`. */
  static parse(
    text: string,
    format?: "auto" | "iso" | ParseOptions,
    options?: ParseOptions,
  ): Period;
  /** The same for ISO 8601 text alone, which can be passed to `map`. */
  static parse(this: void, text: string): Period;
  static parse(text: string, format?: unknown, options?: unknown): Period {
    return periodOf(readPeriod(text, ...sorted(format, options))!);
  }

  /** The period of amounts such as `{ days: 1, hours: 2 }`, or of a `Temporal.Duration`. */
  static from(amounts: Amounts | TemporalDuration): Period {
    return periodOf(partsOfAny(amounts));
  }

  get [Symbol.toStringTag](): "Period" {
    return "Period";
  }

  /** Each part so many times as large. */
  multipliedBy(factor: number): Period {
    checkInteger("The factor", factor);
    return periodOf(this[PARTS].map((amount) => amount * factor));
  }

  /** The same in the largest units, with years of 12 months, weeks of 7 days and days of 24 hours. */
  normalizedStandard(): Period;
  normalizedStandard(...more: unknown[]): Period {
    checkNothingMore("normalizedStandard", more);
    const [years, months, ...rest] = this[PARTS];
    const allMonths = years * 12 + months;
    const [, , ...finer] = partsOfLength(lengthOf([0, 0, ...rest]), Unit.Weeks);
    return periodOf([Math.trunc(allMonths / 12), allMonths % 12, ...finer]);
  }

  /** The period with the sign of each part turned. */
  negated(): Period {
    return this.multipliedBy(-1);
  }

  /** The length, with days of 24 hours. Throws if there are years or months. */
  toStandardDuration(): Duration {
    if (this.getYears() === 0 && this.getMonths() === 0) return durationOf(lengthOf(this[PARTS]));
    throw new UnsupportedOperationError(
      `${this.toString()} has no standard length: years and months vary`,
    );
  }

  /** A `Temporal.Duration`, from the global `Temporal` or the one given. Its parts share one sign. */
  toTemporal<T extends TemporalLike = GlobalTemporal>(temporal?: T): TemporalValue<T, "Duration"> {
    return makeTemporal(temporal, "Duration", ...temporalAmounts(this[PARTS]));
  }

  /** Whether `other` is a period with the same text. One day is not 24 hours. */
  equals(other: unknown): boolean {
    return (
      other instanceof Period &&
      this[WRITTEN].every((amount, unit) => amount === ours(other)[WRITTEN][unit])
    );
  }

  /** The ISO 8601 text, which `Period.parse` reads back. */
  toString(): string;
  toString(...more: unknown[]): string {
    checkNothingMore("toString", more);
    return isoPeriod(this[PARTS]);
  }

  /**
   * In words, with the options of `Intl.DurationFormat`, by default in the host's language.
   * @example Period.from({ years: 1, months: 2 }).toLocaleString("en", { style: "long" }) // 1 year, 2 months
   */
  override toLocaleString(locales?: Locales, options?: DurationFormatOptions): string {
    return amountText(temporalAmounts(this[PARTS]), locales, options);
  }

  /** @internal */
  [WITH_PARTS](parts: PeriodParts): Period {
    return periodOf(parts);
  }

  /** The text, for joining strings. Periods have no order, so `<` and `>` throw. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== "number") return this.toString();
    throw new TypeError(
      "A Period has no number and no order, since months and days vary: compare toStandardDuration()",
    );
  }

  /** @internal */
  [DATA](): Data {
    return ["Period", ...this[PARTS]];
  }
}

/** @internal */
export function periodOf(parts: PeriodParts): Period {
  return new Period(TRUSTED, parts);
}
