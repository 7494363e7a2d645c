// What `Intl.RelativeTimeFormat` prints in a locale, and what each phrase means.

import { tidy, tidyAndTrim } from "../../core/engine/reading/tidy";
import { dayPeriodNames } from "../../core/locale/day-periods";
import { formsOf, namesOf } from "../../core/locale/names";
import { languageOf } from "../../core/locale/other-names";
import { groupSeparator, relativeFormat } from "../../core/locale/relative";
import { smallWordsOf } from "../../core/locale/small-words";
import { cached, lazy } from "../../core/util/cache";
import { ONE } from "./words";

export type Phrase =
  /** So many of a unit from now. `count` is only the sign if the phrase has a number. */
  | { readonly kind: "count"; readonly unit: RelativeUnit; readonly count: number }
  /** A whole day, so many from today. */
  | { readonly kind: "day"; readonly count: number }
  /** `count` is from 1 for Monday. */
  | { readonly kind: "weekday"; readonly count: number }
  /** A whole week, month or the like, so many from this one. */
  | { readonly kind: "span"; readonly unit: RelativeUnit; readonly count: number }
  | { readonly kind: "unclear" };

/** What a word does in phrases. A link is such as `ago`, and a step such as `next`. */
export type WordKind = "unit" | "day" | "weekday" | "link" | "step";

const UNITS = [
  "years",
  "quarters",
  "months",
  "weeks",
  "days",
  "hours",
  "minutes",
  "seconds",
] as const;
export type RelativeUnit = (typeof UNITS)[number];

/** Between them, these have every plural form of every language. */
const COUNTS: readonly number[] = [
  0, 1, 2, 3, 4, 5, 6, 7, 10, 11, 12, 20, 21, 22, 23, 100, 101, 102, 1_000_000,
];
const STEM = 5;
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]|[\p{L}\p{M}]+/gu;
const UNCLEAR: Phrase = { kind: "unclear" };

/** Without what people vary: spaces, hyphens and dots in words, and the kind of apostrophe. */
function keyOf(text: string): string {
  return text
    .normalize()
    .replace(/ |\.|(?<=\p{L})-(?=\p{L})/gu, "")
    .replace(/[’ʼ]/g, "'");
}

export class Phrases {
  /** The words for whole days and weekdays, in small letters. */
  readonly dayWords: string[] = [];
  /** Where such a word is a time of day, as after the small word in `8 Uhr am Morgen`. */
  readonly periodsOfDay: readonly string[];
  /** Small letters are tried second, as `M` may be months where `m` is minutes. */
  private readonly exact: Map<string, Phrase> = new Map();
  private readonly inAnyCase: Map<string, Phrase> = new Map();
  private readonly number: RegExp;
  private readonly one: RegExp | undefined;
  private readonly words = lazy(() => this.sortedWords());
  /** Each phrase as it is printed. */
  private readonly printed: [text: string, Phrase][] = [];

  constructor(locale: string) {
    this.one = ONE[languageOf(locale)];
    const group = tidy(groupSeparator(locale));
    // Not next to a point or a comma, since 1.5 is neither 1 nor 5, and .5 is not 5.
    this.number = new RegExp(
      `(?<!(?<!\\p{L})[.,٫]|\\d)\\d+(?:(?:[${group}]\\d{2,3})*[${group}]\\d{3})?(?![.,٫]?\\d)`,
      "u",
    );
    for (const style of ["long", "short", "narrow"] as const) {
      const [counted, worded] = (["always", "auto"] as const).map((numeric) =>
        relativeFormat(locale, { style, numeric }),
      );
      for (const unit of UNITS) {
        for (const count of COUNTS.flatMap((size) => [size, -size]))
          this.learn(counted.format(count, unit), unit, count);
        for (let count = -3; count <= 3; count++) {
          const text = tidyAndTrim(worded.format(count, unit));
          if (text === tidyAndTrim(counted.format(count, unit))) continue;
          if (unit === "days") this.dayWords.push(text.toLowerCase());
          if (unit === "seconds") this.add(text, { kind: "count", unit, count });
          else
            this.add(
              text,
              unit === "days" ? { kind: "day", count } : { kind: "span", unit, count },
            );
        }
      }
    }
    const periods = dayPeriodNames(locale).map(([name]) => name.toLowerCase());
    const small = smallWordsOf(locale)
      .filter(([, kind]) => kind === "date" || kind === "time")
      .map(([word]) => word.toLowerCase());
    this.periodsOfDay = this.dayWords
      .filter((word) => periods.some((name) => name.includes(word)))
      .flatMap((word) => small.map((before) => ` ${before} ${word}`));
    for (const names of formsOf(namesOf(locale, "weekday"))) {
      for (const [index, name] of names.entries()) {
        if (!this.meaningOf(name)) this.add(name, { kind: "weekday", count: index + 1 });
        if (name.length > 1) this.dayWords.push(name.toLowerCase());
      }
    }
    this.dayWords.sort((a, b) => b.length - a.length);
  }

  /** The meaning of tidy text, with its number worked in. */
  meaningOf(given: string): Phrase | undefined {
    const text = this.one && !/\d/.test(given) ? given.replace(this.one, "1 ") : given;
    const digits = this.number.exec(text)?.[0];
    const key = keyOf(text.replace(this.number, "#"));
    if (text.includes("#")) return undefined;
    const phrase = this.exact.get(key) ?? this.inAnyCase.get(key.toLowerCase());
    return digits && phrase?.kind === "count"
      ? { ...phrase, count: phrase.count * Number(digits.replace(/\D/g, "")) }
      : phrase;
  }

  /** For a word in small letters. In a script with no spaces, each letter is a word. */
  kindOf(word: string): WordKind | undefined {
    const words = this.words();
    // `nächster` is a form of `nächste`, and `Tage` of `Tag`.
    const stem = words.get(`${word.slice(0, STEM)}…`);
    const isUnit = word.length > 3 && words.get(word.slice(0, -1)) === "unit";
    return words.get(word) ?? (isUnit ? "unit" : word.length > STEM ? stem : undefined);
  }

  /** A word that stands with several units is a link or a step, and one that stands with one is that unit. */
  private sortedWords(): Map<string, WordKind> {
    const uses = new Map<string, Phrase[]>();
    for (const [text, phrase] of this.printed)
      for (const word of text.toLowerCase().match(WORD) ?? [])
        uses.set(word, [...(uses.get(word) ?? []), phrase]);
    const kindOf = (phrases: readonly Phrase[]): WordKind => {
      const counts = phrases.flatMap((phrase) =>
        phrase.kind === "count" && phrase.count !== 0 ? phrase.unit : [],
      );
      if (counts.length > 0) return new Set(counts).size > 2 ? "link" : "unit";
      const kinds = phrases.map(({ kind }) => kind);
      return kinds.includes("span") ? "step" : kinds.includes("weekday") ? "weekday" : "day";
    };
    const kinds = [...uses].map(([word, phrases]) => [word, kindOf(phrases)] as const);
    return new Map([
      ...kinds.flatMap(([word, kind]) =>
        kind === "step" && word.length >= STEM ? [[`${word.slice(0, STEM)}…`, kind] as const] : [],
      ),
      ...kinds,
    ]);
  }

  /** Arabic and Hebrew have a word for two days, with no number. */
  private learn(printed: string, unit: RelativeUnit, count: number): void {
    const text = tidyAndTrim(printed);
    const sign = Object.is(Math.abs(count), count) ? 1 : -1;
    this.add(text.replace(this.number, "#"), {
      kind: "count",
      unit,
      count: this.number.test(text) ? sign : count,
    });
  }

  private add(text: string, phrase: Phrase): void {
    if (!this.exact.has(keyOf(text))) this.printed.push([text, phrase]);
    for (const [phrases, key] of [
      [this.exact, keyOf(text)],
      [this.inAnyCase, keyOf(text).toLowerCase()],
    ] as const) {
      const known = phrases.get(key) ?? phrase;
      phrases.set(key, JSON.stringify(known) === JSON.stringify(phrase) ? phrase : UNCLEAR);
    }
  }
}

export const phrasesOf: (locale: string) => Phrases = cached(
  32,
  (locale: string) => new Phrases(locale),
);
