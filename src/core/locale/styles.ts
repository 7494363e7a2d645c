// A locale's date and time styles, learnt from what `Intl` prints.

import { HOUR_MILLIS, MINUTE_MILLIS } from "../gregorian/iso";
import { type NameKind, namesOf, sampleInstants } from "./names";
import { intlFormat, partAt, plainSpaces } from "./tag";

export type StyleWidth = "short" | "medium" | "long" | "full" | undefined;

/** Periods such as "early morning" and "evening", which some locales use in place of AM and PM. */
export interface DayPeriods {
  nameAt(millisOfDay: number): string;
  /** Each name, with 0 if it is used before noon and 1 if after. */
  readonly halves: readonly (readonly [string, number])[];
}

export interface StyleItem {
  /** Pattern letters, or literal text if `isLiteral`. */
  readonly text: string;
  readonly isLiteral?: boolean;
  /** The style's own names, which need not be any of the locale's usual forms. */
  readonly names?: readonly string[];
  readonly dayPeriods?: DayPeriods;
}

// Every number has one digit here, so that padding shows.
const SAMPLE = Date.UTC(2003, 1, 3, 4, 5, 6);
const HOUR_LETTERS: Record<string, string> = { h11: "K", h12: "h", h23: "H", h24: "k" };

function dayPeriodItem(format: Intl.DateTimeFormat): StyleItem {
  const nameAt = (millisOfDay: number): string => partAt(format, "dayPeriod", millisOfDay);
  // Noon may have a name to itself, so each hour is asked at its start and a minute on.
  const halves = Array.from({ length: 48 }, (_, index): [string, number] => [
    nameAt((index >> 1) * HOUR_MILLIS + (index & 1) * MINUTE_MILLIS),
    index < 24 ? 0 : 1,
  ]);
  const names = [...new Set(halves.map(([name]) => name))];
  return names.length === 2 ? { text: "a", names } : { text: "a", dayPeriods: { nameAt, halves } };
}

export function styleItems(locale: string, options: Intl.DateTimeFormatOptions): StyleItem[] {
  const format = intlFormat(locale, options);
  // Galician's full style has the wrong year in other calendars, and `formatToParts` aborts Node on it.
  if (options.calendar === "japanese" && format.format(SAMPLE).includes("2003"))
    return styleItems(locale, { ...options, calendar: "gregory" });
  const parts = format.formatToParts(SAMPLE);
  const named = (kind: NameKind, letter: string): StyleItem => {
    const names = sampleInstants(kind).map((at) => partAt(format, kind, at));
    if (kind === "era") return { text: letter, names };
    const { long, longAlone } = namesOf(locale, kind);
    const isLong = names.every((name, at) => name === long[at] || name === longAlone[at]);
    return { text: letter.repeat(isLong ? 4 : 3), names };
  };
  return parts.map(({ type, value }): StyleItem => {
    const number = (letter: string): StyleItem => ({ text: letter.repeat(value.length) });
    switch (type) {
      case "year":
        if (value.length === 2 && !options.calendar) return { text: "yy" };
        return { text: parts.some((part) => part.type === "era") ? "Y" : "y" };
      case "month":
        return /^\d+$/.test(value) ? number("M") : named(type, "M");
      case "day":
        return number("d");
      case "weekday":
        return named(type, "E");
      case "era":
        return options.calendar ? { text: "G" } : named(type, "G");
      case "dayPeriod":
        return dayPeriodItem(format);
      case "hour":
        return number(HOUR_LETTERS[format.resolvedOptions().hourCycle ?? "h23"]);
      case "minute":
        return number("m");
      case "second":
        return number("s");
      case "timeZoneName":
        return { text: options.timeStyle === "full" ? "zzzz" : "z" };
      default:
        return { text: plainSpaces(value), isLiteral: true };
    }
  });
}
