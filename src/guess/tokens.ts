// Cuts a text into numbers, signs and words. Of a number only the length counts, and of a name only
// its role, so that texts in one format have few shapes between them.

import { isLetterOf } from "../engine/elements/name-index";
import { ordinalEnd } from "../engine/elements/number";
import { readZoneName } from "../engine/elements/zone-name";
import { Reading } from "../engine/reading/reading";
import { mayBeUntidy, tidyAndTrim } from "../engine/reading/tidy";
import { COMMENT, GO_CLOCK } from "../engine/scan";
import { AUTO_RULES } from "../engine/settings/rules";
import type { Settings } from "../engine/settings/settings";
import { languageOf } from "../locale/other-names";
import { DOT_NET_DATE } from "../named/unix";
import {
  Char,
  charCodeAt,
  codeAt,
  isAsciiLetter,
  isDigit,
  isSpace,
  matchAt,
} from "../support/characters";
import { type FoundWord, Lexicon, Role, type Word } from "./lexicon";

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
const SIGNS = ` ,.-+/\\:_'’()[]"«»|@;–—·、。،་፣`;
const IS_SIGN: readonly boolean[] = Array.from({ length: 128 }, (_, code) =>
  SIGNS.includes(String.fromCharCode(code)),
);
/** A text whose offset ends here, after a clock. */
const AFTER_OFFSET =
  /(?<=\d:\d\d.*(?:(?:[ a-z]|:\d\d(?:[.,]\d+)?)[-+]\d\d?(?::?\d\d)?|GMT|UTC|Z) ?)/iy;
const ISO_SUFFIXES = /(?<=^\s*[-+]?\d{4,}[-\dW][^ ]*)(?:\[[^[\]]+\])+\s*$/y;
const HAS_CLOCK = /\d[:.]\d\d|\d ?[時时시]|\d ?\p{L}[\p{L}\p{M}]* \d\d? ?\p{L}/u;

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
        if (
          code === Char.OpenParenthesis &&
          matchAt(COMMENT, text, at) &&
          matchAt(AFTER_OFFSET, text, at)
        )
          break;
        tokens[count++] = code;
        if (code === Char.OpenBracket && matchAt(ISO_SUFFIXES, text, at)) break;
        at++;
      } else {
        const word = this.wordAt(text, at, settings);
        if (word === undefined)
          return count === 1 || count === 2 ? this.orDotNetDate(text, at) : at;
        if (word.literal === "m" && at > 0 && matchAt(GO_CLOCK, text, at - 1)) break;
        tokens[count++] = Token.Word + word.id;
        at = this.wordEnd;
        // A name takes its own dot, unless that is all that parts it from the next field.
        const isOwnDot =
          word.literal === "" && codeAt(text, at) === Char.Dot && codeAt(text, at + 1) < Char.Zero;
        if (isOwnDot && /[MLEFGap]/.test(word.roles)) at++;
      }
    }
    this.count = count > 0 && tokens[count - 1] === Char.Space ? count - 1 : count;
    return -1;
  }

  private orDotNetDate(text: string, stop: number): number {
    const trimmed = text.trim();
    if (matchAt(DOT_NET_DATE, trimmed, 0)?.[0] !== trimmed) return stop;
    this.tokens[0] = Token.DotNetDate;
    this.count = 1;
    return -1;
  }

  private wordAt(text: string, start: number, { zoneNames }: Settings): Word | undefined {
    let node: Known | undefined = this.known;
    let end = start;
    let code = charCodeAt(text, end);
    for (; isAsciiLetter(code); code = codeAt(text, ++end)) node = node?.next[code - Char.A];
    const isWhole =
      code <= Char.LastAscii && !(code === Char.Slash && isAsciiLetter(codeAt(text, end + 1)));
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

  /** The locale's name for a zone that covers an unknown word. Learning all such names is slow. */
  private zoneNameOver(
    text: string,
    stop: number,
    settings: Settings,
  ): (FoundWord & { start: number }) | undefined {
    const isEnglish = languageOf(settings.locale) === "en";
    if (!HAS_CLOCK.test(text) || (isEnglish && !/time/i.test(text))) return undefined;
    const reading = new Reading(settings, AUTO_RULES);
    reading.tries.noteTidied();
    for (let start = Math.max(0, stop - 30); start <= stop; start++) {
      const isInWord =
        start < stop && start > 0 && isLetterOf(text, start - 1) && isLetterOf(text, start);
      if (isInWord || isDigit(charCodeAt(text, start)) || text[start] === " ") continue;
      const end = readZoneName(reading, text, start, { isLong: true });
      reading.forgetFields();
      if (end > stop) return { start, end, word: this.lexicon.wordOf(Role.LongZoneName) };
    }
    return undefined;
  }
}
