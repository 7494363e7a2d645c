// Finds the time of day in an outline.
//
// time  := ["T"] word* clock word* | "at"* noon
// word  := "at" | "o'clock" | AM | PM | …          with AM or PM no more than once
//
// `clocks.ts` has the clocks.

import { Claimed, type Draft, type Span } from "../draft";
import { Role } from "../role";
import { DIGIT, EIGHT, FOUR, MONTH, NUMBER, ONE_OR_TWO, PAIR } from "./classes";
import { type ClockMatch, CLOCKS } from "./clocks";
import {
  either,
  ending,
  inTurn,
  maybe,
  notPrecededBy,
  oneOf,
  oneOrMore,
  starting,
  zeroOrMore,
} from "./forms";

export interface TimeFound {
  readonly draft: Draft;
  /** The letters of the other clocks that a time beside AM or PM may be in. */
  readonly fallbacks: readonly string[];
  /** Where the hour is. */
  readonly hour: Span;
  /** Whether it could as well be a date or a number, so that it is believed only after a whole date. */
  readonly isDoubtful: boolean;
  readonly hasSeconds: boolean;
  /** Its outline, from the hour to the last word. */
  readonly written: string;
}

const PERIOD = oneOf(Role.Period, Role.Noon, Role.PeriodLetter);
const WORDS: string = Role.Period + Role.Noon + Role.TimeWord + Role.HourMark;
const CLOCK_WORD = oneOf(Role.TimeWord, Role.HourMark, Role.MinuteMark);
const UNIT_MARK = oneOf(Role.HourMark, Role.MinuteMark, Role.SecondMark);

/** Reads `Dec 25 at 10:30` and `午後3:30`. */
const WORDS_BEFORE = ending(oneOrMore(oneOf(WORDS), zeroOrMore(oneOf(" ,.:)"))), maybe("("));

/** Reads `4:05p`. */
const PERIOD_LETTER = inTurn(maybe(" "), Role.PeriodLetter);

/** Reads `4:05 PM` and `10:30 hrs`. */
const WORD_AFTER = inTurn(
  zeroOrMore(oneOf(" ,.(")),
  oneOf(WORDS, Role.MinuteMark, Role.SecondMark),
);

const WORDS_AFTER = starting(maybe(PERIOD_LETTER), zeroOrMore(WORD_AFTER));

/** Reads `2023-12-25T10:30`. */
const T_BEFORE = ending(Role.TimeMark, maybe(" "));

/** Refuses `10:30:25 Dec 2023 12`, since a number that runs on with a point or a colon is one thing. */
const RUNS_ON = starting(maybe(oneOf(".:")), DIGIT);

/** Refuses `Dec 2023 25:10:30` for the same reason. */
const RUNS_IN = ending(DIGIT, ":");

/** Reads Apache's `25/Dec/2023:10:30`. */
const YEAR_AND_COLON = ending(FOUR, ":");

/** Reads `25-DEC-23:10:30:00`. */
const SHORT_YEAR_AND_COLON = ending(oneOf("-/", Role.Month), PAIR, ":");

/** Reads SAS's `25DEC23:10:30`, which has no seconds. */
const PACKED_YEAR_AND_COLON = ending(DIGIT, Role.Month, PAIR, ":");

const DAY_AND_MONTH_BEFORE = ending(
  notPrecededBy(oneOf(DIGIT, "-/.")),
  ONE_OR_TWO,
  either(MONTH, ...[..."-/."].map((sign) => inTurn(sign, either(ONE_OR_TWO, MONTH), sign))),
);

/** Refuses `25/12/23:10:30` as 23:10:30, since the first number goes on from the date as its year would. */
function mayStartWithYear({ before, written }: ClockMatch): boolean {
  return written === "00:00:00" && DAY_AND_MONTH_BEFORE.test(before);
}

function isCutCleanly(clock: ClockMatch): boolean {
  const { before, after, second } = clock;
  if (RUNS_ON.test(after) || mayStartWithYear(clock)) return false;
  return (
    !RUNS_IN.test(before) ||
    YEAR_AND_COLON.test(before) ||
    PACKED_YEAR_AND_COLON.test(before) ||
    (!!second && SHORT_YEAR_AND_COLON.test(before))
  );
}

/** Refuses `10:30 Dec 25, 2023 pm`, whose PM is not by the time. */
function hasStrayPeriod(periods: readonly Span[], [start, end]: Span): boolean {
  return periods.some(([at]) => at < start || at >= end);
}

/** Reads `14:30 PM` and `00:30 AM`, which are by the 24-hour clock. */
function mayBeOfWholeDay(period: Span | undefined): boolean {
  return period !== undefined;
}

/** Reads `午前0:30` and `PM 0:30`, which count each half of the day from 0. */
function mayCountFromZero(period: Span | undefined, clockStart: number): boolean {
  return period !== undefined && period[0] < clockStart;
}

/** How long the first match is. */
function lengthOfMatch(form: RegExp, outline: string): number {
  return form.exec(outline)?.[0].length ?? 0;
}

function timeIn(given: Draft, [start, end]: Span): TimeFound | undefined {
  const { outline } = given;
  const [before, written, after] = [
    outline.slice(0, start),
    outline.slice(start, end),
    outline.slice(end),
  ];
  const words: Span = [
    start - lengthOfMatch(WORDS_BEFORE, before),
    end + lengthOfMatch(WORDS_AFTER, after),
  ];
  const periods = given.spansOf(PERIOD);
  if (hasStrayPeriod(periods, words)) return undefined;
  const period = periods.at(0);
  const hasWord = CLOCK_WORD.test(outline.slice(words[0], start) + outline.slice(end, words[1]));

  for (const [form, judge] of periods.length > 1 ? [] : CLOCKS) {
    const match = form.exec(written);
    if (!match) continue;
    const [, hour, minute = "", second = "", fraction = ""] = match;
    const clock = {
      before,
      written,
      after,
      hour,
      minute,
      second,
      fraction,
      hasPeriod: !!period,
      hasWord,
    };
    const certainty = judge(clock);
    if (certainty === "no" || !isCutCleanly(clock)) continue;

    const draft = given.copy();
    const spans = match
      .indices!.slice(1)
      .map((span): Span | undefined => span && [start + span[0], start + span[1]]);
    spans.forEach(
      (span, index) => span && draft.claimDigits(span, (period ? "hmsSS" : "HmsSS")[index]),
    );
    if (period) draft.claim(period, "a");
    draft.mark(
      [words[0] - lengthOfMatch(T_BEFORE, outline.slice(0, words[0])), words[1]],
      Claimed.Time,
    );
    const fallbacks = [
      ...(mayBeOfWholeDay(period) ? "H" : ""),
      ...(mayCountFromZero(period, start) ? "K" : ""),
    ];
    return {
      draft,
      fallbacks,
      hour: spans[0]!,
      isDoubtful: certainty === "doubtful",
      hasSeconds: !!second,
      written: outline.slice(start, words[1]),
    };
  }
  return undefined;
}

/** Reads `20231225103000`, whose time is packed straight after the eight digits of a date. */
function startsWithDate([start, end]: Span): boolean {
  return end - start >= EIGHT.length + PAIR.length;
}

/** Reads `Dec 25 at noon`. */
const NOON_ALONE = inTurn(zeroOrMore(Role.TimeWord, maybe(" ")), Role.Noon);

const END_OF_CLOCK = either(NUMBER, UNIT_MARK);

/** Each way in which the outline can have a time. */
export function timesIn(draft: Draft): TimeFound[] {
  const starts = draft
    .spansOf(NUMBER)
    .map((span) => span[0] + (startsWithDate(span) ? EIGHT.length : 0));
  const ends = draft.spansOf(END_OF_CLOCK).map(([, end]) => end);
  const found = starts.flatMap((start) =>
    ends.flatMap((end) => (end > start && timeIn(draft, [start, end])) || []),
  );

  const [noon] = draft.spansOf(NOON_ALONE);
  if (noon) {
    const alone = draft.copy();
    alone.claim([noon[1] - 1, noon[1]], "a");
    alone.mark(noon, Claimed.Time);
    found.push({
      draft: alone,
      fallbacks: [],
      hour: noon,
      isDoubtful: false,
      hasSeconds: false,
      written: "",
    });
  }
  return found;
}
