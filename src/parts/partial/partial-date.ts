import type { Layout } from "../../core/engine/layouts/layout";
import { cannotPrint } from "../../core/engine/layouts/whole";
import type { Settings } from "../../core/engine/settings/settings";
import { IllegalArgumentError } from "../../core/errors";
import { Has } from "../../core/gregorian/field-set";
import { FieldId } from "../../core/gregorian/fields";
import { dateOf, DAY_MILLIS } from "../../core/gregorian/iso";
import { Unit } from "../../core/gregorian/units";
import type { IntlOptions, Locales } from "../../core/locale/intl-text";
import { checkChoice } from "../../core/util/checks";
import {
  EPOCH_DAY,
  FIELD_SET,
  ISO_TEXT,
  NANOS,
  ORDER_MILLIS,
  PRINT,
  WALL_DAY,
  WALL_TIME,
  WITH_FIELD,
} from "../../core/util/members";
import { quote } from "../../core/util/quote";
import { shift } from "../../core/values/arithmetic";
import { DateOrTime } from "../../core/values/date-or-time";
import { DateTime } from "../../core/values/date-time";
import { dateOrTimeOf } from "../../core/values/field-checks";
import { LocalDate } from "../../core/values/local-date";
import { TRUSTED } from "../../core/values/value";
import type { ZoneLike } from "../../core/zone/date-time-zone";

const MONTH_WIDTHS = { short: "numeric", medium: "short", long: "long", full: "long" } as const;

/** What a date that lacks its day or its year has. It keeps some day that has its fields. */
export abstract class PartialDate extends DateOrTime {
  /** @internal */
  readonly [EPOCH_DAY]: number;

  /** @internal */
  constructor(epochDay: number) {
    super();
    this[EPOCH_DAY] = epochDay;
  }

  /** The same as `getMonthOfYear()`. */
  get month(): number {
    return this.getMonthOfYear();
  }

  /** 1-12. */
  getMonthOfYear(): number {
    return dateOf(this[EPOCH_DAY]).month;
  }

  /** So many months later. */
  plusMonths(months: number): this {
    return shift(this, Unit.Months, months, 1);
  }

  /** So many months earlier. */
  minusMonths(months: number): this {
    return shift(this, Unit.Months, months, -1);
  }

  /** A copy in another month. The 31st becomes the last day of a shorter one. */
  withMonthOfYear(month: number): this {
    return this[WITH_FIELD](FieldId.MonthOfYear, month);
  }

  /** The text that `Intl.DateTimeFormat` gives for the fields that it has, always with Gregorian months. */
  override toLocaleString(locales?: Locales, { dateStyle, ...options }: IntlOptions = {}): string {
    const [other, lacked] =
      this[FIELD_SET] & Has.Year
        ? (["year", ["day", "weekday"]] as const)
        : (["day", ["year", "era", "weekday"]] as const);
    const wrong = lacked.find((key) => options[key] !== undefined);
    if (wrong)
      throw new TypeError(`Cannot use the option ${wrong}: a ${this[Symbol.toStringTag]} has none`);
    if (/^(?!gregory|iso8601|buddhist|roc|japanese)/.test(options.calendar ?? "gregory"))
      throw new TypeError(
        `A ${this[Symbol.toStringTag]} cannot be shown in a calendar that has other months`,
      );
    const month =
      MONTH_WIDTHS[
        checkChoice("dateStyle", dateStyle ?? "short", ["short", "medium", "long", "full"])
      ];
    const fields = (options.month ?? options[other]) ? {} : { month, [other]: "numeric" };
    return super.toLocaleString(locales, {
      ...fields,
      ...options,
      calendar: options.calendar ?? "gregory",
    });
  }

  /** @internal */
  get [NANOS](): number {
    return 0;
  }

  /** @internal */
  [WALL_DAY](): number {
    return this[EPOCH_DAY];
  }

  /** @internal */
  [WALL_TIME](): number {
    return 0;
  }

  /** @internal */
  [ORDER_MILLIS](): number {
    return this[EPOCH_DAY] * DAY_MILLIS;
  }

  /** @internal A named format prints a whole date, so only "iso" suits. */
  override [PRINT](layout: Layout, settings: Settings): string {
    if (layout.name === "iso") return this[ISO_TEXT]();
    if (layout.name && layout.printer) throw cannotPrint(layout.name, "it is no whole date");
    return super[PRINT](layout, settings);
  }
}

/** @internal The ISO fields of one of our dates, of a `Date` in a zone, or of one of Temporal's. */
export function dateFrom(value: unknown, zone: unknown): LocalDate {
  const own = dateOrTimeOf(value);
  const instant =
    own instanceof DateTime && typeof zone !== "number" && zone !== undefined
      ? own.withZone(zone as ZoneLike)
      : own;
  return instant && instant[FIELD_SET] & Has.DayOfYear
    ? new LocalDate(TRUSTED, instant[WALL_DAY]())
    : LocalDate.from(value as Date, zone as ZoneLike);
}

/** @internal The numbers in the text of Temporal's `PlainYearMonth` or `PlainMonthDay`, which has to be in the ISO calendar. */
export function isoTextOfTemporal(value: object): string {
  const { calendarId = "iso8601" } = value as { calendarId?: string };
  if (/^(iso8601|gregory)$/.test(calendarId))
    return (value as { toString(): string }).toString().replace(/\[.*/, "");
  throw new IllegalArgumentError(
    `The value is in the calendar ${quote(calendarId)}, whose months may not be ISO's`,
  );
}
