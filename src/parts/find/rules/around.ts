// What may stand around the core of a date, and belong to it.
//
// match := [time] [weekday] core | [weekday] core [time [zone]] [year]

import { Role } from "../../auto/role";
import { DIGIT, FOUR, ONE_OR_TWO, PAIR, SIGN } from "../../auto/rules/classes";
import {
  anyOf,
  digits,
  either,
  followedBy,
  type Form,
  inTurn,
  maybe,
  notFollowedBy,
  notPrecededBy,
  oneOf,
  part,
  precededBy,
  some,
  upTo,
} from "../../auto/rules/forms";
import { Mark } from "../tags";
import { ALPHANUMERIC, COLON_CLOCK, SMALL, SMALL_WORDS, SPACE, SPACES, word } from "./classes";

/** A lone letter is AM or PM only straight after the clock: `4p`, but not `4 a day`. */
const PERIOD = inTurn(
  either(word(Role.Period), inTurn(precededBy(DIGIT), Role.PeriodLetter)),
  maybe(".", followedBy(" ", Role.ZoneName)),
);
const UNIT = word(Role.HourMark);

/** Reads `10:30:00.5` and `10:30:00,123`, but not the next cell in `10:30:00,42`. */
const FRACTION = either(
  inTurn(".", digits(1, 9)),
  inTurn(oneOf(",:"), either(digits(6), digits(3))),
);

const WITH_COLONS = inTurn(COLON_CLOCK, maybe(":", PAIR, maybe(FRACTION, notFollowedBy(DIGIT))));

/** Reads `4pm`, `4.05 pm`, `14h30` and `10時30分`. */
const WITH_WORD = inTurn(
  ONE_OR_TWO,
  maybe(".", PAIR),
  SPACE,
  either(
    PERIOD,
    inTurn(UNIT, maybe(PAIR, notFollowedBy(Role.HourMark)), upTo(2, SPACE, ONE_OR_TWO, UNIT)),
  ),
);

/** Reads `2023-07-14 at 10.15.00` and `2023-07-14_10-15-00`. */
const WITH_JOINTS = inTurn(
  notPrecededBy(",", SPACE),
  either("00.00.00", "00-00-00", "00_00_00"),
  maybe(".", digits(3, 9)),
);

/** Reads `9 April 2031 at noon`. */
const NOON = inTurn(
  precededBy(Role.DateWord, anyOf(Mark.More), " "),
  Role.Period,
  some(Mark.More),
  notFollowedBy(oneOf(DIGIT, Mark.More)),
);

const CLOCK = either(
  inTurn(maybe(PERIOD, SPACE), either(WITH_WORD, WITH_COLONS)),
  WITH_JOINTS,
  NOON,
);

/** Reads `20230714_101500` and `20230714T1015`. After a space, such digits could be an id. */
const PACKED_CLOCK = either(
  inTurn(
    oneOf("_-", Role.TimeMark),
    digits(6),
    maybe(either(digits(3), inTurn(".", digits(1, 9)))),
  ),
  inTurn(Role.TimeMark, FOUR),
);

/** Reads `2024年3月4日(月) 10:30`. */
const WEEKDAY_BETWEEN = inTurn(
  SPACE,
  maybe("("),
  word(Role.Weekday, Role.MonthMark, Role.DayMark),
  maybe(")"),
);

const GLUE = inTurn(
  maybe(WEEKDAY_BETWEEN),
  either(
    inTurn(maybe("."), maybe(" ", SMALL), maybe(","), SPACES, maybe("- "), SMALL_WORDS),
    oneOf("_:-,", Role.TimeMark),
    "",
  ),
);

/** Reads `+0100`, `-05:00` and, straight after the seconds, `+01`. */
const OFFSET = either(
  inTurn(SPACE, SIGN, PAIR, maybe(":"), PAIR),
  inTurn(precededBy(either(":00:00", "000")), SIGN, PAIR),
);

/** Reads `EST`, `UTC+2` and `Europe/Paris`. */
const ZONE_NAME = inTurn(
  SPACE,
  word(Role.ZoneName),
  maybe(SIGN, ONE_OR_TWO, maybe(maybe(":"), PAIR)),
);

/** Reads the `[Europe/Paris]` of `2023-07-14T10:15+02:00[Europe/Paris]`. */
const ZONE_SUFFIX = inTurn("[", word(Role.ZoneName), "]");

/** Refuses `10:30:00 +0100.50` and `2023-07-14a7`: a match ends where no word or number goes on. */
const GOES_ON = either(
  ALPHANUMERIC,
  Mark.More,
  Mark.Sum,
  Role.Ordinal,
  inTurn(precededBy(DIGIT), either(oneOf(".:"), SMALL, Role.TimeMark), DIGIT),
);

function step(...forms: Form[]): RegExp {
  return new RegExp(inTurn(...forms), "y");
}

export const TIME_AFTER = step(either(PACKED_CLOCK, inTurn(GLUE, CLOCK)), notFollowedBy(DIGIT));

/** What may follow the time, in turn. Each may be missing. */
export const AFTER_TIME: readonly RegExp[] = [
  step(SPACE, either(PERIOD, UNIT)),
  step(OFFSET, notFollowedBy(DIGIT)),
  step(either(ZONE_SUFFIX, ZONE_NAME)),
  step(" ", FOUR),
  step(ZONE_NAME),
  step(OFFSET, notFollowedBy(DIGIT)),
];

export const CLEAN_END = step(notFollowedBy(GOES_ON));

const WEEKDAY_BEFORE = inTurn(word(Role.Weekday), maybe("."), maybe(","), SPACES, SMALL_WORDS);

/** Reads `Monday, 25 Dec 2023`. */
export const AFTER_WEEKDAY = step(precededBy(notPrecededBy(ALPHANUMERIC), part(WEEKDAY_BEFORE)));

/** Reads `10:30 UTC on 25 Dec 2023`. */
export const AFTER_CLOCK = step(
  precededBy(
    notPrecededBy(either(ALPHANUMERIC, Mark.More, oneOf(":.+-"))),
    part(
      either(inTurn(WITH_COLONS, maybe(SPACE, either(PERIOD, UNIT))), WITH_WORD),
      maybe(ZONE_NAME),
      maybe(","),
      " ",
      SMALL_WORDS,
    ),
  ),
);
