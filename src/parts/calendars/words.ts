// A calendar's names for its months and eras in a locale, learnt from `Intl`.

import { DAY_MILLIS } from "../../core/gregorian/iso";
import { tidy } from "../../core/engine/reading/tidy";
import { intlFormat, partAt } from "../../core/locale/tag";
import { cached } from "../../core/util/cache";
import { type Calendar, calendarById, type Era } from "./calendar";

const WIDTHS = ["long", "short", "narrow"] as const;

/** In these languages an era's name is enough to tell the calendar. */
export const HOMES: readonly (readonly [id: string, locale: string])[] = [
  ["japanese", "ja"],
  ["roc", "zh-TW"],
  ["roc", "zh-CN"],
  ["buddhist", "th"],
];

/** A day in each era or each month. */
function sampleDays(calendar: Calendar, type: "era" | "month"): number[] {
  if (type === "era")
    return calendar.eras.map(({ start }) => (calendar.eras.length > 1 ? start : 0));
  return Array.from({ length: 12 }, (_, month) =>
    calendar.epochDayOf(calendar.eras[0], 1440, month + 1, 15),
  );
}

/** The key is the calendar, the locale, "era" or "month", the width and whether a day stands by. */
const learnt: (key: string) => readonly string[] = cached(256, (key: string) => {
  const [id, locale, type, width, day] = key.split(" ") as [
    string,
    string,
    "era" | "month",
    string,
    string,
  ];
  const format = intlFormat(locale, {
    calendar: id,
    [type]: width,
    ...(day ? { day: "numeric", year: "numeric" } : {}),
  });
  return sampleDays(calendarById(id), type).map((epochDay) =>
    partAt(format, type, epochDay * DAY_MILLIS),
  );
});

export function calendarNames(
  { id }: Calendar,
  locale: string,
  type: "era" | "month",
  width: (typeof WIDTHS)[number],
  hasDay: boolean,
): readonly string[] {
  return learnt(`${id} ${locale} ${type} ${width} ${hasDay ? "day" : ""}`);
}

/** People leave out the marks of Arabic script, type its yeh and kaf in two ways, and vary apostrophes. */
function folded(name: string): string {
  return name
    .toLowerCase()
    .replace(/[\u064b-\u0655.]/g, "")
    .replace(/[يى]/g, "ی")
    .replace(/ك/g, "ک")
    .replace(/[ʻʼ’]/g, "'");
}

const VARIANTS: Readonly<Record<string, string | undefined>> = {
  ی: "[یيى]",
  ک: "[کك]",
  "'": "['ʻʼ’]",
};
/** Scripts that are written with no spaces have no ends of words to look for. */
const LETTER = "[^\\P{L}\\p{sc=Han}\\p{sc=Thai}]";

/** Finds names in a text. */
export class Words<Meaning> {
  /** Matches any one of them. */
  readonly source: string;
  private readonly meanings: Map<string, Meaning | undefined> = new Map();

  constructor(
    names: readonly (readonly [string, Meaning])[],
    isSame: (a: Meaning, b: Meaning) => boolean = Object.is,
  ) {
    for (const [name, meaning] of names.filter(
      ([text]) => /\p{L}/u.test(text) && !/^\d/.test(text),
    )) {
      const key = folded(tidy(name));
      const isClear =
        !this.meanings.has(key) ||
        (this.meanings.get(key) !== undefined && isSame(this.meanings.get(key)!, meaning));
      this.meanings.set(key, isClear ? meaning : undefined);
    }
    const spelt = [...this.meanings.keys()]
      .sort((a, b) => b.length - a.length)
      .map((key) =>
        [...key]
          .map((char) => VARIANTS[char] ?? char.replace(/[\\^$*+?()[\]{}|/]/, "\\$&"))
          .join("[\\u064b-\\u0655.]*"),
      );
    this.source = `(?<!${LETTER})(?:${spelt.join("|") || "$^"})[\\u064b-\\u0655]*(?!${LETTER})`;
  }

  meaningOf(name: string): Meaning | undefined {
    return this.meanings.get(folded(name));
  }
}

export interface NamedEra {
  readonly calendar: Calendar;
  readonly era: Era;
}

export function eraNames(
  calendar: Calendar,
  locale: string,
  takesLetters: boolean,
): [string, NamedEra][] {
  return WIDTHS.flatMap((width) =>
    calendarNames(calendar, locale, "era", width, true).map((name, index): [string, NamedEra] => [
      name,
      { calendar, era: calendar.eras[index] },
    ]),
  ).filter(([name]) => takesLetters || !/^[a-z]+$/i.test(name));
}

export function monthNames(calendar: Calendar, locale: string): [string, number][] {
  const forms = [true, false].flatMap((hasDay) =>
    WIDTHS.slice(0, 2).map((width) => calendarNames(calendar, locale, "month", width, hasDay)),
  );
  return forms.flatMap((names) => names.map((name, index): [string, number] => [name, index + 1]));
}
