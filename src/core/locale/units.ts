// How a locale writes amounts of time, such as "2,5 Stunden".

import { cached } from "../util/cache";
import { DEFAULT_LOCALE } from "./tag";

/** By `Unit`. */
const UNITS = ["year", "month", "week", "day", "hour", "minute", "second", "millisecond"] as const;

/** Between them, these have every plural form of every language. */
const COUNTS: readonly number[] = [0, 1, 1.5, 2, 3, 5, 11, 21, 100];

export interface AmountWords {
  /** The `Unit` of each word, in small letters and without dots. A word with two meanings has -1. */
  readonly units: ReadonlyMap<string, number>;
  readonly hasDecimalComma: boolean;
  /** The word before the last item of a list. */
  readonly and: string;
}

export const amountWordsOf: (locale: string) => AmountWords = cached(32, (locale: string) => {
  const locales = [locale, DEFAULT_LOCALE];
  const units = new Map<string, number>();
  UNITS.forEach((unit, index) => {
    for (const unitDisplay of ["long", "short", "narrow"] as const) {
      const format = new Intl.NumberFormat(locales, { style: "unit", unit, unitDisplay });
      for (const parts of COUNTS.map((count) => format.formatToParts(count))) {
        const word =
          parts
            .find(({ type }) => type === "unit")
            ?.value.toLowerCase()
            .replaceAll(".", "") ?? "";
        const isClear = (units.get(word) ?? index) === index;
        if (word) units.set(word, isClear ? index : -1);
      }
    }
  });
  return {
    units,
    hasDecimalComma: new Intl.NumberFormat(locales).format(1.5).includes(","),
    and: new Intl.ListFormat(locales).format(["1", "2"]).slice(1, -1).trim(),
  };
});
