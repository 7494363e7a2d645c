// Names that people write in a language, though `Intl` does not print them for their locale.

import { formsOf, type NamedValue, type NameKind, namesOf } from "./names";

/** The regions in which a language has other names for months or weekdays. */
const REGIONS: Record<string, string | undefined> = {
  ar: "EG SY IQ DZ MA MR",
  de: "DE AT CH",
  es: "ES MX PE UY VE",
  fr: "FR CA MA",
  pt: "BR PT",
  zh: "CN TW",
};

/** Older and informal forms, with the number of the month or weekday, or 0 for AM and 1 for PM. */
const UNLISTED: Record<string, Record<string, number> | undefined> = {
  "de month": { Feber: 2, Mrz: 3 },
  "de weekday": { Sonnabend: 6 },
  "en weekday": { Weds: 3 },
  "es month": { septbre: 9, dbre: 12 },
  "fr month": { jun: 6, jul: 7 },
  "hi dayPeriod": { पूर्वाह्न: 0, अपराह्न: 1 },
  "ko dayPeriod": { 오전: 0, 오후: 1 },
  "nl month": { maa: 3 },
  "zh weekday": { 星期天: 7, 周天: 7 },
};

export function languageOf(locale: string): string {
  return locale.split("-", 1)[0];
}

export function otherNames(locale: string, kind: NameKind): NamedValue[] {
  const language = languageOf(locale);
  const regions = kind === "month" || kind === "weekday" ? REGIONS[language]?.split(" ") : [];
  const forms = (regions ?? []).flatMap((region) =>
    formsOf(namesOf(`${language}-${region}`, kind)),
  );
  return [
    ...forms.flatMap((form) => form.map((name, index): NamedValue => [name, index + 1])),
    ...Object.entries(UNLISTED[`${language} ${kind}`] ?? {}),
  ];
}
