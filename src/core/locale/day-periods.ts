// The words that a language has for times of day, beyond AM and PM.

import { dayPeriodOf } from "../gregorian/day-period";
import { HOUR_MILLIS } from "../gregorian/iso";
import type { NamedValue } from "./names";
import { languageOf, otherNames } from "./other-names";
import { intlFormat, partAt } from "./tag";

const NOON = dayPeriodOf([12], true);
const MIDNIGHT = dayPeriodOf([0], true);

/** `Intl` never prints the word for midnight. */
const MIDNIGHTS: Record<string, string | undefined> = {
  de: "Mitternacht",
  es: "medianoche",
  fr: "minuit",
  it: "mezzanotte",
  ja: "真夜中",
  ko: "자정",
  nl: "middernacht",
  pl: "północ",
  pt: "meia-noite",
  ru: "полночь",
  sv: "midnatt",
  zh: "午夜",
};

function hoursFrom(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => (first + index) % 24);
}

function english(): NamedValue[] {
  return [
    ...Object.entries({ AM: 0, PM: 1, a: 0, p: 1, noon: NOON, midday: NOON, midnight: MIDNIGHT }),
    ["in the morning", dayPeriodOf(hoursFrom(0, 12))],
    ["in the afternoon", dayPeriodOf(hoursFrom(12, 6))],
    ["in the evening", dayPeriodOf(hoursFrom(18, 4))],
    ["at night", dayPeriodOf(hoursFrom(21, 8))],
  ];
}

function askIntl(locale: string): NamedValue[] {
  const periods = new Map<string, number>();
  for (const dayPeriod of ["short", "long"] as const) {
    const format = intlFormat(locale, {
      hour: "numeric",
      minute: "numeric",
      hourCycle: "h12",
      dayPeriod,
    });
    for (const hour of hoursFrom(0, 24)) {
      const name = partAt(format, "dayPeriod", (hour + 0.5) * HOUR_MILLIS);
      periods.set(name, (periods.get(name) ?? 0) | dayPeriodOf([hour]));
    }
    const noon = partAt(format, "dayPeriod", 12 * HOUR_MILLIS);
    if (!periods.has(noon)) periods.set(noon, NOON);
  }
  // Chinese shortens 晚上 and 早上 to their first character.
  for (const [name, hours] of [...periods]) periods.set(name.replace(/(?<=[早晚])上/, ""), hours);
  return [...periods];
}

/** The locale's words and the English ones. */
export function dayPeriodNames(locale: string): NamedValue[] {
  const language = languageOf(locale);
  if (language === "en") return english();
  const midnight = MIDNIGHTS[language];
  const own = [...askIntl(locale), ...otherNames(locale, "dayPeriod")];
  return [
    ...new Map([...english(), ...(midnight ? [[midnight, MIDNIGHT] as const] : []), ...own]),
  ].filter(([name]) => name !== "");
}
