// A text together with its tags, and how to step through it by numbers, words and signs.

import { isLetterOf } from "../../core/engine/elements/name-index";
import { readZoneName } from "../../core/engine/elements/zone-name";
import { Reading } from "../../core/engine/reading/reading";
import { AUTO_RULES } from "../../core/engine/settings/rules";
import type { Settings } from "../../core/engine/settings/settings";
import { languageOf } from "../../core/locale/other-names";
import { matchAt } from "../../core/util/characters";
import { Role } from "../auto/role";
import { DIGIT, PAIR } from "../auto/rules/classes";
import {
  zeroOrMore,
  either,
  followedBy,
  inTurn,
  maybe,
  notFollowedBy,
  oneOf,
  upTo,
} from "../auto/rules/forms";
import { SPACE, word } from "./rules/classes";
import { Mark, runsOn, taggerIn } from "./tags";

export interface TaggedText {
  readonly text: string;
  /** As long as the text. */
  readonly tags: string;
  readonly settings: Settings;
  readonly isLog: boolean;
}

/** Where the number, word, run of spaces or sign that starts at `at` ends. */
export function endOfUnit(tags: string, at: number): number {
  const tag = tags[at];
  const repeats = tag === DIGIT || tag === " " || tag === Mark.Letter || tag === Mark.Unspaced;
  let end = at + 1;
  while (tags[end] === Mark.More || (repeats && tags[end] === tag)) end++;
  return end;
}

/** Where the one that ends at `at` starts. */
export function startOfUnit(tags: string, at: number): number {
  let start = at - 1;
  while (start > 0 && tags[start] === Mark.More) start--;
  const tag = tags[start];
  if (tag === DIGIT || tag === " " || tag === Mark.Letter || tag === Mark.Unspaced)
    while (tags[start - 1] === tag) start--;
  return start;
}

const LONGEST_ZONE_NAME = 60;

/** The end of a clock with the words that close it, or that of a date which a zone and a clock follow. */
const BEFORE_ZONE = new RegExp(
  either(
    inTurn(
      either(
        inTurn(DIGIT, oneOf(":."), PAIR),
        inTurn(DIGIT, SPACE, word(Role.HourMark, Role.Period)),
      ),
      maybe("."),
      zeroOrMore(oneOf(" ,(", Mark.More)),
      notFollowedBy(oneOf(DIGIT, ":")),
    ),
    inTurn(
      word(Role.DayMark, Role.Weekday),
      SPACE,
      followedBy(Mark.Unspaced, upTo(20, /./), DIGIT, ":"),
    ),
  ),
  "g",
);

/** Whether or not it is known, `Lima time` is some zone. In a log, `Response time` is a message. */
const ENGLISH_ZONE =
  /(?:[A-Z][\w'’.]*[ -](?:& |of |de )?){1,4}[Tt]ime\b|(?:Eastern|Central|Mountain|Pacific)\b(?! [A-Z])/y;
const ENGLISH_ZONE_IN_LOG =
  /(?:[A-Z][a-z]+ ){1,3}(?:Standard|Daylight|Summer|Mean|Universal) Time\b/y;

function lengthOfZoneName({ text, settings, isLog }: TaggedText, at: number): number {
  const english = matchAt(isLog ? ENGLISH_ZONE_IN_LOG : ENGLISH_ZONE, text, at);
  if (english || languageOf(settings.locale) === "en" || !isLetterOf(text, at))
    return english?.[0].length ?? 0;
  const reading = new Reading(settings, AUTO_RULES);
  const end = readZoneName(reading, text.slice(at, at + LONGEST_ZONE_NAME), 0, { isLong: true });
  const isInWord = isLetterOf(text, at + end) && !runsOn(text[at + end]);
  // Abbreviations have their tags already, which tell the French "est" from a zone.
  return end > 0 && !isInWord && !/^[a-z]{1,5}$/.test(text.slice(at, at + end)) ? end : 0;
}

/** Names of zones that have several words are sought only beside a clock, since that is slow. */
export function taggedTextOf(text: string, settings: Settings, isLog: boolean): TaggedText {
  const tagged = { text, tags: taggerIn(settings.locale).tagsOf(text, settings), settings, isLog };
  let [tags, copied] = ["", 0];
  for (
    let match, from = 0;
    (match = matchAt(BEFORE_ZONE, tagged.tags, from));
    from = match.index + 1
  ) {
    const at = match.index + match[0].length;
    const length =
      at < copied || tagged.tags[at] === Role.Period ? 0 : lengthOfZoneName(tagged, at);
    if (length === 0) continue;
    tags += tagged.tags.slice(copied, at) + Role.ZoneName + Mark.More.repeat(length - 1);
    copied = at + length;
  }
  return { ...tagged, tags: tags + tagged.tags.slice(copied) };
}
