import { Formatter, settingsOfFormatter, SETUP } from "../engine/layouts/formatter";
import { Layout } from "../engine/layouts/layout";
import { printInstant } from "../engine/print";
import { Target } from "../engine/reading/target";
import { currentYear } from "../engine/settings/clock";
import { defaults } from "../engine/settings/configuration";
import type { DateOrder, ParseOptions } from "../engine/settings/options";
import type { Mode } from "../engine/settings/rules";
import { type Settings, USUAL_YEAR, withOptions } from "../engine/settings/settings";
import type { LocaleLike } from "../locale/tag";
import { checkInteger, checkNothingMore } from "../util/checks";
import { shareClass } from "../util/copies";
import { INSPECT } from "../util/inspect";
import { PRINT } from "../util/members";
import type { DateOrTime } from "../values/date-or-time";
import { type DateTime, dateTimeOf } from "../values/date-time";
import { outOfYears } from "../values/field-checks";
import { type LocalDate, localDateOf } from "../values/local-date";
import { type LocalDateTime, localDateTimeOf } from "../values/local-date-time";
import { type LocalTime, localTimeOf } from "../values/local-time";
import { readOrThrow } from "../values/reading";
import { DateTimeZone, defaultZone, type ZoneLike } from "../zone/date-time-zone";
import { type Disambiguation, isInstantInRange } from "../zone/wall-clock";
import {
  checkPrintable,
  type DateTimeParser,
  type DateTimePrinter,
  layoutOfBoth,
  publicParser,
  publicPrinter,
} from "./extension";

/**
 * Prints and parses in one format. It is immutable: each `with…` method returns a copy, and `null`
 * puts a setting back to its default. Get one from `DateTimeFormat`, `ISODateTimeFormat` or a builder.
 */
export class DateTimeFormatter extends Formatter {
  static {
    shareClass(this, "DateTimeFormatter");
  }

  /** The formatter of a printer and a parser. With `null` for one, it only does the other's work. */
  constructor(printer: DateTimePrinter | null, parser: DateTimeParser | null);
  /** @internal */
  constructor(layout: Layout, options?: Partial<Settings>);
  constructor(first: unknown, second?: unknown) {
    const isOurs = first instanceof Layout;
    super(isOurs ? first : layoutOfBoth(first, second), isOurs ? (second ?? {}) : {});
    Object.freeze(this);
  }

  /** The text of a value, or of an instant in epoch milliseconds. */
  print(value: DateOrTime | number): string;
  print(value: DateOrTime | number, extra?: unknown, next?: unknown): string {
    if (extra !== undefined) checkNothingMore("print", [extra, next], WITH_METHODS);
    const settings = settingsOfFormatter(this);
    const { layout } = this[SETUP];
    if (typeof value !== "number") return checkPrintable(value)[PRINT](layout, settings);
    const zone = settings.zone ?? defaultZone();
    if (!isInstantInRange(zone, checkInteger("The epoch millis", value))) throw outOfYears();
    return printInstant(layout, settings, value, value, 0, zone);
  }

  /** Reads an instant and its zone. */
  parseDateTime(text: string): DateTime;
  parseDateTime(text: string, ...more: unknown[]): DateTime {
    checkNothingMore("parseDateTime", more, WITH_METHODS);
    return dateTimeOf(readOrThrow(Target.DateTime, text, this));
  }

  /** Reads a date, ignoring any time, offset and zone. */
  parseLocalDate(text: string): LocalDate;
  parseLocalDate(text: string, ...more: unknown[]): LocalDate {
    checkNothingMore("parseLocalDate", more, WITH_METHODS);
    return localDateOf(readOrThrow(Target.LocalDate, text, this));
  }

  /** Reads a time of day, ignoring any date, offset and zone. */
  parseLocalTime(text: string): LocalTime;
  parseLocalTime(text: string, ...more: unknown[]): LocalTime {
    checkNothingMore("parseLocalTime", more, WITH_METHODS);
    return localTimeOf(readOrThrow(Target.LocalTime, text, this));
  }

  /** Reads a date and time of day, ignoring any offset and zone. */
  parseLocalDateTime(text: string): LocalDateTime;
  parseLocalDateTime(text: string, ...more: unknown[]): LocalDateTime {
    checkNothingMore("parseLocalDateTime", more, WITH_METHODS);
    return localDateTimeOf(readOrThrow(Target.LocalDateTime, text, this));
  }

  /** Reads an instant as epoch milliseconds. */
  parseMillis(text: string): number;
  parseMillis(text: string, ...more: unknown[]): number {
    checkNothingMore("parseMillis", more, WITH_METHODS);
    return readOrThrow(Target.DateTime, text, this).result.epochMillis;
  }

  /** Sets the zone to print in, of text that names none, and of results. Undoes `withOffsetParsed`. */
  withZone(zone: ZoneLike | null): DateTimeFormatter {
    return withOption(this, "zone", zone, zone === null ? {} : { offsetParsed: undefined });
  }

  /** The same as `withZone(DateTimeZone.UTC)`. */
  withZoneUTC(): DateTimeFormatter {
    return this.withZone(DateTimeZone.UTC);
  }

  /** Makes results keep the offset in the text as their zone. Undoes `withZone`. */
  withOffsetParsed(offsetParsed: boolean = true): DateTimeFormatter {
    return withOption(this, "offsetParsed", offsetParsed, offsetParsed ? { zone: undefined } : {});
  }

  /** Sets the language of names and styles. */
  withLocale(locale: LocaleLike | null): DateTimeFormatter {
    return withOption(this, "locale", locale);
  }

  /** Sets how tolerant reading is. */
  withMode(mode: Mode | null): DateTimeFormatter {
    return withOption(this, "mode", mode);
  }

  /** Makes two-digit years fall in `pivotYear` − 50 to `pivotYear` + 49. */
  withPivotYear(pivotYear: number | "past" | null): DateTimeFormatter {
    return withOption(this, "pivotYear", pivotYear);
  }

  /** Sets the year of text that has a month or day but no year. */
  withDefaultYear(defaultYear: number | "recent" | null): DateTimeFormatter {
    return withOption(this, "defaultYear", defaultYear);
  }

  /** Sets the order of the numbers in a date, for `"auto"`. */
  withDateOrder(dateOrder: DateOrder | null): DateTimeFormatter {
    return withOption(this, "dateOrder", dateOrder);
  }

  /** Sets what becomes of a local time that the zone skips or repeats. */
  withDisambiguation(disambiguation: Disambiguation | null): DateTimeFormatter {
    return withOption(this, "disambiguation", disambiguation);
  }

  /** Sets more zone abbreviations, as `{ IST: "+05:30" }`. */
  withZoneNames(zoneNames: Readonly<Record<string, ZoneLike>> | null): DateTimeFormatter {
    return withOption(this, "zoneNames", zoneNames);
  }

  /** Sets the calendar to read and print in, by `Intl`'s id. It needs `implicit-time/calendars`. */
  withCalendar(calendar: string | null): DateTimeFormatter {
    return withOption(this, "calendar", calendar);
  }

  /** The zone that was set, or `null`. */
  getZone(): DateTimeZone | null {
    return this[SETUP].options.zone ?? null;
  }

  /** Whether results keep the offset in the text. */
  isOffsetParsed(): boolean {
    return settingsOfFormatter(this).offsetParsed;
  }

  /** The tag of the locale that was set, or `null`. */
  getLocale(): string | null {
    return this[SETUP].options.locale ?? null;
  }

  /** The mode in effect. */
  getMode(): Mode {
    return settingsOfFormatter(this).mode;
  }

  /** The pivot year that was set, or `null`. For `"past"` it is that of the last hundred years. */
  getPivotYear(): number | null {
    const { pivotYear = null } = this[SETUP].options;
    return pivotYear === "past" ? currentYear() - 49 : pivotYear;
  }

  /** The default year in effect. For `"recent"` it is this year. */
  getDefaultYear(): number {
    const { defaultYear = USUAL_YEAR } = settingsOfFormatter(this);
    return defaultYear === "recent" ? currentYear() : defaultYear;
  }

  /** The date order that was set, or `null`. */
  getDateOrder(): DateOrder | null {
    return this[SETUP].options.dateOrder ?? null;
  }

  /** The disambiguation that was set, or `null`. */
  getDisambiguation(): Disambiguation | null {
    return this[SETUP].options.disambiguation ?? null;
  }

  /** The abbreviations that were set, or `null`. */
  getZoneNames(): Readonly<Record<string, DateTimeZone>> | null {
    return this[SETUP].options.zoneNames ?? null;
  }

  /** The parser, for a builder, or `null` if it only prints. It has none of the settings. */
  getParser(): DateTimeParser | null {
    return publicParser(this[SETUP].layout, settingsOfFormatter(this));
  }

  /** The printer, for a builder, or `null` if it only parses. It has none of the settings. */
  getPrinter(): DateTimePrinter | null {
    return publicPrinter(this[SETUP].layout);
  }

  /** @internal */
  [INSPECT](): string {
    return `DateTimeFormatter ${this[SETUP].layout.pattern ?? this[SETUP].layout.name ?? ""}`.trimEnd();
  }
}

function withOption(
  formatter: DateTimeFormatter,
  name: keyof ParseOptions,
  value: unknown,
  undone: Partial<Settings> = {},
): DateTimeFormatter {
  const { layout, options } = formatter[SETUP];
  const checked =
    value === null || value === undefined
      ? undefined
      : withOptions(defaults(), { [name]: value })[name];
  return new DateTimeFormatter(layout, { ...options, ...undone, [name]: checked });
}

/** @internal The advice for a locale or a zone that is passed where a formatter is made or used. */
export const WITH_METHODS = "call the formatter's withLocale, withZone and their like";
