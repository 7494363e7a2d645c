// Finds a calendar's months, eras and years in a text, for the elements and for the guesser.

import type {
  CalendarName,
  CalendarWords,
  YearPlace,
} from "../../core/engine/elements/calendar-part";
import { numbered } from "../../core/engine/elements/name";
import { isLetterOf, NameIndex } from "../../core/engine/elements/name-index";
import { type Bucket, Shortness } from "../../core/engine/reading/bucket";
import { TO_THE_END } from "../../core/engine/reading/fault";
import { FieldId } from "../../core/gregorian/fields";
import { type NamedValue, WIDTHS } from "../../core/locale/names";
import { DEFAULT_LOCALE } from "../../core/locale/tag";
import { lazy } from "../../core/util/cache";
import {
  Char,
  charCodeAt,
  codeAt,
  digitsEnd,
  digitsValue,
  isDigit,
  isSpace,
} from "../../core/util/characters";
import { type Calendar, calendarById, type Era } from "./calendar";
import { hasOwnMonths } from "./ids";
import { calendarNames, NAME_WIDTHS } from "./names";

export interface NamedEra {
  readonly calendar: Calendar;
  readonly era: Era;
}

interface FoundEra {
  readonly era: NamedEra;
  readonly end: number;
  /** Whether it is one Latin letter, as the R of `R6.4.9`, which could be much else. */
  readonly isLetter: boolean;
}

/** In these languages an era's name is enough to tell the calendar. */
const HOMES: readonly (readonly [id: string, locale: string])[] = [
  ["japanese", "ja"],
  ["roc", "zh-TW"],
  ["roc", "zh-CN"],
  ["buddhist", "th"],
];

const LONGEST_ERA = 24;
/** Japanese calls an era's first year 元年. */
const FIRST_YEAR = "元";
/** Thai is the first of the scripts of those languages. */
const FIRST_HOME_CODE = 0x0e00;

/** Scripts that are written with no spaces have no ends of words to look for. */
function isInWord(text: string, at: number): boolean {
  return at >= 0 && isLetterOf(text, at) && charCodeAt(text, at) < FIRST_HOME_CODE;
}

export class Words implements CalendarWords {
  readonly id: string | undefined;
  readonly hasOwnMonths: boolean;
  private readonly eras: NamedEra[] = [];
  /** Asking `Intl` for the names waits until a text has a letter. */
  private readonly eraIndex: () => NameIndex;
  private readonly monthIndex: () => NameIndex;

  constructor(locale: string, id: string | undefined) {
    const locales = [...new Set([locale, DEFAULT_LOCALE])];
    const sources = [
      ...HOMES.filter(([home]) => !id || home === id),
      ...(id ? locales.map((tag) => [id, tag] as const) : []),
    ];
    this.id = id;
    this.hasOwnMonths = id !== undefined && hasOwnMonths(id);
    this.eraIndex = lazy(
      () => new NameIndex(sources.flatMap(([home, tag]) => this.eraNames(calendarById(home), tag))),
    );
    this.monthIndex = lazy(
      () => new NameIndex(locales.flatMap((tag) => monthNames(calendarById(id!), tag))),
    );
  }

  nameAt(field: FieldId, text: string, position: number): CalendarName | undefined {
    if (field === FieldId.Era) {
      const found = this.eraAt(text, position);
      return found && { end: found.end, value: 1, hints: { era: found.era } };
    }
    const found =
      field === FieldId.MonthOfYear &&
      this.hasOwnMonths &&
      this.monthIndex().findLoosely(text, position);
    return found && found.value > 0 ? { ...found, hints: { monthName: "own" } } : undefined;
  }

  endOfYear(text: string, position: number): number | undefined {
    const lead = this.eraAt(text, position);
    const start = lead ? afterSpace(text, lead.end) : position;
    const end = lead && text[start] === FIRST_YEAR ? start + 1 : digitsEnd(text, start, TO_THE_END);
    if (end === start || end - start > (lead?.isLetter ? 2 : 4) || text[end] === ":")
      return undefined;
    if (lead) return end;
    const trail = this.eraAfter(text, end, end - start);
    // In 1445/09/01 AH, the era follows the day.
    return trail && (end - start > 2 || trail.era.calendar.isYoung || text[start - 1] === " ")
      ? trail.end
      : undefined;
  }

  readYear(place: YearPlace, bucket: Bucket, text: string, position: number): number | undefined {
    const lead = this.eraAt(text, position);
    const start = lead ? afterSpace(text, lead.end) : position;
    const run = digitsEnd(text, start, TO_THE_END) - start;
    const digits = Math.min(run - place.digitsAfter, place.maxDigits);
    const isFirst = text[start] === FIRST_YEAR;
    if (digits < 1 && !isFirst) return undefined;
    const end = start + (isFirst ? 1 : digits);
    const before = lead ?? this.eraBefore(text, position);
    const trail = before ? undefined : this.eraAfter(text, end, digits);
    const era =
      (before?.isLetter && digits > 2 ? undefined : before?.era) ?? trail?.era ?? bucket.hints?.era;
    // A Minguo year has three digits, where a pattern has four letters.
    const isMinguo =
      this.id === "roc" && digits === 3 && text[start] === "1" && place.minDigits > 2;
    if (!era && (lead || !isMinguo)) return undefined;
    bucket.save(
      place.field,
      isFirst ? 1 : digitsValue(text, start, end),
      position,
      digits > 2 ? Shortness.None : Shortness.FewDigits,
    );
    if (era) bucket.hint({ era });
    return trail && place.takesEra ? trail.end : end;
  }

  private eraAt(text: string, at: number): FoundEra | undefined {
    if (at >= text.length || charCodeAt(text, at) < (this.id ? Char.A : FIRST_HOME_CODE))
      return undefined;
    const found = this.eraIndex().findLoosely(text, at);
    if (!found || found.value < 0) return undefined;
    const name = text.slice(at, found.end).replace(/\.$/, "");
    if (isInWord(text, at + name.length) || /^[a-z]$/.test(name)) return undefined;
    return { era: this.eras[found.value], end: found.end, isLetter: /^[A-Z]$/.test(name) };
  }

  /** The era that a literal has read just before a year, as in `'R'yy`. */
  private eraBefore(text: string, position: number): FoundEra | undefined {
    for (
      let at = position - 1;
      at >= 0 && at >= position - LONGEST_ERA && !isDigit(charCodeAt(text, at));
      at--
    ) {
      const found =
        isInWord(text, at - 1) || text[at - 1] === "." ? undefined : this.eraAt(text, at);
      if (found && afterSpace(text, found.end) === position) return found;
    }
    return undefined;
  }

  /** The era of the calendar in use that follows a year. A letter has to stand apart, unlike the T of ISO text. */
  private eraAfter(text: string, end: number, digits: number): FoundEra | undefined {
    const at = afterSpace(text, text[end] === "," ? end + 1 : end);
    const found = this.id ? this.eraAt(text, at) : undefined;
    const isDoubtful =
      found?.isLetter && (digits > 2 || at === end || isDigit(codeAt(text, found.end)));
    return isDoubtful ? undefined : found;
  }

  private eraNames(calendar: Calendar, locale: string): NamedValue[] {
    for (const era of calendar.eras)
      if (!this.eras.some((known) => known.era === era)) this.eras.push({ calendar, era });
    return NAME_WIDTHS.flatMap((width) =>
      calendarNames(calendar, locale, "era", width, true).flatMap((name, index): NamedValue[] => {
        const value = this.eras.findIndex(({ era }) => era === calendar.eras[index]);
        // Forms in Taiwan spell the era out, as 中華民國.
        const names = /^民[國国]$/.test(name) ? [name, `中華${name}`, `中华${name}`] : [name];
        return names.filter((one) => /\p{L}/u.test(one)).map((one) => [one, value]);
      }),
    );
  }
}

function afterSpace(text: string, at: number): number {
  return isSpace(codeAt(text, at)) ? at + 1 : at;
}

function monthNames(calendar: Calendar, locale: string): NamedValue[] {
  const forms = [true, false].flatMap((hasDay) =>
    WIDTHS.map((width) => calendarNames(calendar, locale, "month", width, hasDay)),
  );
  return forms
    .flatMap((names) => numbered(names, FieldId.MonthOfYear))
    .filter(([name]) => name !== "");
}
