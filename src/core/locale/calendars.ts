// Tells a year of a locale's own calendar, such as the Thai 2567, from a Gregorian one.

import { cached } from "../util/cache";
import { DEFAULT_LOCALE, intlFormat } from "./tag";

const NAMES: Record<string, string | undefined> = { roc: "Minguo", islamic: "Islamic" };

/** The id and the name of the locale's calendar, and its year in 2025. */
export const calendarOf: (locale: string) => { id: string; name: string; year: number } = cached(
  64,
  (locale: string) => {
    // Versions of ICU differ on Saudi Arabia, whose own years people write in any case.
    const isSaudi = /^ar-(?:Arab-)?SA\b(?!.*-ca-)/.test(locale);
    const format = intlFormat(locale, {
      calendar: isSaudi ? "islamic-umalqura" : undefined,
      year: "numeric",
    });
    const id = format.resolvedOptions().calendar;
    const [kind] = id.split("-");
    const year = Number(/\d+/.exec(format.format(Date.UTC(2025, 6)))?.[0]);
    return { id, name: NAMES[kind] ?? kind[0].toUpperCase() + kind.slice(1), year };
  },
);

/** The years that are taken as Gregorian in every locale. */
export const FIRST_PLAIN_YEAR = 1700;
export const LAST_PLAIN_YEAR = 2300;

/** The locale's own calendar, if a year that is not plain is near the present in that one. */
export function calendarOfYear(locale: string, year: number): string | null {
  if (locale === DEFAULT_LOCALE || year < 1) return null;
  const own = calendarOf(locale);
  return own.year !== 2025 && Math.abs(year - own.year) <= 200 ? own.name : null;
}

/** The calendar that the tag itself names, as `th-u-ca-buddhist` does, unless its years are ours. */
export function calendarOfTag(locale: string): string | null {
  return locale.includes("-ca-") && calendarOf(locale).year !== 2025
    ? calendarOf(locale).name
    : null;
}
