// The few rules that look at the text itself, as it is cut into tokens.
//
// text := tokens [comment | ISO suffixes | Go's clock] | /Date(count)/

import { COMMENT, GO_CLOCK } from "../../../core/engine/scan";
import { languageOf } from "../../../core/locale/other-names";
import { DOT_NET_DATE } from "../../../core/engine/layouts/unix";
import { Char, codeAt, matchAt } from "../../../core/util/characters";
import type { Word } from "../lexicon";
import { Role } from "../role";
import { MONTH, WEEKDAY } from "./classes";
import { either } from "./forms";

const CLOCK_AND_OFFSET =
  /\d:\d\d.*(?:(?:[ a-z]|:\d\d(?:[.,]\d+)?)[-+]\d\d?(?::?\d\d)?|GMT|UTC|Z) ?$/i;

/** Reads `Mon Dec 25 2023 10:30:00 GMT+0100 (Central European Time)`, which ends in a comment. */
export function isCommentAt(text: string, at: number): boolean {
  return matchAt(COMMENT, text, at) !== null && CLOCK_AND_OFFSET.test(text.slice(0, at));
}

const ISO_SUFFIXES = /(?<=^\s*[-+]?\d{4,}[-\dW][^ ]*)(?:\[(?![-+]\d+:[A-Z])[^[\]]+\])+\s*$/y;

/** Reads `2023-12-25T10:30[u-ca=iso8601]`, whose suffixes the ISO parser looks into. */
export function areSuffixesAt(text: string, at: number): boolean {
  return matchAt(ISO_SUFFIXES, text, at) !== null;
}

/** Reads Go's `2023-12-25 10:30:00 +0000 UTC m=+0.004`. */
export function isGoClockAt(text: string, at: number): boolean {
  return at > 0 && matchAt(GO_CLOCK, text, at - 1) !== null;
}

/** Reads .NET's `/Date(1703500200000)/`. */
export function isDotNetDate(text: string): boolean {
  return matchAt(DOT_NET_DATE, text, 0)?.[0] === text;
}

const ABBREVIATED = either(MONTH, WEEKDAY, Role.Era, Role.Period, Role.PeriodLetter);

/** Reads `Dec. 25` as `MMM d`. A name takes its own dot, unless that is all that parts it from the next field. */
export function hasOwnDot({ literal, roles }: Word, text: string, at: number): boolean {
  const isDot = codeAt(text, at) === Char.Dot && codeAt(text, at + 1) < Char.Zero;
  return isDot && literal === "" && ABBREVIATED.test(roles);
}

const CLOCK = /\d[:.]\d\d|\d ?[時时시]|\d ?\p{L}[\p{L}\p{M}]* \d\d? ?\p{L}/u;

/** Reads `Dec 25, 2023 4:05 PM Eastern Standard Time`: beside a clock, unknown words may be a zone's name. */
export function mayHaveZoneName(text: string, locale: string): boolean {
  return CLOCK.test(text) && (languageOf(locale) !== "en" || /time/i.test(text));
}
