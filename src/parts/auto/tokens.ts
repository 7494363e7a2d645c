// Cuts a text into numbers, signs and words. Of a number only the length counts, and of a name only
// its role, so that texts in one format have few shapes between them.

import { isLetterOf } from "../../core/engine/elements/name-index";
import { ordinalEnd } from "../../core/engine/elements/number";
import { readZoneName } from "../../core/engine/elements/zone-name";
import { TO_THE_END } from "../../core/engine/reading/fault";
import { Reading } from "../../core/engine/reading/reading";
import { AUTO_RULES } from "../../core/engine/settings/rules";
import type { Settings } from "../../core/engine/settings/settings";
import { Char, charCodeAt, digitsEnd, isSpace, matchAt } from "../../core/util/characters";
import type { FoundWord, Lexicon } from "./lexicon";
import { Role } from "./role";
import { FOUR, SIGNS } from "./rules/classes";
import {
  areSuffixesAt,
  hasOwnDot,
  isCommentAt,
  isDotNetDate,
  isGoClockAt,
  mayHaveZoneName,
} from "./rules/text";

export const enum Token {
  /** A number is its count of digits, from 1 up to this. */
  LongestNumber = 30,
  /** The whole text is one of .NET's `/Date(…)/`. */
  DotNetDate = 31,
  // A sign or a space is its character's code, from 32 up.
  /** A word is this plus its id. */
  Word = 0x10000,
}

/** Each token of a text, and where it starts. */
export interface Tokens {
  readonly tokens: number[];
  readonly starts: number[];
}

/** A long name of a zone, which is one word though it has spaces. */
interface ZoneWord extends FoundWord {
  readonly start: number;
}

const MOST_TOKENS = 63;
const LETTERS = /[a-z]*/iy;

function wordAt(
  text: string,
  at: number,
  lexicon: Lexicon,
  { zoneNames }: Settings,
): FoundWord | undefined {
  const [letters] = matchAt(LETTERS, text, at)!;
  if (zoneNames && Object.hasOwn(zoneNames, letters))
    return { word: lexicon.wordOf(Role.ZoneName), end: at + letters.length };
  return isLetterOf(text, at) ? lexicon.wordAt(text, at) : undefined;
}

/** The tokens, or else where the text has what has no place in a date. */
export function tokensOf(
  text: string,
  lexicon: Lexicon,
  settings: Settings,
  zone?: ZoneWord,
): Tokens | number {
  if (isDotNetDate(text.trim())) return { tokens: [Token.DotNetDate], starts: [] };
  const tokens: number[] = [];
  const starts: number[] = [];
  for (let at = 0, end; at < text.length; at = end) {
    if (tokens.length >= MOST_TOKENS) return at;
    // Spaces in front count as little as a space after another.
    const previous = tokens.at(-1) ?? Char.Space;
    let token = charCodeAt(text, at);
    const yearEnd = lexicon.calendar?.endOfYear(text, at);
    if (yearEnd !== undefined) {
      // The element for a whole year reads its era too.
      [token, end] = [FOUR.length, yearEnd];
    } else if ((end = digitsEnd(text, at, TO_THE_END)) > at) {
      token = end - at;
      if (token > Token.LongestNumber) return at;
    } else if (previous <= 2 && (end = ordinalEnd(text, at)) > at) {
      token = Token.Word + lexicon.wordOf(Role.Ordinal).id;
    } else if (at !== zone?.start && (isSpace(token) || SIGNS.includes(text[at]))) {
      if (token === Char.OpenParenthesis && isCommentAt(text, at)) break;
      end = token === Char.OpenBracket && areSuffixesAt(text, at) ? text.length : at + 1;
      if (isSpace(token)) token = Char.Space;
      if (token === Char.Space && previous === token) continue;
    } else {
      if (isGoClockAt(text, at)) break;
      const found = at === zone?.start ? zone : wordAt(text, at, lexicon, settings);
      if (!found) return at;
      token = Token.Word + found.word.id;
      end = found.end + (hasOwnDot(found.word, text, found.end) ? 1 : 0);
    }
    tokens.push(token);
    starts.push(at);
  }
  if (tokens.at(-1) === Char.Space) tokens.pop();
  return { tokens, starts };
}

/** The locale's name for a zone that covers the unknown word at `stop`. */
export function zoneNameOver(
  text: string,
  stop: number,
  lexicon: Lexicon,
  settings: Settings,
): ZoneWord | undefined {
  if (!mayHaveZoneName(text, settings.locale)) return undefined;
  const reading = new Reading(settings, AUTO_RULES);
  reading.tries.noteTidied();
  for (let start = Math.max(0, stop - 30); start <= stop; start++) {
    const isLetter = isLetterOf(text, start);
    const isInWord = isLetter && start < stop && start > 0 && isLetterOf(text, start - 1);
    // No name that starts with a letter has a digit before its last word.
    const isBeforeDigit = isLetter && /\d/.test(text.slice(start, stop));
    if (isInWord || isBeforeDigit || /[\d ]/.test(text[start])) continue;
    const end = readZoneName(reading, text, start, { isLong: true });
    reading.forgetFields();
    if (end > stop) return { start, end, word: lexicon.wordOf(Role.LongZoneName) };
  }
  return undefined;
}
