// Running text with a tag for each character. As in the guesser, a digit is a 0 and a word is its role. But here each
// character keeps its place, so `on 9 April` is `f~ 0 M~~~~`.

import { nameIndexOf } from "../../core/engine/elements/name";
import { isLetterOf, strip } from "../../core/engine/elements/name-index";
import type { NameTree } from "../../core/engine/elements/name-tree";
import { ordinalEnd } from "../../core/engine/elements/number";
import { tidy } from "../../core/engine/reading/tidy";
import type { Settings } from "../../core/engine/settings/settings";
import { ENGLISH } from "../../core/locale/names";
import { cached, copyOf } from "../../core/util/cache";
import { Char, charCodeAt, codeAt, isAsciiLetter, matchAt } from "../../core/util/characters";
import { NOWHERE, ROOT } from "../../core/util/tree";
import { Lexicon, NAMED_FIELDS, type Word } from "../auto/lexicon";
import { Role } from "../auto/role";
import { DIGIT } from "../auto/rules/classes";

export const enum Mark {
  /** The rest of a word. */
  More = "~",
  /** A letter of a word that has no part in dates. */
  Letter = "x",
  /** The same in a script that has no spaces, where it may touch a date. */
  Unspaced = "u",
  /** A sign that makes a sum or a serial number of the digits after it. */
  Sum = "$",
  Other = "?",
  /** A month's name that is as likely a plain word, as "may" is. */
  Modal = "m",
  /** A zone's name that is as likely a plain word, as "est" and "CAT" are. */
  DoubtfulZone = "q",
}

const MOST_WORDS = 8192;
const LONGEST_WORD = 40;
const CHUNK = 4096;

const ZONE_AREA =
  /(?:Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific|Etc|US)\/[A-Z]/y;

/** These are as likely words as the zones that they also name. */
const WORDS_IN_CAPITALS = /^(AFT|ART|BOT|CAT|COT|EAT|MET|MUT|PET|VET|WAT|WEST|WET|WIT)$/;

/** Of a word's roles, the first that is here is its tag, as the letter beside it. */
const ROLES: readonly (readonly [roles: string, Role])[] = [
  [Role.YearMark, Role.YearMark],
  [Role.MonthMark, Role.MonthMark],
  [Role.DayMark, Role.DayMark],
  [Role.Month + Role.LongMonth, Role.Month],
  [Role.Period + Role.Noon, Role.Period],
  [Role.PeriodLetter, Role.PeriodLetter],
  [Role.HourMark + Role.MinuteMark + Role.SecondMark, Role.HourMark],
  [Role.TimeMark, Role.TimeMark],
  [Role.WeekMark, Role.WeekMark],
  [Role.Zulu + Role.Utc + Role.ZoneName + Role.ZoneId, Role.ZoneName],
  [Role.DateWord + Role.TimeWord, Role.DateWord],
  [Role.Era, Role.Era],
  [Role.Weekday + Role.LongWeekday, Role.Weekday],
];

function markOfSign(character: string): string {
  if (/[\n\r]/.test(character)) return "\n";
  // Tidying drops direction marks, and makes spaces, digits and full-width signs plain.
  const plain = tidy(character)
    .replace("’", "'")
    .replace(/[–—]/, "-")
    .replace(/[、،]/, ",")
    .replace(/[@·]/, "|");
  if (plain === "") return Mark.More;
  if (/\d/.test(plain)) return DIGIT;
  return /[\p{Sc}#№%]/u.test(plain)
    ? Mark.Sum
    : /[- ,.+/:_'()[\]|]/.test(plain)
      ? plain
      : Mark.Other;
}

const codeOfSign: (code: number) => number = cached(4096, (code: number) =>
  markOfSign(String.fromCharCode(code)).charCodeAt(0),
);

interface Spelt {
  /** The letters that were looked up. */
  readonly letters: string;
  readonly mark: string;
  /** How many characters the word has. */
  readonly length: number;
}

class Tagger {
  private readonly lexicon: Lexicon;
  private readonly asciiCodes: Uint8Array = Uint8Array.from({ length: 128 }, (_, code) =>
    codeOfSign(code),
  );
  /** By a hash of their letters. A word that may start a longer one is `null` here. */
  private readonly known: Map<number, Spelt | null> = new Map();
  /** Such words with the two characters after them, as `at o`. It is `null` where those may still be a phrase. */
  private readonly knownWithNext: Map<string, Spelt | null> = new Map();
  private readonly codes: Uint8Array = new Uint8Array(CHUNK);

  constructor(lexicon: Lexicon) {
    this.lexicon = lexicon;
  }

  tagsOf(text: string, { zoneNames }: Settings): string {
    const { length } = text;
    const codes = length > CHUNK ? new Uint8Array(length) : this.codes;
    for (let at = 0; at < length;) {
      const code = charCodeAt(text, at);
      const isAscii = code <= Char.LastAscii;
      if (isAscii ? !isAsciiLetter(code) : !isLetterOf(text, at)) {
        codes[at++] = isAscii ? this.asciiCodes[code] : codeOfSign(code);
        continue;
      }
      const {
        letters,
        mark,
        length: size,
      } = this.wordAt(text, at, at > 0 && codes[at - 1] === Char.Zero);
      const first = (
        zoneNames && Object.hasOwn(zoneNames, letters) ? Role.ZoneName : mark
      ).charCodeAt(0);
      const rest = first === Mark.Letter.charCodeAt(0) ? first : Mark.More.charCodeAt(0);
      codes[at] = first;
      for (const end = at++ + size; at < end; at++) codes[at] = rest;
    }
    let tags = "";
    for (let at = 0; at < length; at += CHUNK)
      tags += String.fromCharCode.apply(
        null,
        codes.subarray(at, Math.min(length, at + CHUNK)) as never,
      );
    return tags;
  }

  private wordAt(text: string, start: number, followsDigit: boolean): Spelt {
    const ordinal = followsDigit ? ordinalEnd(text, start) - start : 0;
    if (ordinal > 0 && !isLetterOf(text, start + ordinal))
      return { letters: "", mark: Role.Ordinal, length: ordinal };

    // On its own, "z" is a Polish word. RFC 3339 allows it for UTC, as in `10:30:00z`.
    if (followsDigit && text[start] === "z" && !isLetterOf(text, start + 1))
      return { letters: "z", mark: Role.ZoneName, length: 1 };

    // Where words run into each other, one may start at any character.
    const isSpaced = charCodeAt(text, start) <= Char.LastAscii || !runsOn(text[start]);
    let end = start;
    let hash = 0;
    let next = charCodeAt(text, start);
    do {
      hash = (Math.imul(hash, 31) + next) & 0x3fffffff;
      next = codeAt(text, ++end);
    } while (
      isSpaced &&
      (next <= Char.LastAscii ? isAsciiLetter(next) : isLetterOf(text, end) && !runsOn(text[end]))
    );

    const known = this.known.get(hash);
    const isId = next === Char.Slash && matchAt(ZONE_AREA, text, start) !== null;
    if (
      known &&
      !isId &&
      known.letters.length === end - start &&
      text.startsWith(known.letters, start)
    )
      return known;

    const withNext =
      known === null && !isId && end - start < LONGEST_WORD
        ? text.slice(start, end + 2)
        : undefined;
    const knownWithNext = withNext === undefined ? null : this.knownWithNext.get(withNext);
    if (knownWithNext) return knownWithNext;

    const letters = text.slice(start, Math.min(end, start + LONGEST_WORD));
    // Cut at a slash, since asking whether each path is a zone's id would be slow.
    const around = text.slice(start, start + LONGEST_WORD);
    const found = this.lexicon.wordAt(isId ? around : around.split("/", 1)[0], 0);
    const mark = found && markOf(found.word, around.slice(0, found.end));
    const spelt = mark
      ? { letters, mark, length: found.end }
      : { letters, mark: isSpaced ? Mark.Letter : Mark.Unspaced, length: end - start };
    const kept = (): Spelt => ({ ...spelt, letters: copyOf(letters) });
    if (known === undefined && !isId)
      remember(this.known, hash, mayStartPhrase(this.lexicon, letters) ? null : kept());
    if (knownWithNext === undefined)
      remember(
        this.knownWithNext,
        copyOf(withNext!),
        isStartOfPhrase(this.lexicon, withNext!) ? null : kept(),
      );
    return spelt;
  }
}

function remember<Key>(words: Map<Key, Spelt | null>, key: Key, word: Spelt | null): void {
  if (words.size >= MOST_WORDS) words.clear();
  words.set(key, word);
}

function treesOf({ locales }: Lexicon): NameTree[] {
  return locales.flatMap((locale) =>
    NAMED_FIELDS.map((field) => nameIndexOf(locale, field).looseTree()),
  );
}

/** Whether a small word or a name starts with all of this text. */
function isStartOfPhrase(lexicon: Lexicon, start: string): boolean {
  return (
    lexicon.smallWords.some(([phrase]) => phrase.toLowerCase().startsWith(start.toLowerCase())) ||
    treesOf(lexicon).some((tree) => tree.afterAll(ROOT, strip(start)) !== NOWHERE)
  );
}

/** Whether what follows a word can change what it is, as when "p" goes on to "p.m.". */
function mayStartPhrase(lexicon: Lexicon, word: string): boolean {
  const start = word.toLowerCase();
  return (
    lexicon.smallWords.some(
      ([phrase]) =>
        phrase.toLowerCase().startsWith(start) && /^[^a-z]/i.test(phrase.slice(start.length)),
    ) ||
    treesOf(lexicon).some((tree) => tree.values[tree.afterAll(ROOT, strip(word))]?.goesOnOtherwise)
  );
}

/** Thai, Lao, Khmer, Burmese, Chinese, Japanese and Korean. */
export function runsOn(letter: string): boolean {
  return (
    letter >= "\u0e00" && /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u2e80-\ud7ff]/.test(letter)
  );
}

function markOf({ roles }: Word, written: string): string | undefined {
  // German "am" is a small word, whatever it is in English.
  if (roles.includes(Role.DateWord) && written === "am") return Role.DateWord;
  const role = ROLES.find(([some]) => [...some].some((one) => roles.includes(one)))?.[1];
  if (role === Role.ZoneName) {
    const isName =
      roles.includes(Role.ZoneId) ||
      roles.includes(Role.Utc) ||
      (written === written.toUpperCase() && !WORDS_IN_CAPITALS.test(written));
    return isName ? role : Mark.DoubtfulZone;
  }
  // The "ad" of an ad campaign.
  if (role === Role.Era && /^[a-z]+$/.test(written)) return undefined;
  if (role !== Role.Month) return role;
  const isEnglish = ENGLISH.month.long.some((name) =>
    name.toLowerCase().startsWith(written.toLowerCase()),
  );
  const isSmall = written === written.toLowerCase() && written !== written.toUpperCase();
  // "Marc" and "Janu" start a name, and are none.
  const isCut =
    isEnglish &&
    written.length > 3 &&
    !roles.includes(Role.LongMonth) &&
    !/^(sept|ju(ne|ly))$/i.test(written);
  const isWord = /^(may|march|august)$/.test(written);
  return isCut || isWord || (isSmall && written.length <= 3) ? Mark.Modal : role;
}

export const taggerIn: (locale: string) => Tagger = cached(
  32,
  (locale: string) => new Tagger(new Lexicon(locale)),
);
