// relative := phrase of `Intl` | English amount ("ago" | "from now") | "in" English amount
//           | day's word and a time, in either order

import { Layout, layoutOfWhole } from "../../core/engine/layouts/layout";
import { readAnyFields } from "../../core/engine/layouts/read-fields";
import { saveDay, saveTime } from "../../core/engine/layouts/whole";
import { takeOver } from "../../core/engine/reading/bucket";
import type { Failure } from "../../core/engine/reading/failure";
import { wallNow } from "../../core/engine/reading/now";
import { Reading } from "../../core/engine/reading/reading";
import { Target } from "../../core/engine/reading/target";
import { tidyAndTrim } from "../../core/engine/reading/tidy";
import { startedMillis } from "../../core/engine/settings/clock";
import { AUTO_RULES } from "../../core/engine/settings/rules";
import { IllegalArgumentError } from "../../core/errors";
import { DEFAULT_LOCALE } from "../../core/locale/tag";
import { DateTime } from "../../core/values/date-time";
import { NANOS, WALL_DAY, WALL_TIME } from "../../core/util/members";
import type { Amounts } from "../../core/values/units";
import { offsetAt } from "../../core/zone/date-time-zone";
import { offsetOfWall } from "../../core/zone/wall-clock";
import { type Period, periodOf } from "../amounts/period";
import { readPeriod } from "../amounts/read";
import { readGuessing } from "../auto/auto";
import { fits } from "../auto/candidates";
import { type Phrase, type Phrases, phrasesOf } from "./phrases";

function refusal(clash: string): Failure {
  return { code: "unknown-format", clash };
}

const SPAN = refusal("it names a span of time, and not one day or moment");
const TWO_MEANINGS = refusal("it has two meanings");
const OPEN_WEEKDAY = refusal(
  "it has two meanings, since people differ on which week that weekday is in",
);
const NOT_RELATIVE = refusal('it is not like "3 days ago", "in 2 weeks" or "tomorrow at 5pm"');
const TOO_FAR: Failure = { code: "out-of-range", clash: "it is too far away" };

const ENGLISH_AMOUNT = /^(?:in (\.?\d.*[a-z]\.?)|(\.?\d.*[a-z]\.?) (ago|from now))$/;
const WEEKDAY_OF_WEEK = /^(?:next|last|this) (?:mon(?!th)|tue|wed|thu|fri|sat|sun)/;

/** Now, or the reference, in the zone in use. */
function startOf(reading: Reading): DateTime {
  const { reference } = reading.settings;
  const zone = reading.wallZone();
  if (!reference) return new DateTime(startedMillis(), zone);
  if (reference instanceof DateTime) return reference.withZone(zone);
  const wall = wallNow(reading);
  return new DateTime(wall - offsetOfWall(zone, wall, "compatible")!, zone);
}

function saveMoved(reading: Reading, amount: Amounts | Period): Failure | undefined {
  const { bucket } = reading;
  try {
    const moved = startOf(reading).plus(amount);
    saveDay(bucket, moved[WALL_DAY](), 0);
    saveTime(bucket, moved[WALL_TIME](), 0);
    bucket.nanos = moved[NANOS];
    // The wall clock alone would not say which of a repeated hour is meant.
    bucket.offset = offsetAt(reading.wallZone(), moved.getMillis());
    return undefined;
  } catch (error) {
    if (error instanceof IllegalArgumentError) return TOO_FAR;
    throw error;
  }
}

function savePhrase(reading: Reading, phrase: Phrase): Failure | undefined {
  if (phrase.kind === "count")
    return Number.isSafeInteger(phrase.count)
      ? saveMoved(reading, { [phrase.unit]: phrase.count })
      : TOO_FAR;
  if (phrase.kind !== "day") return phrase.kind === "span" ? SPAN : TWO_MEANINGS;
  // The day is that of the zone in use, whatever zone the time beside it has.
  saveDay(reading.bucket, startOf(reading)[WALL_DAY]() + phrase.count, 0);
  return undefined;
}

/** Saves the time of day that stands beside a day's word, and returns what the word means. */
function dayBesideTime(reading: Reading, phrases: Phrases, text: string): Phrase | undefined {
  const small = text.toLowerCase().replaceAll("'", "’");
  if (phrases.periodsOfDay.some((period) => small.endsWith(period))) return undefined;
  for (const word of phrases.dayWords.filter(
    (known) => small.startsWith(known) || small.endsWith(known),
  )) {
    const rest = small.startsWith(word) ? text.slice(word.length) : text.slice(0, -word.length);
    const time = rest.replace(/^[ ,،]+|[ ,،]+$/g, "");
    const own = new Reading(
      { ...reading.settings, reference: undefined },
      AUTO_RULES,
      Target.LocalTime,
    );
    const guess = readGuessing(own, time);
    if (guess?.kind !== "none" || !fits(guess, own, time, readAnyFields)) continue;
    takeOver(reading.bucket, own.bucket, 0);
    return phrases.meaningOf(word);
  }
  return undefined;
}

function saveText(reading: Reading, text: string): Failure | undefined {
  const lexicons = [reading.settings.locale, DEFAULT_LOCALE].map(phrasesOf);
  const english = text
    .toLowerCase()
    .replace(/\ban? (?=[a-z])/g, "1 ")
    .replace(/^just (?=now$)/, "");
  // Small letters would make minutes of what may be months in "1M ago" and "in 1M 2d".
  if (ENGLISH_AMOUNT.test(english) && /\d ?M\b/.test(text)) return TWO_MEANINGS;
  const phrase = lexicons[0].meaningOf(text) ?? lexicons[1].meaningOf(english);
  if (phrase) return savePhrase(reading, phrase);
  const [, ahead, amount = ahead, direction] = ENGLISH_AMOUNT.exec(english) ?? [];
  const parts = amount ? readPeriod(amount, "auto", undefined, true) : null;
  if (parts) return saveMoved(reading, periodOf(parts).multipliedBy(direction === "ago" ? -1 : 1));
  const day =
    dayBesideTime(reading, lexicons[0], text) ?? dayBesideTime(reading, lexicons[1], text);
  if (day) return savePhrase(reading, day);
  return WEEKDAY_OF_WEEK.test(english) ? OPEN_WEEKDAY : NOT_RELATIVE;
}

function parseRelative(reading: Reading, text: string, position: number): number {
  const failure = saveText(reading, tidyAndTrim(text.slice(position)));
  return failure ? reading.fail(failure, position) : text.length;
}

export function relativeLayout(): Layout {
  return layoutOfWhole(parseRelative, null, { name: "relative", rules: AUTO_RULES });
}
