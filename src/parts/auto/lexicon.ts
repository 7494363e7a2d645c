// The words that can stand in a date, in English and in one locale, and the part that each can play.

import type { CalendarWords } from "../../core/engine/elements/calendar-part";
import { standsAt } from "../../core/engine/elements/literal";
import { NAME_KINDS, nameIndexOf } from "../../core/engine/elements/name";
import { isLetterOf } from "../../core/engine/elements/name-index";
import { isExactPeriod } from "../../core/gregorian/day-period";
import { FieldId } from "../../core/gregorian/fields";
import { formsOf, namesOf } from "../../core/locale/names";
import { type SmallWordKind, smallWordsOf } from "../../core/locale/small-words";
import { DEFAULT_LOCALE } from "../../core/locale/tag";
import { charCodeAt, codeAt, isDigit, matchAt } from "../../core/util/characters";
import { abbreviationAt } from "../../core/zone/abbreviations";
import { findZone } from "../../core/zone/date-time-zone";
import { Role } from "./role";
import {
  givesWayToMark,
  isAccentedLetter,
  isOnlyAWord,
  isSuffixAt,
  isUnspaced,
} from "./rules/words";

export interface Word {
  /** Every `Role` that it can have. */
  readonly roles: string;
  /** Those that it has only in English, if the locale is another. */
  readonly foreignRoles: string;
  /** How a pattern spells it, if it can be a literal. */
  readonly literal: string;
  /** Its index among the lexicon's words. */
  readonly id: number;
}

export interface FoundWord {
  readonly word: Word;
  readonly end: number;
}

// prettier-ignore
const ANYWHERE: readonly (readonly [string, string])[] = [
  ["T", Role.TimeMark], ["W", Role.WeekMark], ["Q", Role.QuarterMark], ["Z", Role.Zulu], ["UTC", Role.Utc], ["GMT", Role.Utc], ["D:", Role.DateWord],
  ...[..."年년"].map((mark) => [mark, Role.YearMark] as const),
  ...[..."月월"].map((mark) => [mark, Role.MonthMark] as const),
  ...[..."日일号號"].map((mark) => [mark, Role.DayMark] as const),
  ...[..."時时点點시"].map((mark) => [mark, Role.HourMark] as const),
  ...[..."分분"].map((mark) => [mark, Role.MinuteMark] as const),
  ...[..."秒초"].map((mark) => [mark, Role.SecondMark] as const),
];
const ROLES_OF_KINDS: Record<SmallWordKind, string> = {
  date: Role.DateWord,
  time: Role.TimeWord,
  hour: Role.HourMark,
  minute: Role.MinuteMark,
  second: Role.SecondMark,
  suffix: "",
};
export const NAMED_FIELDS: readonly FieldId[] = [
  FieldId.MonthOfYear,
  FieldId.DayOfWeek,
  FieldId.HalfdayOfDay,
  FieldId.Era,
];
const ZONE_ID = /[a-z]+(?:\/[a-z][\w+-]*){1,2}|[ecmp]st\d[ecmp]dt/iy;
/** A way to read the letters at some place. */
interface Match {
  readonly role: string;
  readonly end: number;
  readonly literal?: string;
  readonly isForeign?: boolean;
}

function roleOfName(field: FieldId, locale: string, written: string, value: number): Role {
  if (field === FieldId.Era) return Role.Era;
  if (field === FieldId.HalfdayOfDay) {
    return isExactPeriod(value)
      ? Role.Noon
      : /^\p{sc=Latin}$/u.test(written)
        ? Role.PeriodLetter
        : Role.Period;
  }
  const { short, long } = namesOf(locale, NAME_KINDS[field]!);
  const [shortName = "", longName = ""] = [short[value - 1], long[value - 1]];
  const isLong = written.length > shortName.length && written.length >= longName.length;
  if (field === FieldId.MonthOfYear) return isLong ? Role.LongMonth : Role.Month;
  return isLong ? Role.LongWeekday : Role.Weekday;
}

export class Lexicon {
  readonly locale: string;
  readonly calendar: CalendarWords | undefined;
  readonly words: Word[] = [];
  private readonly ids: Map<string, Word> = new Map();
  /** The locale, and English if that is another. */
  readonly locales: readonly string[];
  readonly smallWords: readonly (readonly [word: string, role: string])[];
  private readonly suffixes: readonly string[];
  private readonly hasDigitsInNames: boolean;

  constructor(locale: string, calendar?: CalendarWords) {
    const small = smallWordsOf(locale);
    this.locale = locale;
    this.calendar = calendar;
    this.locales = [...new Set([locale, DEFAULT_LOCALE])];
    this.smallWords = [
      ...ANYWHERE,
      ...small.map(([word, kind]) => [word, ROLES_OF_KINDS[kind]] as const),
    ];
    this.suffixes = small.filter(([, kind]) => kind === "suffix").map(([word]) => word);
    this.hasDigitsInNames = (["month", "weekday"] as const).some((kind) =>
      formsOf(namesOf(locale, kind))
        .flat()
        .some((name) => /^\D+\d/.test(name)),
    );
  }

  wordOf(roles: string, literal: string = "", foreignRoles: string = ""): Word {
    const key = `${roles} ${foreignRoles} ${literal}`;
    if (!this.ids.has(key)) {
      this.ids.set(key, { roles, foreignRoles, literal, id: this.words.length });
      this.words.push(this.ids.get(key)!);
    }
    return this.ids.get(key)!;
  }

  /** The longest word at `at`, which may be a phrase such as "p. m.". */
  wordAt(text: string, at: number): FoundWord | undefined {
    const found = [
      ...this.smallWordsAt(text, at),
      ...this.namesAt(text, at),
      ...this.calendarNamesAt(text, at),
      ...zonesAt(text, at),
    ];
    const whole = found.filter(({ end }) => this.endsWord(text, end));
    const end = Math.max(...whole.map((match) => match.end));
    const matches = whole.filter((match) => match.end === end && match.role !== "");
    if (matches.length === 0) return undefined;
    const rolesOf = (some: readonly Match[]): string =>
      [...new Set(some.map(({ role }) => role))].join("");
    const all = rolesOf(matches.filter(({ isForeign }) => !isForeign));
    const own = [...all].filter((role) => !givesWayToMark(role, all)).join("");
    const foreign = rolesOf(matches.filter(({ role }) => !all.includes(role)));
    return { word: this.wordOf(own + foreign, matches[0].literal, foreign), end };
  }

  /** Whether the text may have a word in which digits count, such as `Etc/GMT+5` or Vietnamese `tháng 12`. */
  mayMindDigits(text: string): boolean {
    return this.hasDigitsInNames || /\/gmt|st\d/i.test(text);
  }

  private endsWord(text: string, end: number): boolean {
    if (isDigit(charCodeAt(text, end - 1))) return !isDigit(codeAt(text, end));
    if (!isLetterOf(text, end) || isUnspaced(text[end - 1]) || isUnspaced(text[end])) return true;
    return this.suffixes.some((suffix) => isSuffixAt(suffix, text, end));
  }

  private smallWordsAt(text: string, at: number): Match[] {
    return this.smallWords
      .filter(([word]) => standsAt(word, text, at, true))
      .map(([literal, role]) => ({ role, end: at + literal.length, literal }));
  }

  private calendarNamesAt(text: string, at: number): Match[] {
    return (
      [
        [FieldId.MonthOfYear, Role.LongMonth],
        [FieldId.Era, Role.Era],
      ] as const
    ).flatMap(([field, role]) => {
      const found = this.calendar?.nameAt(field, text, at);
      const end = found && found.end - Number(text[found.end - 1] === ".");
      // One letter is an era only as a part of its year.
      return end && !/^[a-z]$/i.test(text.slice(at, end)) ? { role, end } : [];
    });
  }

  private namesAt(text: string, at: number): Match[] {
    return NAMED_FIELDS.flatMap((field) =>
      this.locales.flatMap((locale) => {
        const found = nameIndexOf(locale, field).findLoosely(text, at);
        if (!found) return [];
        const end = text[found.end - 1] === "." ? found.end - 1 : found.end;
        const role = roleOfName(field, locale, text.slice(at, end), found.value);
        if (isAccentedLetter(role, text, at)) return [];
        return { role, end, isForeign: locale !== this.locale };
      }),
    );
  }
}

function zonesAt(text: string, at: number): Match[] {
  const id = matchAt(ZONE_ID, text, at)?.[0];
  if (id && findZone(id)) return [{ role: Role.ZoneId, end: at + id.length }];
  const name = abbreviationAt(text, at, true)?.text;
  const isName = name !== undefined && !/^(UTC|GMT)$/.test(name) && !isOnlyAWord(name, text, at);
  return isName ? [{ role: Role.ZoneName, end: at + name.length }] : [];
}
