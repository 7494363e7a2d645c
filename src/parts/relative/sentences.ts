// A phrase in a sentence is found whole or not at all. These rules say when the words around it would change its value.

import type { Settings } from "../../core/engine/settings/settings";
import { formsOf, namesOf } from "../../core/locale/names";
import { languageOf } from "../../core/locale/other-names";
import { DEFAULT_LOCALE } from "../../core/locale/tag";
import { cached } from "../../core/util/cache";
import { phrasesOf, type WordKind } from "./phrases";
import {
  anyIn,
  DAYS,
  NEAREST,
  ONE,
  ONES,
  ORDINALS,
  PARTS_OF_DAY,
  STEPS,
  TENS,
  UNITS,
  WEEKDAYS,
} from "./words";

type Kind = WordKind | "month" | "number" | "part";

function ofKind(kind: Kind, ...lists: (Iterable<string> | string)[]): [string, Kind][] {
  return lists
    .flatMap((list) => (typeof list === "string" ? list.split(" ") : [...list]))
    .map((word) => [word, kind]);
}

const ENGLISH: ReadonlyMap<string, Kind> = new Map([
  ...ofKind(
    "link",
    "a an the in on at of from after before ago earlier later hence and just right time around about within over for during early late calendar oclock clock o s",
  ),
  ...ofKind("number", ONES.keys(), TENS.keys(), ORDINALS.keys(), "half noon midnight midday"),
  ...ofKind("step", STEPS.keys(), NEAREST.keys()),
  ...ofKind("unit", UNITS.keys(), "weekend fortnight fortnights"),
  ...ofKind("day", DAYS.keys(), "now tonight"),
  ...ofKind("weekday", WEEKDAYS.keys()),
  ...ofKind("part", PARTS_OF_DAY.keys()),
]);

const monthsIn = cached(
  32,
  (locale: string) =>
    new Set(
      formsOf(namesOf(locale, "month"))
        .flat()
        .map((name) => name.toLowerCase().replace(".", "")),
    ),
);

function kindOf(given: string, { locale }: Settings): Kind | undefined {
  const word = given.toLowerCase();
  if (/^\d/.test(word)) return "number";
  if (/^(?:sat|sun|wed)$/.test(given)) return undefined;
  const language = languageOf(locale);
  const own =
    language === "en"
      ? undefined
      : (phrasesOf(locale).kindOf(word) ??
        (ONE[language]?.exec(word)?.[0] === word ? "link" : undefined));
  return (
    own ??
    ENGLISH.get(word) ??
    (given !== "may" && (monthsIn(locale).has(word) || monthsIn(DEFAULT_LOCALE).has(word))
      ? "month"
      : undefined)
  );
}

export function roleOf(word: string, settings: Settings): "key" | "other" | undefined {
  const kind = kindOf(word, settings);
  if (
    kind === "day" ||
    kind === "unit" ||
    kind === "weekday" ||
    kind === "part" ||
    /^(?:ago|st|nd|rd|th)$/i.test(word) ||
    ORDINALS.has(word.toLowerCase())
  )
    return "key";
  // The letters in `now-1d/d` and `3h ago`.
  return kind || /^(?:[dhmswyHMQ]|mo)$/.test(word) ? "other" : undefined;
}

/** Refuses `every Friday`, `a few days ago`, `more than 2 weeks ago`, `the end of tomorrow` and `Good Friday`. */
const CHANGED_BY_WORD_BEFORE =
  /\b(?:every|each|that|other|following|same|few|several|couple|some|many|hundred|thousand|than|almost|nearly|least|most|good|black|easter|cyber|ash|palm|(?:end|start|beginning|middle|rest|eve|half|quarter) of(?: the)?|mid|early|late|(?:earlier|later)(?: in)?|quarter (?:to|past)|between \S+ and)[ -]$/i;
/** Refuses `Friday after next`, `3 days ago last week`, `tomorrow or later` and `the last week of the war`. */
const CHANGED_BY_WORD_AFTER =
  /^,? (?:(?:after|before|since|from|following) (?!the \p{L}+ing|I|we|you|they|he|she|it\b)|(?:or )?(?:later|earlier)|ago|between |of |[ap]\.?m\b|[A-Z]{1,4}T\b|UTC)/u;
/** Refuses `Guten Morgen` and `por la mañana`, where the word is a part of the day. */
const MORNING =
  /(?:\b(?:guten|am|jeden|den|der|dem|ein(?:en|es)?|la|esta|una|cada|de la|van de|goede) ?)$/i;
/** Refuses `大前天` and `数日前`, where a letter beside it is part of the word. */
const UNSPACED_BEFORE = /[大再先半数數几幾多一二三四五六七八九十两兩上下毎每]$/;
/** `the 18th` is a date in `on the 18th at noon`, and not in `the 18th floor`. */
const ORDINAL_ALONE = /^(?:the )?\S+(?:st|nd|rd|th)$/i;
const BEFORE_DATE = /\b(?:on|by|until|till|before|after|for|since|back|due) $/i;
const AFTER_DATE = /^(?:$|[.,;!?]| (?:and|or|but|if|to|for|with|because|so|when|then|please)\b)/i;

const LINKS = /^(?:at|on|in|the|around|about|@|um|à|a|las|alle|om)$/i;

/** The kinds of the nearest three words in the same clause, nearest first. Small words such as `at` do not count. */
function kindsOf(words: readonly string[], settings: Settings): (Kind | undefined)[] {
  return words
    .filter((word) => !LINKS.test(word))
    .slice(0, 3)
    .map((word) => kindOf(word, settings));
}

const WORD = /\d[\d:.]*(?: ?[ap]\.?m\b)?[a-z]*|[\p{L}\p{M}]+|@/giu;

const SHIFT = new RegExp(
  `\\b(?:${anyIn(UNITS)}|fortnights?|weekends?|nights?|${anyIn(WEEKDAYS)}) (?:after|before|following|prior to|starting|beginning) (?:the )?$`,
  "i",
);

export function shifts(before: string): boolean {
  return SHIFT.test(before);
}

export function standsAlone(
  before: string,
  phrase: string,
  after: string,
  settings: Settings,
): boolean {
  const [clauseBefore, clauseAfter] = [
    /(?:[^.;:!?\n()]|[.:](?=\S))*$/.exec(before)![0],
    /^(?:[^.;:!?\n]|[.:](?=\S))*/.exec(after)![0],
  ];
  const earlier = kindsOf((clauseBefore.match(WORD) ?? []).reverse(), settings);
  const later = kindsOf(clauseAfter.match(WORD) ?? [], settings);
  const isEnglish = /^[\0-\x7f’]*$/.test(phrase) && languageOf(settings.locale) === "en";
  const own = (phrase.match(WORD) ?? []).map((word) => kindOf(word, settings));
  // A list such as `today, tomorrow` has two dates. Any other word of dates beside it is a part that was not read.
  const adds = (kind: Kind | undefined, isListed: boolean): boolean =>
    kind !== undefined && kind !== "link" && !(isListed && own.length === 1 && kind === own[0]);
  if (adds(earlier[0], /, $/.test(before)) || adds(later[0], after.startsWith(","))) return false;
  // In `two days before tomorrow` and `10 to 5 tomorrow`, a word of any language may stand between.
  const isJoined =
    !isEnglish ||
    /\b(?:after|before|from|following|to|past|of|till|until|between) (?:the )?$/i.test(before);
  if (
    isJoined &&
    earlier
      .slice(1)
      .some((kind) => kind === "unit" || (isEnglish && kind === "number" && own[0] === "number"))
  )
    return false;
  if (!isEnglish && later.slice(0, 3).includes("unit") && later[0] === "link") return false;
  // `next month` in `the first Monday evening of next month`, and `3 months` in `3 months and 2 days`.
  if (/\bof $/.test(before) && earlier.slice(1).some((kind) => kind && kind !== "link"))
    return false;
  if (own.at(-1) === "unit" && later.join() === "link,number,unit") return false;
  if (
    shifts(before) ||
    CHANGED_BY_WORD_BEFORE.test(before) ||
    CHANGED_BY_WORD_AFTER.test(after) ||
    UNSPACED_BEFORE.test(before)
  )
    return false;
  if (
    /^ (?:between|from) \d|^ ?[-–] ?\d/.test(after) ||
    /[\p{sc=Latin}\d][-/]?$/u.test(before) ||
    /^-?[\p{sc=Latin}\d]/u.test(after)
  )
    return false;
  if (
    /^(?:morgen|mañana)$/i.test(phrase) &&
    (MORNING.test(before) || (phrase === "Morgen" && /\p{L},? $/u.test(before)))
  )
    return false;
  // `in 1980 s` is no count of seconds, and `Sun` and `sat` are plain words.
  if (
    /^in \d+ ?[a-z]$|^in 1? ?(?:a |one )?second$|^(?:mon|wed|sat|sun)$/i.test(phrase) ||
    /^now on\b/i.test(phrase + after)
  )
    return false;
  // `the last week` and `my last year` are no calendar's.
  if (
    own[0] === "step" &&
    own[1] !== "number" &&
    !/^past/i.test(phrase) &&
    /\b(?:the|my|his|her|our|their|your|its) $/i.test(before)
  )
    return false;
  const isOrdinal = isEnglish && ORDINAL_ALONE.test(phrase);
  return (
    !isOrdinal || (/^the /i.test(phrase) && BEFORE_DATE.test(before) && AFTER_DATE.test(after))
  );
}
