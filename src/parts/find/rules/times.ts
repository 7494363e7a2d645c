// Whether a time that the guesser has read is meant as one, and whether it is all of that time.

import { Has, has } from "../../../core/gregorian/field-set";
import { HOUR_MILLIS, MINUTE_MILLIS } from "../../../core/gregorian/iso";
import { hasDottedTime } from "../../../core/locale/small-words";
import type { Span } from "../../auto/draft";
import type { Guess } from "../../auto/guess";
import { Role } from "../../auto/role";
import { DECIMAL_POINT, DIGIT, NUMBER, ONE_OR_TWO, PAIR, SIGN } from "../../auto/rules/classes";
import {
  capture,
  either,
  inTurn,
  maybe,
  notFollowedBy,
  oneOf,
  oneOrMore,
  starting,
  upTo,
  zeroOrMore,
} from "../../auto/rules/forms";
import { isLaterTime } from "../../auto/rules/range-or-offset";
import type { TaggedText } from "../tagged-text";
import { Mark } from "../tags";
import { SMALL, SMALL_WORDS, SPACE, word } from "./classes";

/** A span that the guesser has read with a time. */
export interface Timed {
  readonly span: Span;
  readonly guess: Guess;
  readonly millisOfDay: number;
}

/**
 * Reads `2023-07-14 at 10.15.00`, `20230714_101500` and `2023-07-14T10`. After a space or a comma, other
 * digits could be a price or an id.
 */
export function isMarkedAsTime({ clock, hasDoubtfulTime }: Guess, locale: string): boolean {
  if (!hasDoubtfulTime || !clock || clock.before === "T") return true;
  const {
    before,
    follows,
    gaps: [ofMinute, ofSecond],
  } = clock;
  const hasSeconds = ofSecond !== undefined && ofSecond === ofMinute;
  if (
    hasSeconds &&
    (ofMinute === "" ? follows === Has.Day && /^[-_]?$/.test(before) : !/, ?$/.test(before))
  )
    return true;
  return ofMinute === "." ? hasDottedTime(locale) : ofMinute !== undefined && before.endsWith("_");
}

/** Refuses `le 4 mars 2024 2h de retard`: an hour with only its unit needs a word such as "at". */
function isAmount(guess: Guess): boolean {
  const { clock } = guess;
  const isHourAlone =
    clock?.isLast && !clock.isFirst && !has(guess.fields, Has.Minute | Has.Halfday);
  return !!isHourAlone && !/\w/.test(clock.before) && /^ ?[hч]/.test(clock.after);
}

/** Refuses the next cell in `7,2023-07-14 10:15:00,42` as a fraction. */
function isNextCell({ text, tags }: TaggedText, { guess, span: [start, end] }: Timed): boolean {
  const digits = guess.clock?.point === "," && guess.clock.isLast ? guess.clock.fractionDigits : 0;
  return (
    digits % 3 !== 0 && (text[start - 1] === "," || (text[end] === "," && tags[end + 1] !== " "))
  );
}

/** Refuses `10:30:00 +1 from me` and `10:30:00 -12 degrees`, but not `10:30:00 -03` or `10:30 UTC +2`. */
function isSignedNumber({ text }: TaggedText, { span }: Timed): boolean {
  return /(?<!UTC|GMT) \(?[-+](?:\d|[1-9]\d)\)?$/i.test(text.slice(...span));
}

export function isMeantAsTime(tagged: TaggedText, timed: Timed): boolean {
  return (
    isMarkedAsTime(timed.guess, tagged.settings.locale) &&
    !isAmount(timed.guess) &&
    !isNextCell(tagged, timed) &&
    !isSignedNumber(tagged, timed)
  );
}

const APART = inTurn(maybe(","), upTo(3, " "), maybe(oneOf("([")));
const ZONE = oneOf(Role.ZoneName, Mark.DoubtfulZone);
const WORD_NEXT = starting(
  APART,
  either(oneOf(Role.Period, Role.HourMark, Role.ZoneName), inTurn(SMALL_WORDS, Role.ZoneName)),
);
/** As in a mail whose lines were wrapped. */
const WORD_ON_NEXT_LINE = starting(
  upTo(3, " "),
  "\n",
  maybe("\n"),
  zeroOrMore(" "),
  oneOf(Role.Period, Role.ZoneName),
);
const ZONE_NEXT = starting(APART, ZONE);
/** But not `-12.50`, which is a sum. */
const OFFSET_NEXT = starting(
  APART,
  SIGN,
  NUMBER,
  notFollowedBy(either(DIGIT, inTurn(DECIMAL_POINT, DIGIT))),
);
/** The rest of a range or a choice, as in `-4:00` and ` to 4`, and what that ends in. */
const OTHER_CLOCK = starting(
  SPACE,
  either(oneOf("-/", Mark.Other), oneOrMore(oneOf(Mark.Letter, Mark.Unspaced)), SMALL, Mark.More),
  SPACE,
  ONE_OR_TWO,
  upTo(2, oneOf(":."), PAIR),
  capture(maybe(SPACE, word(Role.Period, Role.PeriodLetter), maybe("."))),
  capture(maybe(APART, ZONE)),
);
/** What says more of an hour in words that the guesser lacks: `3時半`, `3時間`, `3 heures et demie`, `4:05 p`. */
const MORE_OF_HOUR =
  /^ ?(?:[半間间過多刻반간零一二三四五]|(?:et (?:demie?|quart)|moins|y (?:media|cuarto)|menos|e (?:mezza|meia)|p)(?![\p{L}'’]))/iu;
/** `UTC - 3` and `10:30 + 0100`, but not the `- 3` of `10:30 - 3 people`. */
const OFFSET_APART = /^(?:(?:UTC|GMT) ?[-+−–] \d|.{3} ?\+ \d\d:?\d\d)/i;
/** These use an American zone's name for another offset, or have no summer time. */
const OTHER_PLACES =
  /^ ?[-–—,(] ?(?:Arizona|Phoenix|Saskatchewan|Regina|Yukon|Sonora|Mexic|Central America|Costa Rica|Panama|Jamaica|Cuba|Havana|Australia|Sydney|Brisbane|Queensland|China|Beijing|Shanghai|Taiwan|Taipei|Philippines|Manila|Pakistan|Malaysia)/;
/** Calendars list zones as `Mountain Time - Chihuahua`. The places that the name has anyway change nothing. */
const ANY_PLACE =
  /^Time ?[-–—(] ?(?!US\b|USA\b|Canada|New York|Chicago|Denver|Los Angeles)\p{Lu}\p{Ll}/u;
const PART_OF_HOUR = /\b(?:past|to|halb|viertel|vor|nach) $/i;
const LATE_WORD = /\b(?:tonight|evening|afternoon|night)\b/i;
const REACH = 32;

/** Whether `-11:30` after `10:30` ends a range, and so is no offset. */
function endsRange(after: string, { millisOfDay }: Timed): boolean {
  const [, hour, minute] = /^ ?[-–—] ?(\d\d?)(?:[:.](\d\d))?(?!\d)/.exec(after) ?? [];
  return isLaterTime(Number(hour) * HOUR_MILLIS + Number(minute) * MINUTE_MILLIS, millisOfDay);
}

/** Whether what stands around a time would change its value, if it could be read. */
export function isCutShort({ text, tags }: TaggedText, timed: Timed): boolean {
  const {
    guess,
    span: [start, end],
    millisOfDay,
  } = timed;
  const [before, after] = [
    text.slice(Math.max(0, start - REACH), start),
    text.slice(end, end + REACH),
  ];
  const next = tags.slice(end, end + REACH);
  const hasHalf = has(guess.fields, Has.Halfday);
  const [, laterHalf, laterZone] = OTHER_CLOCK.exec(next) ?? [];
  if (WORD_NEXT.test(next) || (laterHalf && !hasHalf)) return true;
  if (
    !has(guess.fields, Has.Zone) &&
    WORD_ON_NEXT_LINE.test(next) &&
    !(hasHalf && !next.trimStart().startsWith(Role.ZoneName))
  )
    return true;
  if (
    has(guess.fields, Has.Zone) &&
    (OTHER_PLACES.test(after) || ANY_PLACE.test(text.slice(end - 4, end + REACH)))
  )
    return true;
  if (OFFSET_APART.test(text.slice(end - 3, end + REACH)) && !endsRange(after, timed)) return true;
  if (!has(guess.fields, Has.Zone) && (ZONE_NEXT.test(next) || laterZone)) return true;
  if (OFFSET_NEXT.test(next) && !laterHalf && !endsRange(after, timed)) return true;
  if (MORE_OF_HOUR.test(after) || (PART_OF_HOUR.test(before) && guess.clock?.isFirst)) return true;
  return (
    !hasHalf &&
    millisOfDay < 12 * HOUR_MILLIS &&
    LATE_WORD.test(`${before} ${after}`.replace(/[.!?\n][^.!?\n]*$/, ""))
  );
}
