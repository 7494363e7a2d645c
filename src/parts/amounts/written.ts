// Amounts of time as people and programs write them.
//
// amount := ["@"] term (["," | "and"] term)* [clock] ["ago"]      "ago" only after PostgreSQL's "@"
//         | [sign] years "-" months [sign days sign clock]        SQL's standard form
//         | ["@"] "0"
// term   := [sign] number unit                                    largest unit first
// number := digits with a point, or with a comma where the locale has one
// clock  := [sign] [days ("." | ":" | " " | "-")] hours ":" mm ":" ss ["." digits]

import { standsAt } from "../../core/engine/elements/literal";
import { expecting, type Failure } from "../../core/engine/reading/failure";
import type { Reading } from "../../core/engine/reading/reading";
import { isExactFraction, Unit, UNIT_NAMES } from "../../core/gregorian/units";
import { DEFAULT_LOCALE } from "../../core/locale/tag";
import { type AmountWords, amountWordsOf } from "../../core/locale/units";
import { matchAt } from "../../core/util/characters";

/** By `Unit`, and then microseconds and nanoseconds. */
const UNITS: readonly RegExp[] = [
  /^(y|yrs?|years?)$/i,
  /^(mos?|mons?|mths?|months?)$/i,
  /^(w|wks?|weeks?)$/i,
  /^(d|days?)$/i,
  /^(h|hrs?|hours?)$/i,
  /^(m|mins?|minutes?)$/i,
  /^(s|secs?|seconds?)$/i,
  /^(ms|msecs?|millis|milliseconds?)$/i,
  /^([uµμ]s|usecs?|micros|microseconds?)$/i,
  /^(ns|nsecs?|nanos|nanoseconds?)$/i,
];
const TERM = /([-+]?)(?=\.?\d)(\d*)(?:([.,])(\d+))? ?(?:([\p{L}\p{M}]+)(?:\.(?!\d))?)?/uy;
const CLOCK = /([-+]?)(?:(\d+)[-.: ](?=[01]?\d:|2[0-3]:))?(\d+):([0-5]\d):([0-5]\d)(?:\.(\d+))?/y;
const SQL = /(?:([-+]?)([1-9]\d{0,2}|0)-(1[01]|\d)(?: ([-+])(\d+) (?=[-+]\d+:)|$)|0$)/y;
const BETWEEN = /[,、،]? ?/y;
const PYTHON = /^-\d+ days?, \d+:/;

const EXPECTED_AMOUNT: Failure = expecting("an amount such as 1h30m, 2 days or 1:30:00");
const EXPECTED_UNIT: Failure = expecting("a unit such as days, h, min or s");
const OPEN_CLOCK: Failure = {
  code: "unknown-format",
  clash: "it could be hours and minutes, or minutes and seconds",
};
const OPEN_LETTER: Failure = {
  code: "unknown-format",
  clash: "this could be months or minutes: write mo or min",
};
const OPEN_COMMA: Failure = {
  code: "unknown-format",
  clash: "the comma is a decimal one only under a locale that writes numbers so",
};
const OPEN_POINT: Failure = {
  code: "unknown-format",
  clash: "in this language the point could as well stand between thousands",
};
const RANGE: Failure = { code: "unknown-format", clash: "it is a range, and not one amount" };
const OPEN_SIGN: Failure = {
  code: "unknown-format",
  clash: "the minus sign could be of the first part or of all",
};

export interface Term {
  readonly position: number;
  readonly sign: string;
  readonly unit: Unit;
  readonly whole: string;
  readonly fraction: string;
}

/** Microseconds and nanoseconds become a fraction of milliseconds. */
function termOf(
  position: number,
  sign: string,
  index: number,
  whole: string,
  fraction: string = "",
): Term {
  const places = Math.max(0, index - Unit.Millis) * 3;
  const digits = whole.padStart(places, "0");
  const point = digits.length - places;
  return {
    position,
    sign,
    unit: Math.min(index, Unit.Millis),
    whole: digits.slice(0, point),
    fraction: digits.slice(point) + fraction,
  };
}

/** The words of the locale, if the text has a word that is no English unit. Programs write English in any locale. */
function ownWords({ settings: { locale } }: Reading, text: string): AmountWords | undefined {
  const isEnglish = (word: string): boolean =>
    /^(and|ago)$/i.test(word) || UNITS.some((names) => names.test(word));
  return locale === DEFAULT_LOCALE || (text.match(/\p{L}+/gu) ?? []).every(isEnglish)
    ? undefined
    : amountWordsOf(locale);
}

/** Why a number with this sign before its fraction has two meanings, if it has. */
function faultOfPoint(
  { settings: { locale } }: Reading,
  point: string | undefined,
  fraction: string,
  own: AmountWords | undefined,
): Failure | undefined {
  if (point === ",") return amountWordsOf(locale).hasDecimalComma ? undefined : OPEN_COMMA;
  return point && own?.hasDecimalComma && fraction.length === 3 ? OPEN_POINT : undefined;
}

/** Pushes the terms, and returns their end or `~position`. */
function readTerms(terms: Term[], reading: Reading, text: string, position: number): number {
  const own = ownWords(reading, text);
  for (let at = position, last = -1; ;) {
    const clock = matchAt(CLOCK, text, at);
    if (clock && last < (clock[2] ? Unit.Days : Unit.Hours)) {
      const [all, sign, days = "", hours, minutes, seconds, fraction] = clock;
      [days, hours, minutes, seconds].forEach((whole, index) =>
        terms.push(termOf(at, sign, Unit.Days + index, whole, index === 3 ? fraction : "")),
      );
      return at + all.length;
    }
    const match = matchAt(TERM, text, at);
    if (!match) return reading.fail(EXPECTED_AMOUNT, at);
    const [all, sign, whole, point, fraction, name = ""] = match;
    const fault = faultOfPoint(reading, point, fraction, own);
    if (fault) return reading.fail(fault, at);
    const nameAt = at + (name ? all.lastIndexOf(name) : all.length);
    const index =
      own?.units.get(name.toLowerCase()) ?? UNITS.findIndex((names) => names.test(name));
    if (index < 0)
      return reading.fail(
        /^:\d\d(?!:)/.test(text.slice(nameAt)) ? OPEN_CLOCK : EXPECTED_UNIT,
        nameAt,
      );
    if (index <= last) return reading.fail(expecting("a smaller unit than the one before"), nameAt);
    if ((name === "M" && !/\d ?[HS]/.test(text)) || (/^m$/i.test(name) && last === Unit.Years))
      return reading.fail(OPEN_LETTER, nameAt);
    if (fraction && !isExactFraction(index, fraction))
      return reading.fail(expecting(`a whole number of ${UNIT_NAMES[index]}`), at);
    terms.push(termOf(at, sign, (last = index), whole, fraction));
    at += all.length;
    let next = at + matchAt(BETWEEN, text, at)![0].length;
    const and = ["and", own?.and].find((word) => word && standsAt(`${word} `, text, next, true));
    if (and) next += and.length + 1;
    if (!/[-+.\d]/.test(text[next] ?? "")) return at;
    if (next === at && text[at] === "-") return reading.fail(RANGE, at);
    at = next;
  }
}

/**
 * Reads the terms of an amount, each with the sign that it is meant to have. Go and .NET put one
 * sign before all, and Python and PostgreSQL one before each part.
 */
export function readAmount(
  terms: Term[],
  reading: Reading,
  text: string,
  position: number,
): number {
  const isVerbose = text.startsWith("@ ", position);
  const start = isVerbose ? position + 2 : position;
  const sql = matchAt(SQL, text, start);
  if (sql) {
    const [all, sign = "", years = "0", months = "0", signOfDays = "", days = "0"] = sql;
    terms.push(
      termOf(start, sign, Unit.Years, years),
      termOf(start, sign, Unit.Months, months),
      termOf(start, signOfDays, Unit.Days, days),
    );
    return signOfDays ? readTerms(terms, reading, text, start + all.length) : text.length;
  }
  const found: Term[] = [];
  let end = readTerms(found, reading, text, start);
  if (end < 0) return end;

  const written = text.slice(start, end);
  const rest = found.filter((term) => term.position > start);
  const isOfEach =
    found[0].sign !== "-" ||
    PYTHON.test(written) ||
    rest.some(({ sign }) => sign) ||
    rest.length === 0;
  if (!isOfEach && /\d \p{L}/u.test(written)) return reading.fail(OPEN_SIGN, start);
  const isAgo = isVerbose && text.startsWith(" ago", end);
  if (isAgo) end += " ago".length;
  for (const term of found) {
    terms.push({ ...term, sign: (!isOfEach || term.sign === "-") !== isAgo ? "-" : "+" });
  }
  return end;
}
