// The ways in which a time of day is written.
//
// clock := hour ":" minute [":" second [fraction]]                       10:30:00.5
//        | hour 時 [minute [分 [second [fraction] [秒]]]]                  14h30, 10時30分
//        | hour "." mm ["." ss [fraction]]                               16.05
//        | HH ("-" | "_") mm [("-" | "_") ss [fraction]]                 10-30-00
//        | hour mm [ss [fraction]]                                       103000
//        | hour                                                          4 pm

import { Role } from "../role";
import { DECIMAL_POINT, DIGIT, EIGHT, ISO_DATE, NUMBER, ONE_OR_TWO, PAIR } from "./classes";
import {
  capture,
  digits,
  either,
  ending,
  exactly,
  followedBy,
  inTurn,
  maybe,
  notPrecededBy,
  oneOf,
  precededBy,
  starting,
} from "./forms";

/** A doubtful time could as well be a date or a number, and is believed only after a whole date. */
export type Certainty = "sure" | "doubtful" | "no";

/** A span of an outline that has the form of a clock, and what stands around it. */
export interface ClockMatch {
  readonly before: string;
  readonly written: string;
  readonly after: string;
  readonly hour: string;
  readonly minute: string;
  readonly second: string;
  readonly fraction: string;
  /** Whether AM, PM or the like is beside it. */
  readonly hasPeriod: boolean;
  /** Whether a word such as "at" or "o'clock" is. */
  readonly hasWord: boolean;
}

type Judge = (clock: ClockMatch) => Certainty;

const FRACTION = inTurn(DECIMAL_POINT, capture(NUMBER));
const SPACE = maybe(" ");

/** Reads `10:30:00:123`, as some logs have their milliseconds. */
const COLON_BEFORE_MILLIS = inTurn(":", followedBy(digits(3)));

/** Reads `16:00:54.350.008`, whose microseconds stand apart. */
const SECOND_GROUP = inTurn(precededBy(DECIMAL_POINT, digits(3)), ".", capture(digits(3)));

/** Reads `10:30`. */
const WITH_COLONS = exactly(
  capture(ONE_OR_TWO),
  ":",
  capture(ONE_OR_TWO),
  maybe(
    ":",
    capture(ONE_OR_TWO),
    maybe(either(DECIMAL_POINT, COLON_BEFORE_MILLIS), capture(NUMBER), maybe(SECOND_GROUP)),
  ),
);

/** Refuses `1:2`, which may be a score or a ratio unless it follows a date. */
function isRatio({ minute, second }: ClockMatch): boolean {
  return minute === DIGIT && !second;
}

/** Reads `10h30m15`, whose seconds have no mark. */
const UNMARKED_SECONDS = precededBy(Role.MinuteMark, PAIR);

const MARKED_SECONDS = inTurn(
  SPACE,
  capture(ONE_OR_TWO),
  maybe(FRACTION),
  either(inTurn(SPACE, Role.SecondMark), UNMARKED_SECONDS),
);

/** Reads `14h30` and `10時30分`. */
const WITH_MARKS = exactly(
  capture(ONE_OR_TWO),
  SPACE,
  Role.HourMark,
  maybe("."),
  maybe(
    SPACE,
    capture(ONE_OR_TWO),
    maybe(SPACE, Role.MinuteMark, maybe("."), maybe(MARKED_SECONDS)),
  ),
);

/** Reads `25.12.2023 16.05`. */
const WITH_POINTS = exactly(
  capture(ONE_OR_TWO),
  ".",
  capture(PAIR),
  maybe(".", capture(PAIR), maybe(either(DECIMAL_POINT, COLON_BEFORE_MILLIS), capture(NUMBER))),
);

/** Refuses `2023-12-25T10.30`, which by ISO 8601 is 10:18. */
function isFractionOfHour({ before, second }: ClockMatch): boolean {
  return before.endsWith(Role.TimeMark) && !second;
}

/** Reads `4.05pm` and `at 16.05`, which the word shows to be no price. */
function isWorded({ hasPeriod, hasWord }: ClockMatch): boolean {
  return hasPeriod || hasWord;
}

const DASH_OR_UNDERSCORE = oneOf("-_");

/** Reads `2023-12-25_10-30-00_123`. */
const JOINED_FRACTION = inTurn(DASH_OR_UNDERSCORE, capture(either(digits(3), digits(6))));

/** Reads `2023-12-25 10-30-00`, as file names have it. */
const WITH_DASHES = exactly(
  capture(PAIR),
  DASH_OR_UNDERSCORE,
  capture(PAIR),
  maybe(DASH_OR_UNDERSCORE, capture(PAIR), maybe(either(FRACTION, JOINED_FRACTION))),
);

/** Refuses `2023-12-25 10-15`, but not `2023-12-25_10-15`. */
function isRangeOfHours({ before, second }: ClockMatch): boolean {
  return !second && !ending(DASH_OR_UNDERSCORE).test(before);
}

/** Reads `20231225 103000`. */
const PACKED = exactly(
  capture(ONE_OR_TWO),
  capture(PAIR),
  maybe(capture(PAIR), maybe(maybe(DECIMAL_POINT), capture(NUMBER))),
);

/** Refuses `20231225-20231226`, whose second date is no time with two digits of a fraction. */
function isSecondDate({ before, written, fraction }: ClockMatch): boolean {
  return fraction.length % 3 !== 0 && !DECIMAL_POINT.test(written) && !before.endsWith(DIGIT);
}

/** Reads `Dec 25 T1030`. */
function followsT({ before, hour }: ClockMatch): boolean {
  return hour === PAIR && before.endsWith(Role.TimeMark);
}

/** Reads `25 Dec 2023 1030Z` and `25 Dec 2023 1030 hrs`. */
const MILITARY_MARK = starting(SPACE, oneOf(Role.HourMark, Role.Zulu));

/** Reads `2023-12-25_1030`. */
const UNDERSCORE_BEFORE = ending("_");

/** Reads `20231225 1030`. */
const PACKED_DATE_BEFORE = ending(
  notPrecededBy(DIGIT),
  either(digits(6), EIGHT),
  maybe(oneOf(" _.:-")),
);

/** Refuses `25 Dec 2023 1030`: four digits with nothing to mark them are more likely a year. */
function isUnmarked({ before, after, second }: ClockMatch): boolean {
  const isMarked =
    MILITARY_MARK.test(after) || UNDERSCORE_BEFORE.test(before) || PACKED_DATE_BEFORE.test(before);
  return !second && !isMarked;
}

/** Refuses `20231225 930`, whose hour has lost a digit or is none. */
function hasShortHour({ hour }: ClockMatch): boolean {
  return hour === DIGIT;
}

/** Reads `4pm`. */
const HOUR_ALONE = exactly(capture(ONE_OR_TWO));

/** Reads `2023-12-25T10`, `2023-12-25 10` and `2023122510`. */
const ISO_BEFORE_HOUR = either(ending(Role.TimeMark), exactly(EIGHT), exactly(ISO_DATE, " "));

/** Each form has parts for the hour, the minute, the second and the fraction. */
export const CLOCKS: readonly (readonly [RegExp, Judge])[] = [
  [WITH_COLONS, (it) => (isRatio(it) ? "doubtful" : "sure")],
  [WITH_MARKS, () => "sure"],
  [WITH_POINTS, (it) => (isFractionOfHour(it) ? "no" : isWorded(it) ? "sure" : "doubtful")],
  [WITH_DASHES, (it) => (isRangeOfHours(it) ? "no" : "doubtful")],
  [
    PACKED,
    (it) => {
      if (isSecondDate(it)) return "no";
      if (it.hasPeriod || followsT(it)) return "sure";
      return hasShortHour(it) || isUnmarked(it) ? "no" : "doubtful";
    },
  ],
  [
    HOUR_ALONE,
    (it) => {
      if (it.hasPeriod) return "sure";
      return !hasShortHour(it) && ISO_BEFORE_HOUR.test(it.before) ? "doubtful" : "no";
    },
  ],
];
