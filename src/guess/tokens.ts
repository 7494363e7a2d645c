// Cuts a text into numbers, signs and words. Of a number only the length counts, and of a name only
// its role, so that texts in one format have few shapes between them.

import { isLetterOf } from "../engine/elements/name-index";
import { ordinalEnd } from "../engine/elements/number";
import { readZoneName } from "../engine/elements/zone-name";
import { Reading } from "../engine/reading/reading";
import { mayBeUntidy, tidyAndTrim } from "../engine/reading/tidy";
import { AUTO_RULES } from "../engine/settings/rules";
import type { Settings } from "../engine/settings/settings";
import { Char, charCodeAt, codeAt, isAsciiLetter, isDigit, isSpace } from "../support/characters";
import { type FoundWord, Lexicon, type Word } from "./lexicon";
import { Role } from "./role";
import { SIGNS } from "./rules/classes";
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

const MOST_TOKENS = 64;
const MOST_KNOWN_WORDS = 2048;
const IS_SIGN: readonly boolean[] = Array.from({ length: 128 }, (_, code) =>
  SIGNS.includes(String.fromCharCode(code)),
);
/** The words of ASCII letters that have been met, as a tree of their character codes. */
interface Known {
  readonly next: (Known | undefined)[];
  word: Word | undefined;
}

export class Tokenizer {
  readonly lexicon: Lexicon;
  readonly tokens: Int32Array = new Int32Array(MOST_TOKENS);
  /** The value of each token that is a short number. */
  readonly values: Int32Array = new Int32Array(MOST_TOKENS);
  count: number = 0;
  private readonly known: Known = { next: [], word: undefined };
  private knownCount: number = 0;
  /** Where the word that was last found ends. */
  private wordEnd: number = 0;

  constructor(locale: string) {
    this.lexicon = new Lexicon(locale);
  }

  /** Fills `tokens`. Returns -1, or else where the tidied text has what has no place in a date. */
  read(text: string, settings: Settings): number {
    let stop = this.readAsItIs(text, settings, undefined);
    if (stop < 0) return stop;
    const tidied = mayBeUntidy(text, 0, text.length) ? tidyAndTrim(text) : text;
    if (tidied !== text) stop = this.readAsItIs(tidied, settings, undefined);
    const zone = stop < 0 ? undefined : this.zoneNameOver(tidied, stop, settings);
    return zone ? this.readAsItIs(tidied, settings, zone) : stop;
  }

  private readAsItIs(
    text: string,
    settings: Settings,
    zone: (FoundWord & { start: number }) | undefined,
  ): number {
    const { tokens, values } = this;
    const { length } = text;
    let count = 0;
    for (let at = 0; at < length;) {
      if (count >= MOST_TOKENS - 1) return at;
      const start = at;
      let code = charCodeAt(text, at);
      if (zone !== undefined && at === zone.start) {
        tokens[count++] = Token.Word + zone.word.id;
        at = zone.end;
      } else if (isDigit(code)) {
        let value = 0;
        do {
          value = (value * 10 + code - Char.Zero) | 0;
          code = ++at < length ? charCodeAt(text, at) : Char.End;
        } while (isDigit(code));
        if (at - start > Token.LongestNumber) return start;
        values[count] = value;
        tokens[count++] = at - start;
        const end = at - start <= 2 && code > Char.Comma ? ordinalEnd(text, at) : at;
        if (end > at) tokens[count++] = Token.Word + this.lexicon.wordOf(Role.Ordinal).id;
        at = end;
      } else if (isSpace(code)) {
        if (count > 0 && tokens[count - 1] !== Char.Space) tokens[count++] = Char.Space;
        at++;
      } else if (code <= Char.LastAscii ? IS_SIGN[code] : SIGNS.includes(text[at])) {
        if (code === Char.OpenParenthesis && isCommentAt(text, at)) break;
        tokens[count++] = code;
        if (code === Char.OpenBracket && areSuffixesAt(text, at)) break;
        at++;
      } else {
        const word = this.wordAt(text, at, settings);
        if (word === undefined)
          return count === 1 || count === 2 ? this.orDotNetDate(text, at) : at;
        if (word.literal === "m" && isGoClockAt(text, at)) break;
        tokens[count++] = Token.Word + word.id;
        at = this.wordEnd;
        if (hasOwnDot(word, text, at)) at++;
      }
    }
    this.count = count > 0 && tokens[count - 1] === Char.Space ? count - 1 : count;
    return -1;
  }

  private orDotNetDate(text: string, stop: number): number {
    if (!isDotNetDate(text.trim())) return stop;
    this.tokens[0] = Token.DotNetDate;
    this.count = 1;
    return -1;
  }

  private wordAt(text: string, start: number, { zoneNames }: Settings): Word | undefined {
    let node: Known | undefined = this.known;
    let end = start;
    let code = charCodeAt(text, end);
    for (; isAsciiLetter(code); code = codeAt(text, ++end)) node = node?.next[code - Char.A];
    // A zone's id goes on after a slash or, as PST8PDT does, after a digit.
    const mayGoOn = (code === Char.Slash || isDigit(code)) && isAsciiLetter(codeAt(text, end + 1));
    const isWhole = code <= Char.LastAscii && !mayGoOn;
    this.wordEnd = end;
    if (isWhole && node?.word !== undefined && zoneNames === undefined) return node.word;

    const letters = text.slice(start, end);
    if (zoneNames && Object.hasOwn(zoneNames, letters)) return this.lexicon.wordOf(Role.ZoneName);
    const found = isLetterOf(text, start) ? this.lexicon.wordAt(text, start) : undefined;
    if (!found) return undefined;
    this.wordEnd = found.end;
    if (
      isWhole &&
      found.end === end &&
      this.knownCount < MOST_KNOWN_WORDS &&
      !this.lexicon.mayStartPhrase(letters)
    ) {
      const last = [...letters].reduce(
        (at, letter) => (at.next[letter.charCodeAt(0) - Char.A] ??= { next: [], word: undefined }),
        this.known,
      );
      if (last.word === undefined) this.knownCount++;
      last.word = found.word;
    }
    return found.word;
  }

  /** The locale's name for a zone that covers an unknown word. */
  private zoneNameOver(
    text: string,
    stop: number,
    settings: Settings,
  ): (FoundWord & { start: number }) | undefined {
    if (!mayHaveZoneName(text, settings.locale)) return undefined;
    const reading = new Reading(settings, AUTO_RULES);
    reading.tries.noteTidied();
    for (let start = Math.max(0, stop - 30); start <= stop; start++) {
      const isInWord =
        start < stop && start > 0 && isLetterOf(text, start - 1) && isLetterOf(text, start);
      // No name that starts with a letter has a digit before its last word.
      const isBeforeDigit = isLetterOf(text, start) && /\d/.test(text.slice(start, stop));
      if (isInWord || isBeforeDigit || isDigit(charCodeAt(text, start)) || text[start] === " ")
        continue;
      const end = readZoneName(reading, text, start, { isLong: true });
      reading.forgetFields();
      if (end > stop) return { start, end, word: this.lexicon.wordOf(Role.LongZoneName) };
    }
    return undefined;
  }
}
