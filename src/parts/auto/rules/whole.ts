// Text that is guessed as a whole, and mostly read by a named format.
//
// text := ISO week date | ISO ordinal date | signed or long ISO year | ISO with [suffixes]
//       | ISO with a fraction of the minute | Unix count [offset] | /Date(count)/
//       | yyMMddHHmm [ss] | quarter and year | "--" MM ["-"] dd

import { isoParser } from "../../../core/engine/layouts/iso/parsers";
import { UNIX_NAMES } from "../../../core/engine/layouts/name";
import { layoutOfPattern } from "../../../core/engine/layouts/pattern/compile";
import { unixReader } from "../../../core/engine/layouts/unix";
import { IsoSyntax } from "../../../core/engine/reading/iso-syntax";
import type { Reading } from "../../../core/engine/reading/reading";
import { Has } from "../../../core/gregorian/field-set";
import { dateOf } from "../../../core/gregorian/iso";
import { Confidence, type Guess, guessOf } from "../guess";
import { Role } from "../role";
import { APOSTROPHE, DECIMAL_POINT, DIGIT, FOUR, ISO_DATE, NUMBER, PAIR, SIGN } from "./classes";
import {
  ANYTHING,
  capture,
  digits,
  either,
  END,
  ending,
  exactly,
  inTurn,
  maybe,
  oneOf,
  oneOrMore,
  starting,
} from "./forms";
import { isOutsideOurCenturies } from "./packed";

const ISO_CLOCK = inTurn("00:00", maybe(":00", maybe(DECIMAL_POINT, NUMBER)));
const ISO_OFFSET = either(Role.Zulu, inTurn(maybe(" "), SIGN, PAIR, maybe(maybe(":"), PAIR)));
const BEFORE_CLOCK = oneOf(Role.TimeMark, " ");

/** Reads a column of `2023-12-25` and `2023-12-25 10:30` as `"iso"`. */
export const USUAL_ISO = exactly(
  either(inTurn(ISO_DATE, maybe(BEFORE_CLOCK, ISO_CLOCK, maybe(ISO_OFFSET))), ISO_CLOCK),
);

const ANY_ISO_DATE = starting(FOUR, oneOrMore(oneOf("-", DIGIT)));

/** Reads `2023-W52-1`. */
const WEEK_DATE = starting(FOUR, maybe("-"), Role.WeekMark, PAIR);

const WEEK_ALONE = inTurn(WEEK_DATE, END);

/** Reads `2023-359`. */
const ORDINAL_DATE = starting("0000-000", either(Role.TimeMark, END));

/** Reads `-0044-03-15` and `+012023-12-25`. */
const SIGNED_YEAR = starting(SIGN, digits(4, 6), "-00-00");

/** Reads `2023-12-25T10:30[u-ca=iso8601]`. The tokens end where the suffixes start. */
const WITH_SUFFIXES = ending(ANY_ISO_DATE, maybe(Role.TimeMark, ANYTHING), "[");

/** Reads `2023-12-25T10:30.5`. */
const FRACTION_OF_MINUTE = inTurn(
  ANY_ISO_DATE,
  Role.TimeMark,
  PAIR,
  maybe(":"),
  PAIR,
  DECIMAL_POINT,
  DIGIT,
);

const RARE_ISO = either(WEEK_DATE, ORDINAL_DATE, SIGNED_YEAR, WITH_SUFFIXES, FRACTION_OF_MINUTE);

export function rareIsoIn(outline: string): Guess | undefined {
  if (!RARE_ISO.test(outline)) return undefined;
  const hasTime = inTurn(BEFORE_CLOCK, DIGIT).test(outline);
  const hasZone = either(inTurn(BEFORE_CLOCK, ANYTHING, either(SIGN, Role.Zulu)), "[").test(
    outline,
  );
  const date = WEEK_ALONE.test(outline) ? Has.Weekyear | Has.Week : Has.Year | Has.Month | Has.Day;
  return guessOf(isoParser(IsoSyntax.All), {
    format: "iso",
    vetoes: outline.startsWith("0000-000") ? [isOutsideOurCenturies] : [],
    fields:
      date | (hasTime ? Has.Hour | Has.Minute : Has.Nothing) | (hasZone ? Has.Zone : Has.Nothing),
  });
}

export function dotNetGuess(): Guess {
  return guessOf(unixReader("unix-ms"), {});
}

/** Reads Git's `1703500200 -0400`. */
const GIT_OFFSET = inTurn(" ", SIGN, FOUR);

/** Reads `1703500200` and `1703500200.5`. */
const COUNT = exactly(capture(NUMBER), maybe(either(inTurn(".", NUMBER), GIT_OFFSET)));

/** Refuses `0703500200`, which is a phone number. */
function startsWithZero({ result, bucket }: Reading): boolean {
  return result.wallMillis() - bucket.offset! < 1e12;
}

/** Reads a column's `999999999`: before September 2001 a count had a digit fewer. */
function isShortCount(count: number): boolean {
  return count % 3 === 0;
}

export function countsIn(outline: string): Guess[] {
  const count = COUNT.exec(outline)?.[1].length ?? 0;
  const name = UNIX_NAMES[Math.floor((count - 9) / 3)];
  if (!name || (count % 3 !== 1 && !isShortCount(count))) return [];
  const traits =
    count % 3 === 1
      ? { vetoes: [startsWithZero, isOutsideOurCenturies] }
      : { confidence: Confidence.NeedsSurerRows };
  return [guessOf(unixReader(name), { kind: "count", ...traits })];
}

/** Reads `201012151030` with the whole year first, though it could be 2020-10-12 at 15:10:30. */
function startsWithWholeYear({ result }: Reading): boolean {
  const { year, day } = dateOf(result.epochDay);
  return year % 100 >= 19 && year % 100 <= 20 && day <= 12;
}

/** Refuses `180519110023` as a day in 1911, and a column of `2312251030` as sure Unix time. */
export function shortStampsIn(outline: string): Guess[] {
  if (!exactly(digits(10), maybe(PAIR)).test(outline)) return [];
  const hasSeconds = outline.length > 10;
  return [
    guessOf(layoutOfPattern(`yyMMddHHmm${hasSeconds ? "ss" : ""}`)!, {
      confidence: hasSeconds ? Confidence.OnlyAsAlternative : Confidence.NeedsColumn,
      order: "YMD",
      separator: "packed",
      vetoes: [startsWithWholeYear],
    }),
  ];
}

/** With the option for the Minguo calendar, `1130409103000` is a date and a time as likely as a Unix time. */
export function minguoStampsIn(outline: string): Guess[] {
  const isUnasked = ({ settings, result }: Reading): boolean =>
    settings.calendar === undefined || !result.isConverted;
  return exactly(digits(13)).test(outline)
    ? [guessOf(layoutOfPattern("yyyyMMddHHmmss")!, { vetoes: [isUnasked, isOutsideOurCenturies] })]
    : [];
}

/** Reads vCard's `--12-25` and `--1225`. */
const MONTH_AND_DAY = exactly("--", PAIR, maybe("-"), PAIR);

export function monthDaysIn(outline: string): Guess[] {
  if (!MONTH_AND_DAY.test(outline)) return [];
  return [
    guessOf(layoutOfPattern(outline.endsWith(FOUR) ? "--MMdd" : "--MM-dd")!, { kind: "yearless" }),
  ];
}

const QUARTER = inTurn(Role.QuarterMark, DIGIT);
const BY_QUARTER = maybe(either(oneOf(" -/"), ", "));

/** Reads `Q3 2024`, `2024-Q3` and `2024Q3`. */
const QUARTER_OF_YEAR = exactly(
  either(inTurn(QUARTER, BY_QUARTER, FOUR), inTurn(FOUR, BY_QUARTER, QUARTER)),
);

/** Reads `3Q24` and `3Q2024`. */
const NUMBER_FIRST = exactly(
  DIGIT,
  Role.QuarterMark,
  either(FOUR, inTurn(maybe(APOSTROPHE), PAIR)),
);

/** Reads `Q3'24`. */
const WITH_SHORT_YEAR = exactly(QUARTER, maybe(" "), APOSTROPHE, PAIR);

const QUARTER_LETTERS: Record<string, string> = {
  "0Q": "Q'Q'",
  "0Q'": "Q'Q'''",
  Q0: "QQQ",
  "0000": "yyyy",
  "00": "yy",
  "'": "''",
};

export function quartersIn(outline: string): Guess[] {
  if (!either(QUARTER_OF_YEAR, NUMBER_FIRST, WITH_SHORT_YEAR).test(outline)) return [];
  const pattern = outline.replace(/^0Q'?|Q0|0000|00|'/g, (piece) => QUARTER_LETTERS[piece]);
  const traits = { vetoes: [isOutsideOurCenturies] };
  return [guessOf(layoutOfPattern(pattern)!, { kind: "month", ...traits })];
}
