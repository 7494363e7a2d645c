// Where in the outline of running text a date may stand. These rules only choose what to show the
// guesser, which reads it or not. They are narrower than the guesser's, since nobody has said that
// there is a date.
//
// match := [time] [weekday] core | [weekday] core [time [zone]] [year]
// core  := numbers | named | marked | packed

import { Role } from "../guess/role";
import { DECIMAL_POINT, DIGIT, EIGHT, FOUR, ONE_OR_TWO, PAIR, SIGN } from "../guess/rules/classes";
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
} from "../guess/rules/forms";
import { Mark } from "./outline";

const word = (...roles: string[]): RegExp => inTurn(oneOf(...roles), anyOf(Mark.More));

const SPACES = inTurn(" ", upTo(2, " "));
const SPACE = maybe(" ");
const MORE = upTo(2, Mark.More);
/** A small word such as "of" or "г.". German "am" and Spanish "a" are also times of day. */
const SMALL = inTurn(
  word(Role.DateWord, Role.Period, Role.PeriodLetter, Role.HourMark),
  maybe("."),
);
const SMALL_WORDS = upTo(2, SMALL, " ");
const NAME = inTurn(word(Role.Month, Mark.Modal), maybe("."));
const SURE_MONTH = word(Role.Month);
const DAY = inTurn(ONE_OR_TWO, maybe(either(word(Role.Ordinal), "º", ".")));
const YEAR = either(FOUR, inTurn("'", PAIR));

/** A digit, or a letter of a script that parts its words. */
const ALPHANUMERIC = oneOf(
  DIGIT,
  Mark.Letter,
  Role.Month,
  Mark.Modal,
  Role.Weekday,
  Role.ZoneName,
  Role.WeekMark,
);

const COLON_CLOCK = inTurn(ONE_OR_TWO, ":", PAIR);
const BEFORE_CLOCK = followedBy(oneOf(" ,T_:-"), upTo(2, " "), COLON_CLOCK);

function joined(first: Form, separator: Form, last: Form): RegExp {
  return inTurn(
    notPrecededBy(DIGIT, separator),
    first,
    separator,
    MORE,
    ONE_OR_TWO,
    MORE,
    separator,
    last,
  );
}

/** Reads `2023-07-14`, `14/7/2023` and `14.07.2023`, but no part of `555-12-10-2024`. */
const WITH_WHOLE_YEAR = either(
  ...["-", "/", ".", "_", ". "].flatMap((sign) => [
    joined(FOUR, sign, ONE_OR_TWO),
    joined(inTurn(ONE_OR_TWO, MORE), sign, FOUR),
  ]),
);

/** Reads `14/7/23`. */
const WITH_SLASHES = joined(ONE_OR_TWO, "/", PAIR);

/** Reads `14.07.23 10:30` and EXIF's `2023:07:14 10:30`, which with no time could be a version or a code. */
const ONLY_WITH_TIME = inTurn(
  either(joined(PAIR, ".", PAIR), joined(PAIR, "-", PAIR), joined(FOUR, ":", PAIR)),
  BEFORE_CLOCK,
);

/** Reads `14.07.23` in a language that writes dates so. */
const DOTTED = inTurn(notPrecededBy("0."), "00.00.00");

/** Reads `9 April 2031` and `9th of April, 2031`. */
const DAY_FIRST = inTurn(
  DAY,
  SPACES,
  SMALL_WORDS,
  NAME,
  maybe(","),
  SPACES,
  SMALL_WORDS,
  either(YEAR, inTurn(PAIR, BEFORE_CLOCK)),
);

/** Reads `April 9, 2031`. */
const MONTH_FIRST = inTurn(
  NAME,
  SPACES,
  SMALL_WORDS,
  DAY,
  either(inTurn(",", SPACE), SPACES),
  YEAR,
);

/** Reads `2031 Apr 9` and `2031. április 9.`. */
const YEAR_FIRST = inTurn(FOUR, maybe("."), " ", SMALL_WORDS, NAME, SPACES, ONE_OR_TWO);

/** Reads `09-Apr-31`, `09/Apr/2031` and `09APR2031`. */
const JOINED_NAME = either(
  ...["-", "/", ".", "_"].flatMap((sign) => [
    inTurn(
      either(inTurn(ONE_OR_TWO, sign, NAME), inTurn(NAME, sign, ONE_OR_TWO)),
      sign,
      either(FOUR, PAIR),
    ),
    inTurn(FOUR, sign, NAME, sign, ONE_OR_TWO),
  ]),
  inTurn(ONE_OR_TWO, NAME, FOUR),
);

const MONTH_AND_DAY_MARKED = inTurn(
  ONE_OR_TWO,
  SPACE,
  Role.MonthMark,
  SPACE,
  ONE_OR_TWO,
  SPACE,
  Role.DayMark,
);

/** Reads `2024年3月4日`. */
const MARKED = inTurn(FOUR, SPACE, Role.YearMark, SPACE, MONTH_AND_DAY_MARKED);

/** Reads `2023-W52-1`. */
const WEEK_DATE = inTurn("0000-", Role.WeekMark, "00-0");

/** Refuses `1.20230714` and `#20230714`, which are other numbers. */
const BEFORE_OTHER_NUMBER = either(
  inTurn(DIGIT, oneOf("-./:")),
  inTurn(oneOf(Mark.Sum, "+"), SPACE),
);

/** Reads `20230714` and `20230714101500`. */
const PACKED_DATE = inTurn(notPrecededBy(BEFORE_OTHER_NUMBER), EIGHT, maybe(digits(6)));

/** Reads `Dec 25 10:30:00 2023`, whose year comes after the time. */
const BEFORE_TIME = inTurn(NAME, SPACES, ONE_OR_TWO, BEFORE_CLOCK);

/** Reads `April 9` and `9 April`, but not the `12 May` of `room 12 May 5`. */
const YEARLESS = either(
  inTurn(SURE_MONTH, maybe("."), SPACES, ONE_OR_TWO, maybe(word(Role.Ordinal))),
  inTurn(
    DAY,
    " ",
    SMALL_WORDS,
    SURE_MONTH,
    notFollowedBy(maybe(Mark.More), " ", ONE_OR_TWO, notFollowedBy(oneOf(DIGIT, ":"))),
  ),
  MONTH_AND_DAY_MARKED,
);

/** Reads Android's `03-17 16:13:38`. */
const YEARLESS_NUMBERS = inTurn(
  notPrecededBy(DIGIT, oneOf("-./")),
  PAIR,
  oneOf("-./"),
  PAIR,
  BEFORE_CLOCK,
);

/** Reads a log's `240304 100001`. */
const PACKED_STAMP = inTurn(either(digits(6), EIGHT), " ", digits(6));

/** Reads a log's `1709546400`, in any unit and with a fraction. */
const COUNT = inTurn(
  notPrecededBy(BEFORE_OTHER_NUMBER),
  digits(10),
  upTo(3, digits(3)),
  maybe(".", digits(1, 9)),
);

/** Reads the `0304` of Kubernetes' `I0304 10:00:01.123456`, which follows a letter for the level. */
const AFTER_LEVEL = inTurn(
  precededBy(notPrecededBy(ALPHANUMERIC), oneOf(Mark.Letter, Role.WeekMark)),
  FOUR,
  followedBy(" 00:00:00.000000"),
);

/** Reads a log's `10:00:01.123`, which has no date. */
const TIME_ALONE = inTurn(
  notPrecededBy(oneOf(":")),
  "00:00:00",
  maybe(DECIMAL_POINT, digits(3, 9)),
  notFollowedBy(":"),
);

/** Refuses `v2023.07.14` and `3.5 May 2024`: a date starts where no word or number goes on. */
const WITHIN_SOMETHING = either(
  inTurn(either(ALPHANUMERIC, Mark.Sum), anyOf(Mark.More)),
  inTurn(DIGIT, oneOf(".:"), followedBy(ONE_OR_TWO, notFollowedBy(oneOf(DIGIT, "/-")))),
);

const WHOLE = [
  MARKED,
  DAY_FIRST,
  MONTH_FIRST,
  YEAR_FIRST,
  JOINED_NAME,
  WITH_WHOLE_YEAR,
  WEEK_DATE,
  WITH_SLASHES,
  ONLY_WITH_TIME,
];

export interface Scope {
  readonly takesYearless: boolean;
  readonly takesDotted: boolean;
  readonly isLog: boolean;
}

export function coresFor({ takesYearless, takesDotted, isLog }: Scope): RegExp {
  const cores = [
    ...WHOLE,
    ...(takesDotted ? [DOTTED] : []),
    ...(isLog ? [PACKED_STAMP] : []),
    PACKED_DATE,
    BEFORE_TIME,
    ...(takesYearless || isLog ? [YEARLESS, YEARLESS_NUMBERS] : []),
    ...(isLog ? [COUNT, TIME_ALONE] : []),
  ];
  const start = inTurn(
    followedBy(oneOf(DIGIT, Role.Month, Mark.Modal)),
    notPrecededBy(DIGIT),
    notPrecededBy(WITHIN_SOMETHING),
  );
  return new RegExp(
    inTurn(
      either(inTurn(start, either(...cores)), ...(isLog ? [AFTER_LEVEL] : [])),
      notFollowedBy(oneOf(DIGIT, Mark.More)),
    ),
    "g",
  );
}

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
