// A date or time as `Intl` prints it for people.

import { Has } from "../gregorian/field-set";
import { type DateTimeZone, offsetAt } from "../zone/date-time-zone";
import { rulesOf } from "../zone/ids";
import { offsetText } from "../zone/offset-text";
import { partAt } from "./tag";

/** One locale or several, as `Intl` takes them. */
export type Locales = Intl.LocalesArgument;
/** The options of `Intl.DateTimeFormat`. */
export type IntlOptions = Intl.DateTimeFormatOptions;

/** A wall clock, which no `timeZone` may move, and which has no zone to name. */
export function localText(
  wallMillis: number,
  fields: Has,
  locales: Locales,
  options: IntlOptions = {},
): string {
  const [hasDate, hasTime] = [fields & Has.Date, fields & Has.Time];
  const timeStyle = options.timeStyle && (options.timeStyle === "short" ? "short" : "medium");
  const method = !hasTime
    ? "toLocaleDateString"
    : hasDate
      ? "toLocaleString"
      : "toLocaleTimeString";
  checkLacksNone(
    hasTime ? (hasDate ? [] : DATE_KEYS) : TIME_KEYS,
    hasTime ? "date" : "time of day",
    options,
  );
  return new Date(wallMillis)[method](locales, {
    ...options,
    timeStyle,
    timeZone: "UTC",
    timeZoneName: undefined,
  });
}

function checkLacksNone(
  keys: readonly (keyof IntlOptions)[],
  what: string,
  options: IntlOptions,
): void {
  const lacked = keys.find((key) => options[key] !== undefined);
  if (lacked) throw new TypeError(`Cannot use the option ${lacked}: the value has no ${what}`);
}

/** A run of days, each given as its midnight in UTC. */
export function daysText(
  first: number,
  last: number,
  locales: Locales,
  options: IntlOptions = {},
): string {
  checkLacksNone(TIME_KEYS, "time of day", options);
  const inUtc = { ...options, timeZone: "UTC", timeZoneName: undefined };
  return new Intl.DateTimeFormat(locales, inUtc).formatRange(first, last);
}

/** From one instant to another. As for a `Date`, the default is to show both the date and the time. */
export function rangePrinter(start: number, end: number, locales: Locales): Printer {
  return (later, options) => {
    const choosesFields = [...DATE_KEYS, ...TIME_KEYS].some(
      (key) => key !== "era" && options[key] !== undefined,
    );
    const all = {
      year: "numeric",
      month: "numeric",
      day: "numeric",
      hour: "numeric",
      minute: "numeric",
      second: "numeric",
    } as const;
    return new Intl.DateTimeFormat(
      locales,
      choosesFields ? options : { ...options, ...all },
    ).formatRange(start + later, end + later);
  };
}

const DATE_KEYS = ["dateStyle", "era", "year", "month", "day", "weekday"] as const;
const TIME_KEYS = [
  "timeStyle",
  "dayPeriod",
  "hour",
  "minute",
  "second",
  "fractionalSecondDigits",
] as const;

/** The text of something that is `later` milliseconds later, with these options. */
export type Printer = (later: number, options: IntlOptions) => string;

/** What `print` gives in a zone, unless the options name another. `epochMillis` says which offset the zone has. */
export function textInZone(
  print: Printer,
  epochMillis: number,
  zone: DateTimeZone,
  locales: Locales,
  options: IntlOptions = {},
): string {
  const timeZone = options.timeZone ?? (rulesOf(zone.getID()) && zone.getID());
  if (timeZone !== null) return print(0, { ...options, timeZone });
  // Not every `Intl` takes an offset for a zone, so the wall clock is printed as UTC, and renamed.
  const offset = offsetAt(zone, epochMillis);
  const inUtc = { ...options, timeZone: "UTC" };
  const text = print(offset, inUtc);
  if (!options.timeZoneName && options.timeStyle !== "long" && options.timeStyle !== "full")
    return text;
  // From a formatter of its own, since `formatToParts` aborts Node with some options in Scottish Gaelic.
  const timeZoneName = options.timeZoneName ?? (options.timeStyle === "full" ? "long" : "short");
  const { numberingSystem } = options;
  const ofName = { timeZone: "UTC", hour: "numeric", timeZoneName, numberingSystem } as const;
  const name = partAt(new Intl.DateTimeFormat(locales, ofName), "timeZoneName", 0);
  return text.replaceAll(name, `GMT${offsetText(offset)}`);
}
