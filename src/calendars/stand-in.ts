// Puts Gregorian words in place of a calendar's own, so that the usual elements and the guesser can
// read the text: `令和6年4月9日` becomes `0006年4月9日`. The numbers stay the calendar's.

import { namesOf } from "../locale/names";
import { DEFAULT_LOCALE } from "../locale/tag";
import { cached } from "../support/cache";
import { calendarById } from "./calendar";
import { eraNames, HOMES, monthNames, type NamedEra, Words } from "./words";

export interface StandIn {
  readonly text: string;
  readonly era: NamedEra | undefined;
  /** Whether it had one of the calendar's own months by name. */
  readonly hasMonthName: boolean;
}

/** What a format wants in place of an era: nothing, the name of ours, or the very word. */
export type EraPlace = "none" | "name" | "literal";

interface Vocabulary {
  readonly eras: Words<NamedEra>;
  readonly months: Words<number>;
  readonly eraAndYear: RegExp;
  readonly month: RegExp;
}

/** The key is the locale, and the calendar in use if there is one. */
const vocabularyOf: (key: string) => Vocabulary = cached(64, (key: string) => {
  const [locale, id] = key.split(" ");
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
  return {
    eras,
    months,
    eraAndYear: new RegExp(`${before}|${after}`, "iu"),
    month: new RegExp(months.source, "iu"),
  };
});

/** Whether the text has a script in which an era is enough to tell the calendar. */
export const MAY_HAVE_ERA = /[\u0e01-\u0e2e\u4e00-\u9fff].*\p{Nd}|元/u;
const PLAIN_NUMBERS = /^[ -@]*$/;
/** A Minguo year, alone or packed with its month and day. */
const THREE_DIGIT_YEAR = /(?<![\d:]|:\d\d[.,])1\d\d(?:\d{4})?(?![\d:])/;

/** With `padsYear`, a short year gets four digits, as `yyyy` and the guesser want. */
export function standIn(
  given: string,
  locale: string,
  id: string | undefined,
  place: EraPlace,
  padsYear: boolean,
): StandIn {
  let [text, era, hasMonthName] = [given, undefined as NamedEra | undefined, false];
  if (!PLAIN_NUMBERS.test(text)) {
    const { eras, months, eraAndYear, month } = vocabularyOf(`${locale} ${id ?? ""}`);
    text = text.replace(month, (name) => {
      const number = months.meaningOf(name);
      hasMonthName = number !== undefined;
      return number ? namesOf(locale, "month").long[number - 1] : name;
    });
    text = text.replace(
      eraAndYear,
      (whole, ...[lead, leadGap, ledYear, year, gap, trail, dot = ""]: (string | undefined)[]) => {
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
  if (padsYear && !era && id === "roc") text = text.replace(THREE_DIGIT_YEAR, "0$&");
  return { text, era, hasMonthName };
}

/** Where a position in the stand-in lies in the text, counted from whichever end they share. */
export function positionIn(text: string, { text: other }: StandIn, position: number): number {
  let same = 0;
  while (same < position && text[same] === other[same]) same++;
  return same === position ? position : Math.max(same, text.length - (other.length - position));
}
