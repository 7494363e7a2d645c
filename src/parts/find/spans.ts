// The spans of a text that may be a date. They are generous: from a bare date they go on over whatever
// words and signs the guesser knows, and it is the guesser that says which of them is a date.

import { givesYear } from "../../core/engine/settings/settings";
import { languageOf } from "../../core/locale/other-names";
import { cached } from "../../core/util/cache";
import { matchAt } from "../../core/util/characters";
import type { Span } from "../auto/draft";
import { Role } from "../auto/role";
import { DIGIT, FOUR, NUMBER, ONE_OR_TWO, PAIR } from "../auto/rules/classes";
import {
  capture,
  either,
  inTurn,
  maybe,
  notFollowedBy,
  notPrecededBy,
  oneOf,
  precededBy,
} from "../auto/rules/forms";
import { bareDatesFor } from "./rules/bare-dates";
import { ALPHANUMERIC, SMALL_WORDS, SPACE, SPACES, word } from "./rules/classes";
import { endOfUnit, startOfUnit, type TaggedText } from "./tagged-text";
import { Mark, runsOn } from "./tags";

/** A bare date, and where a date around it may start and end. */
export interface Extent {
  readonly bare: Span;
  /** That of the bare date, or of the weekday before it. */
  readonly start: number;
  /** Where a time before that may start, furthest first. */
  readonly earlier: readonly number[];
  /** Furthest first. The last is the bare date's. */
  readonly ends: readonly number[];
}

const MOST_UNITS = 28;
const MOST_SPACES = 3;

/** What may stand within a date, and neither start nor end it. */
const BETWEEN: string = ` ,.:-+_'|${Role.DateWord}${Role.TimeMark}${Role.Weekday}${Role.MonthMark}${Role.DayMark}${Role.PeriodLetter}`;
const ENDING: string =
  DIGIT + Role.Period + Role.HourMark + Role.ZoneName + Role.Era + Role.Ordinal;
/** In a log, all the lines together tell what belongs to the stamp. */
const ENDING_IN_LOG: string = ENDING + Mark.DoubtfulZone + Role.Month + Mark.Modal + Role.YearMark;

/** A number that starts a clock, or a word such as "noon". */
const CLOCK_START = new RegExp(
  either(
    inTurn(
      NUMBER,
      either(
        inTurn(oneOf(":._-"), DIGIT),
        inTurn(SPACE, oneOf(Role.HourMark, Role.Period, Role.PeriodLetter, Role.ZoneName)),
      ),
    ),
    inTurn(precededBy(oneOf("_-", Role.TimeMark)), DIGIT),
    Role.Period,
  ),
  "y",
);

/** What shows that a span has run into the next date or sentence. */
const NEXT_THING = new RegExp(
  either(
    inTurn(FOUR, oneOf("-/."), ONE_OR_TWO, oneOf("-/.")),
    inTurn(precededBy(":", PAIR), ". ", notFollowedBy(DIGIT)),
  ),
  "y",
);

const bareDatesIn: (key: number) => RegExp = cached(8, (key: number) =>
  bareDatesFor({ takesYearless: (key & 1) > 0, takesDotted: (key & 2) > 0, isLog: (key & 4) > 0 }),
);

function isAt(form: RegExp, tags: string, at: number): boolean {
  form.lastIndex = at;
  return form.test(tags);
}

function endsAfter({ tags, isLog }: TaggedText, bare: Span, followsClock: boolean): number[] {
  const ends = [bare[1]];
  const lacksYear = !tags.slice(...bare).includes(FOUR);
  let [depth, hasClock, mayEnd] = [0, followsClock || isLog, false];
  for (
    let at = bare[1], end, units = 0;
    at < tags.length && units < MOST_UNITS;
    at = end, units++
  ) {
    const tag = tags[at];
    end = endOfUnit(tags, at);
    if (tag === "(" || tag === "[") depth++;
    else if (tag === ")" || tag === "]") depth--;
    else if (
      (isLog ? ENDING_IN_LOG : ENDING).includes(tag) ||
      (tag === Role.PeriodLetter && tags[at - 1] === DIGIT)
    )
      mayEnd = true;
    else if (BETWEEN.includes(tag) || (isLog && tag === "/")) mayEnd = false;
    else break;
    if (
      depth < 0 ||
      (tag === " " && end - at > MOST_SPACES) ||
      (!isLog && isAt(NEXT_THING, tags, at))
    )
      break;
    hasClock ||= isAt(CLOCK_START, tags, at);
    if (mayEnd && depth === 0 && (hasClock || tag === Role.Era || (lacksYear && tag === DIGIT)))
      ends.push(end);
  }
  return ends.reverse();
}

/** Reads `Monday, 25 Dec 2023`. */
const AFTER_WEEKDAY = new RegExp(
  precededBy(
    notPrecededBy(ALPHANUMERIC),
    capture(word(Role.Weekday), maybe("."), maybe(SPACE, ","), SPACES, SMALL_WORDS),
  ),
  "y",
);

/** In `2:00-4:00` and `v1.10:30`, the second number starts nothing. */
const GOES_ON_FROM = new RegExp(
  precededBy(either(ALPHANUMERIC, Mark.More, Mark.Sum, oneOf(":.+-/"))),
  "y",
);

function startsBefore({ tags, text }: TaggedText, start: number, from: number): number[] {
  const starts: number[] = [];
  for (let end = start, at, units = 0; end > from && units < MOST_UNITS; end = at, units++) {
    const tag = tags[(at = startOfUnit(tags, end))];
    const isWithin =
      BETWEEN.includes(tag) ||
      ENDING.includes(tag) ||
      (tag === ")" && tags[at - 1] !== DIGIT) ||
      tag === "(";
    if (at < from || !isWithin || (tag === " " && end - at > MOST_SPACES)) break;
    if (
      isAt(CLOCK_START, tags, at) &&
      (runsOn(text[at - 1] ?? "") || !isAt(GOES_ON_FROM, tags, at))
    )
      starts.push(at);
  }
  return starts.reverse();
}

/** Shows `take` each bare date in turn. That returns where its match ends, -1 if it has none, or `Infinity` to stop. */
export function eachExtent(tagged: TaggedText, take: (extent: Extent) => number): void {
  const { tags, settings, isLog } = tagged;
  const takesDotted = settings.dateOrder !== undefined || languageOf(settings.locale) !== "en";
  const bareDates = bareDatesIn(
    Number(givesYear(settings)) + 2 * Number(takesDotted) + 4 * Number(isLog),
  );
  for (
    let [from, at] = [0, 0], match;
    at < tags.length && (match = matchAt(bareDates, tags, at));
  ) {
    const bare: Span = [match.index, bareDates.lastIndex];
    const atWeekday = bare[0] - (matchAt(AFTER_WEEKDAY, tags, bare[0])?.[1].length ?? 0);
    const start = atWeekday < from ? bare[0] : atWeekday;
    const earlier = startsBefore(tagged, start, from);
    const end = take({ bare, start, earlier, ends: endsAfter(tagged, bare, earlier.length > 0) });
    at = end < 0 ? match.index + 1 : (from = end);
  }
}
