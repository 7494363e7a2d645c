// The words that a language puts around the parts of a date or time: "de", "um", "г.", "Uhr".

import { cached } from "../util/cache";
import { languageOf } from "./other-names";
import { DEFAULT_LOCALE, intlFormat } from "./tag";

/** What such a word stands by, or in the case of `suffix` is joined to. */
export type SmallWordKind = "date" | "time" | "hour" | "minute" | "second" | "suffix";
export type SmallWord = readonly [word: string, kind: SmallWordKind];

/** Those that people write and `Intl` does not print. */
// prettier-ignore
const UNLISTED: Record<string, Partial<Record<SmallWordKind, string>> | undefined> = {
  ar: { date: "في من", time: "الساعة" },
  cs: { date: "dne", hour: "hod" },
  da: { date: "d den", time: "klokken" },
  de: { date: "am den der dem", time: "um", hour: "Uhr" },
  en: { date: "on of the day", time: "at", hour: "h hr hrs hours o'clock o’clock", minute: "m min", second: "s sec" },
  es: { date: "de del el día año", time: "a la las", hour: "hs horas" },
  fi: { time: "klo kello" },
  fr: { date: "le", time: "à a", hour: "heure heures", minute: "mn" },
  id: { date: "pada tanggal", time: "pukul jam" },
  it: { date: "il di del", time: "alle ore" },
  nb: { date: "den", time: "klokken" },
  nl: { date: "op", time: "om", hour: "u uur" },
  pl: { date: "r roku dnia", time: "o godz godzinie" },
  pt: { date: "de do em dia", time: "à às as", hour: "hs horas" },
  ro: { time: "la ora" },
  ru: { date: "г год года", time: "в", hour: "ч час часа часов", minute: "мин минут" },
  sv: { date: "den", time: "kl klockan" },
  th: { date: "วันที่ ที่ เดือน", time: "เวลา", hour: "น" },
  tr: { time: "saat" },
  uk: { date: "р року", time: "о об в" },
  vi: { date: "ngày năm", time: "lúc", hour: "giờ", minute: "phút" },
};

function askIntl(locale: string): SmallWord[] {
  const words: SmallWord[] = [];
  const collect = (options: Intl.DateTimeFormatOptions): void => {
    intlFormat(locale, options)
      .formatToParts(0)
      .forEach(({ type, value }, index, parts) => {
        // A month such as the Mongolian "1-р сар" is a number and a small word.
        const after = parts[index - 1]?.type;
        for (const { 0: word, index: at } of type === "literal" || /^\d/.test(value)
          ? value.matchAll(/[\p{L}\p{M}]+/gu)
          : []) {
          if (after === "hour" || after === "minute" || after === "second")
            words.push([word, after]);
          if (at === 0 && (after === "month" || after === "weekday")) words.push([word, "suffix"]);
          if (!options.timeStyle) words.push([word, "date"]);
          else if (!words.some(([known, kind]) => known === word && kind === "date"))
            words.push([word, "time"]);
        }
      });
  };
  const styles = ["medium", "long", "full"] as const;
  for (const dateStyle of styles) collect({ dateStyle });
  for (const dateStyle of styles) collect({ dateStyle, timeStyle: dateStyle });
  collect({ timeStyle: "short" });
  return words;
}

export function unlistedWords(language: string): SmallWord[] {
  return Object.entries(UNLISTED[language] ?? {}).flatMap(([kind, words]) =>
    words.split(" ").map((word): SmallWord => [word, kind as SmallWordKind]),
  );
}

/** The locale's words and the English ones. */
export function smallWordsOf(locale: string): SmallWord[] {
  const language = languageOf(locale);
  return language === "en"
    ? unlistedWords("en")
    : [...askIntl(locale), ...unlistedWords(language), ...unlistedWords("en")];
}

const sampleOf: (locale: string) => string = cached(64, (locale: string) =>
  locale === DEFAULT_LOCALE
    ? ""
    : intlFormat(locale, { dateStyle: "long", timeStyle: "short" }).format(0),
);

/** Whether the locale writes a time as `16.05`. */
export function hasDottedTime(locale: string): boolean {
  return /\d\.00/.test(sampleOf(locale));
}

/** Whether it writes the year before the name of the month. */
export function putsYearFirst(locale: string): boolean {
  return /^[^1]*1970/.test(sampleOf(locale).replace(/\d\d.00/, ""));
}
