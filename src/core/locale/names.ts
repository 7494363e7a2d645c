// The names of months, weekdays, eras and halves of the day.

import { cached } from "../util/cache";
import { DEFAULT_LOCALE, intlFormat, partAt } from "./tag";

export type NameKind = "month" | "weekday" | "era" | "dayPeriod";

/** Each list starts at the field's least value. */
export interface Names {
  /** The forms used beside a day of the month, which many languages inflect. */
  readonly short: readonly string[];
  readonly long: readonly string[];
  readonly shortAlone: readonly string[];
  readonly longAlone: readonly string[];
}

export type NamedValue = readonly [name: string, value: number];

export function formsOf({ short, long, shortAlone, longAlone }: Names): (readonly string[])[] {
  return [short, long, shortAlone, longAlone];
}

function english(words: string): Names {
  const long = words.split(" ");
  const short = long.map((name) => name.slice(0, 3));
  return { short, long, shortAlone: short, longAlone: long };
}

export const ENGLISH: Readonly<Record<NameKind, Names>> = {
  month: english(
    "January February March April May June July August September October November December",
  ),
  weekday: english("Monday Tuesday Wednesday Thursday Friday Saturday Sunday"),
  era: english("BC AD"),
  dayPeriod: english("AM PM"),
};

/** An instant for each value of the field, in order. */
export function sampleInstants(kind: NameKind): number[] {
  const instantOf = {
    month: (index: number): number => Date.UTC(2001, index, 15),
    weekday: (index: number): number => Date.UTC(2001, 0, 1 + index),
    era: (index: number): number => Date.UTC(index ? 2001 : -2001, 0),
    dayPeriod: (index: number): number => Date.UTC(2001, 0, 1, index ? 15 : 9),
  }[kind];
  return ENGLISH[kind].long.map((_, index) => instantOf(index));
}

function isNumber(name: string): boolean {
  return /^\d+\.?$/.test(name);
}

/** Asked for a month alone, Greek gives the inflected form. Beside a year it gives the plain one. */
function monthsBesideYear(locale: string, month: "short" | "long", alone: string[]): string[] {
  const format = intlFormat(locale, { year: "numeric", month });
  return sampleInstants("month").map((at, index) => {
    // Not `formatToParts`, which with these options crashes Node 20 outright in Scottish Gaelic.
    const name = /^(\p{L}+) \d+$/u.exec(format.format(at))?.[1];
    // A name that only gained an ending is inflected for the year's sake.
    return name && !name.startsWith(alone[index]) ? name : alone[index];
  });
}

export const WIDTHS = ["short", "long"] as const;

/** The whole text, since the suffix of a month such as 12月 is a part of its own. */
export function namesAlone(locale: string, kind: NameKind, width: "short" | "long"): string[] {
  const format = intlFormat(locale, { [kind]: width });
  return sampleInstants(kind).map((at) => format.format(at));
}

function askIntl(locale: string, kind: NameKind): Names {
  const instants = sampleInstants(kind);
  const within = (options: Intl.DateTimeFormatOptions): string[] => {
    const format = intlFormat(locale, options);
    return instants.map((at, index) => partAt(format, kind, at) || ENGLISH[kind].long[index]);
  };
  if (kind === "era" || kind === "dayPeriod") {
    // Joda-Time has one form of these.
    const names = within(
      kind === "era" ? { era: "short" } : { hour: "numeric", minute: "numeric", hourCycle: "h12" },
    );
    return { short: names, long: names, shortAlone: names, longAlone: names };
  }
  const [[short, shortAlone], [long, longAlone]] = WIDTHS.map((width) => {
    const alone = namesAlone(locale, kind, width);
    const inflected = within({ day: "numeric", month: "long", [kind]: width });
    if (isNumber(inflected[0])) return [alone, alone];
    const isInflectedAlone = kind === "month" && String(alone) === String(inflected);
    return [inflected, isInflectedAlone ? monthsBesideYear(locale, width, alone) : alone];
  });
  return { short, long, shortAlone, longAlone };
}

type NameTable = Partial<Record<NameKind, Names>>;

const tableOfLanguage: (language: string) => NameTable = cached(64, (language: string) =>
  /^en(-US)?$/.test(language) ? ENGLISH : {},
);

/** Many tags come down to one language of the runtime's, and share its table. */
const tableOfTag: (locale: string) => NameTable = cached(256, (locale: string) =>
  tableOfLanguage(
    intlFormat(locale, { hour: "numeric" }).resolvedOptions().locale.replace(/-u-.*/, ""),
  ),
);

export function namesOf(locale: string, kind: NameKind): Names {
  if (locale === DEFAULT_LOCALE || locale === "en") return ENGLISH[kind];
  return (tableOfTag(locale)[kind] ??= askIntl(locale, kind));
}
