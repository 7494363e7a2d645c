// Puts Gregorian words in place of a calendar's own, so that the usual elements and the guesser can
// read the text: `令和6年4月9日` becomes `0006年4月9日`. The numbers stay the calendar's.

import { tidy } from "../../core/engine/reading/tidy";
import type { Settings } from "../../core/engine/settings/settings";
import { namesOf } from "../../core/locale/names";
import { DEFAULT_LOCALE } from "../../core/locale/tag";
import { cached } from "../../core/util/cache";
import { Char, digitsEnd, isDigit } from "../../core/util/characters";
import { calendarById } from "./calendar";
import { calendarInUse } from "./ids";
import { eraNames, HOMES, monthNames, type NamedEra, Words } from "./words";

export interface StandIn {
  readonly text: string;
  readonly era: NamedEra | undefined;
  /** Whether it had one of the calendar's own months by name. */
  readonly hasMonthName: boolean;
}

/** What a format wants in place of an era: nothing, the name of ours, or the very word. */
export type EraPlace = "none" | "name" | "literal";

/** What the reader of a stand-in wants of it. */
export interface Wishes {
  readonly place: EraPlace;
  /** That a short year gets four digits, as `yyyy` and the guesser want. */
  readonly padsYear: boolean;
  /** That other digits, marks and spaces are made plain first, as in smart mode. */
  readonly tidies: boolean;
}

interface Vocabulary {
  readonly eras: Words<NamedEra>;
  readonly eraAndYear: RegExp;
  /** What becomes of the text between two numbers. The rows of a column have few such runs. */
  readonly runOf: (text: string) => Run;
}

interface Run {
  readonly text: string;
  readonly hasMonthName: boolean;
  readonly hasEra: boolean;
}

/** `id` is that of the calendar in use, or empty. */
function newVocabulary(locale: string, id: string): Vocabulary {
  const calendar = id ? calendarById(id) : undefined;
  const locales = [...new Set([locale, DEFAULT_LOCALE])];
  const eras = new Words(
    [
      ...HOMES.filter(([home]) => !id || home === id).flatMap(([home, language]) =>
        eraNames(calendarById(home), language, !!id),
      ),
      ...(calendar ? locales.flatMap((tag) => eraNames(calendar, tag, true)) : []),
    ],
    (a, b) => a.era === b.era,
  );
  const months = new Words(
    calendar?.hasOwnMonths ? locales.flatMap((tag) => monthNames(calendar, tag)) : [],
  );
  // Japanese calls an era's first year 元年.
  // Forms in Taiwan spell the era out, as 中華民國.
  const before = `(?:中[華华])?(${eras.source})(\\.? ?)(\\d{1,4}(?![\\d:])|元)`;
  const after = `(?<!\\d)(\\d{1,4})(,? ?)(${eras.source})((?<=\\..{1,3})\\.)?`;
  const [month, era] = [months, eras].map(({ source }) => new RegExp(source, "iu"));
  const runOf = cached(256, (given: string): Run => {
    const number = months.meaningOf(month.exec(given)?.[0] ?? "");
    const text = number ? given.replace(month, namesOf(locale, "month").long[number - 1]) : given;
    return { text, hasMonthName: number !== undefined, hasEra: era.test(text) };
  });
  return { eras, runOf, eraAndYear: new RegExp(`${before}|${after}`, "iu") };
}

const vocabularyOf: (locale: string) => (id: string) => Vocabulary = cached(32, (locale: string) =>
  cached(16, (id: string) => newVocabulary(locale, id)),
);

/** Whether the text has a script in which an era is enough to tell the calendar. */
export const MAY_HAVE_ERA = /[\u0e01-\u0e2e\u4e00-\u9fff].*\p{Nd}|元/u;

/** How a text ends if the number after it belongs to a time, as in `10:30:00.123`. */
const IN_TIME = /(:|:\d\d[.,])$/;

/** Where a Minguo year of three digits starts, as in `113/04/09` and `1130409`, or -1. */
function threeDigitYearAt(text: string): number {
  for (let start = 0, end: number; start < text.length; start = end + 1) {
    end = digitsEnd(text, start, text.length);
    const isYearLike = (end - start === 3 || end - start === 7) && text[start] === "1";
    if (!isYearLike || text[end] === ":") continue;
    if (start === 0 || !IN_TIME.test(text.slice(Math.max(0, start - 4), start))) return start;
  }
  return -1;
}

/** Whether it has only ASCII's digits and the signs around them, as `113/04/09` does. */
function isPlainNumbers(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < Char.Space || code >= Char.A) return false;
  }
  return true;
}

/** Anything but ASCII, and the letters of Arabic, Thai and Chinese script. */
const UNTIDY = /[^ -~\u0621-\u065f\u0671-\u06d3\u0e01-\u0e4e\u4e00-\u9fff]/;

function newStandIn(
  written: string,
  locale: string,
  id: string | undefined,
  { place, padsYear, tidies }: Wishes,
): StandIn {
  const isPlain = isPlainNumbers(written);
  const given = tidies && !isPlain && UNTIDY.test(written) ? tidy(written) : written;
  let text = given;
  let era: NamedEra | undefined;
  let hasMonthName = false;
  if (!isPlain && !isPlainNumbers(given)) {
    const { eras, eraAndYear, runOf } = vocabularyOf(locale)(id ?? "");
    let hasEra = false;
    text = "";
    for (let start = 0, end = 0; start < given.length; start = end) {
      const isNumber = isDigit(given.charCodeAt(start));
      while (end < given.length && isDigit(given.charCodeAt(end)) === isNumber) end++;
      const run = isNumber ? undefined : runOf(given.slice(start, end));
      text += run?.text ?? given.slice(start, end);
      hasMonthName ||= run?.hasMonthName ?? false;
      hasEra ||= run?.hasEra ?? false;
    }
    if (hasEra)
      text = text.replace(
        eraAndYear,
        (
          whole,
          ...[lead, leadGap, ledYear, year, gap, trail, dot = ""]: (string | undefined)[]
        ) => {
          era = eras.meaningOf(lead ?? trail!);
          const digits = (year ?? ledYear!).replace("元", "1").padStart(padsYear ? 4 : 0, "0");
          if (!era || place === "none") return era ? digits : whole;
          const ours = namesOf(locale, "era").short[1];
          if (place === "name")
            return lead ? ours + leadGap!.replace(".", "") + digits : digits + gap! + ours;
          return lead ? whole.slice(0, -ledYear!.length) + digits : digits + gap! + trail! + dot;
        },
      );
  }
  if (padsYear && !era && id === "roc") {
    const at = threeDigitYearAt(text);
    if (at >= 0) text = `${text.slice(0, at)}0${text.slice(at)}`;
  }
  return { text, era, hasMonthName };
}

let last:
  | {
      readonly text: string;
      readonly settings: Settings;
      readonly wishes: Wishes;
      readonly standIn: StandIn;
    }
  | undefined;

export function standIn(text: string, settings: Settings, wishes: Wishes): StandIn {
  // The guesser and then each of its guesses ask about the same text.
  if (
    last?.text !== text ||
    last.settings !== settings ||
    last.wishes.place !== wishes.place ||
    last.wishes.padsYear !== wishes.padsYear ||
    last.wishes.tidies !== wishes.tidies
  ) {
    const made = newStandIn(text, settings.locale, calendarInUse(settings), wishes);
    last = { text, settings, wishes, standIn: made };
  }
  return last.standIn;
}

/** Where a position in the stand-in lies in the text, counted from whichever end they share. */
export function positionIn(text: string, { text: other }: StandIn, position: number): number {
  let same = 0;
  while (same < position && text[same] === other[same]) same++;
  return same === position ? position : Math.max(same, text.length - (other.length - position));
}
