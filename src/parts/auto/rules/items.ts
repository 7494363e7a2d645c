// The items of a date, and what may stand around them.
//
// item := ["'"] number [mark | ordinal] | month's name
// mark := 年 | 月 | 日

import { Claimed, type Draft, type Span } from "../draft";
import { Role } from "../role";
import { APOSTROPHE, CLAIMED, DASHES, DIGIT, FOUR, MONTH, NUMBER, PAIR, SIGNS } from "./classes";
import {
  capture,
  either,
  ending,
  exactly,
  inTurn,
  maybe,
  notFollowedBy,
  oneOf,
  starting,
  zeroOrMore,
} from "./forms";
import type { TimeFound } from "./time";

export interface Item {
  readonly span: Span;
  /** 0 for a name. */
  readonly digits: number;
  /** `d`, `M` or `y`, if its form or a mark beside it tells which it is. */
  readonly knownAs: string | undefined;
  /** What stands between it and the item before. */
  readonly gap: string;
}

/** Reads `2023年12月25日`. */
const MARK = inTurn(maybe(" "), oneOf(Role.YearMark, Role.MonthMark, Role.DayMark));

/** Reads `Dec 25th, 2023`. */
const ORDINAL = inTurn(Role.Ordinal);

const ITEM = new RegExp(
  either(inTurn(maybe(APOSTROPHE), capture(NUMBER), maybe(capture(either(MARK, ORDINAL)))), MONTH),
  "dg",
);
const KNOWN_AS: Record<string, string | undefined> = {
  [Role.YearMark]: "y",
  [Role.MonthMark]: "M",
  [Role.DayMark]: "d",
  [Role.Ordinal]: "d",
};

/** Reads `Dec '23`. */
const ELIDED_YEAR = starting(APOSTROPHE, PAIR, notFollowedBy(DIGIT));

/** Reads `'25 Dec 23'`, whose first apostrophe is only a quotation mark. */
const CLOSING_QUOTE = ending(APOSTROPHE);

/** With `isMinguo`, three digits are a year too. */
export function itemsOf({ outline }: Draft, isMinguo: boolean): Item[] {
  let last = 0;
  return Array.from(outline.matchAll(ITEM), (match): Item => {
    const [whole, number = "", mark = ""] = match;
    const span = match.indices![1] ?? match.indices![0]!;
    const gap = outline.slice(last, span[0]);
    last = match.index + whole.length;
    const isWholeYear = number === FOUR || (isMinguo && number.length === 3);
    const isYear = isWholeYear || (ELIDED_YEAR.test(whole) && !CLOSING_QUOTE.test(outline));
    return {
      span: mark === Role.Ordinal ? [span[0], last] : span,
      digits: isWholeYear ? FOUR.length : number.length,
      knownAs: number ? (KNOWN_AS[mark.trim()] ?? (isYear ? "y" : undefined)) : "M",
      gap,
    };
  });
}

const FILLER = exactly(zeroOrMore(oneOf(SIGNS.replace("+", ""), Role.DateWord, CLAIMED)));

/** Refuses `Dec 25, 2023 at` and `25+12+2023`: only separators and small words may be left over. */
function hasStrayToken(rest: string): boolean {
  return !FILLER.test(rest);
}

/** Refuses `-Dec 25, 2023` and `.25 Dec 2023`, which start with a sign or a part of something else. */
const OPEN_START = starting(oneOf(DASHES, "/\\:."));

/** Refuses `Dec 25, 2023 -`, which is half of a range. */
const OPEN_END = ending(oneOf(DASHES, "/\\:"));

/** Whether more than a date is left of an outline whose time, zones, weekday and era are claimed. */
export function hasLeftOvers({ outline }: Draft): boolean {
  const rest = outline.replace(ITEM, Claimed.Other);
  return hasStrayToken(rest) || OPEN_START.test(rest) || OPEN_END.test(rest);
}

/** Refuses `25 Dec 123` and `123 Dec 2023`: a year has two or four digits, and the others one or two. */
export function hasWrongLength({ digits }: Item, letter: string): boolean {
  return letter === "y" ? digits !== 2 && digits !== 4 : digits > 2;
}

/** Refuses `Dec 25th 26th`, whose second day is no year. */
export function isKnownOtherwise({ knownAs }: Item, letter: string): boolean {
  return knownAs !== undefined && knownAs !== letter;
}

/** The items of a date in one order, and what else the text has. */
export interface DateContext {
  readonly draft: Draft;
  readonly items: readonly Item[];
  /** Such as `dMy`. */
  readonly order: string;
  readonly time: TimeFound | undefined;
  readonly hasWeekday: boolean;
  readonly hasEra: boolean;
  readonly locale: string;
}
