// Where in the tags of running text a bare date stands, which is a date without its weekday and its time.
//
// bare date := numbers | named | marked | packed

import { Role } from "../../auto/role";
import { DECIMAL_POINT, DIGIT, EIGHT, FOUR, ONE_OR_TWO, PAIR } from "../../auto/rules/classes";
import {
  zeroOrMore,
  digits,
  either,
  followedBy,
  type Form,
  inTurn,
  maybe,
  notFollowedBy,
  notPrecededBy,
  oneOf,
  precededBy,
  upTo,
} from "../../auto/rules/forms";
import { Mark } from "../tags";
import { ALPHANUMERIC, COLON_CLOCK, SMALL_WORDS, SPACE, SPACES, word } from "./classes";

const MORE = upTo(2, Mark.More);
const NAME = inTurn(word(Role.Month, Mark.Modal), maybe("."));
const SURE_MONTH = word(Role.Month);
const DAY = inTurn(ONE_OR_TWO, maybe(either(word(Role.Ordinal), "º", ".")));
const YEAR = either(FOUR, inTurn("'", PAIR));

const BEFORE_CLOCK = followedBy(either(oneOf(" ,T_:-"), " -"), upTo(2, " "), COLON_CLOCK);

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
  ...["-", "/", ".", "_", "|", ". "].flatMap((sign) => [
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

/** Reads `April 9, 2031` and `July 4th of 1995`. */
const MONTH_FIRST = inTurn(
  NAME,
  SPACES,
  SMALL_WORDS,
  DAY,
  either(inTurn(SPACE, ",", SPACE), SPACES),
  SMALL_WORDS,
  YEAR,
);

/** Reads `2031 Apr 9` and `2031. április 9.`. */
const YEAR_FIRST = inTurn(FOUR, maybe("."), " ", SMALL_WORDS, NAME, SPACES, ONE_OR_TWO);

/** Reads `09-Apr-31` and `09/Apr/2031`. */
const JOINED_NAME = either(
  ...["-", "/", ".", "_", "|"].flatMap((sign) => [
    inTurn(
      either(inTurn(ONE_OR_TWO, sign, NAME), inTurn(NAME, sign, ONE_OR_TWO)),
      sign,
      either(FOUR, PAIR),
    ),
    inTurn(FOUR, sign, NAME, sign, ONE_OR_TWO),
  ]),
);

/** Reads `09APR2031`, `Apr9 2031`, `9 Apr2031` and `2031Apr09`. */
const TOUCHING_NAME = either(
  inTurn(ONE_OR_TWO, either(inTurn(SPACE, NAME), inTurn(NAME, maybe(","), " ")), FOUR),
  inTurn(NAME, DAY, maybe(","), " ", FOUR),
  inTurn(FOUR, NAME, ONE_OR_TWO),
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

/** Reads `2024-298T10:00`, which with no time would be a serial number. */
const ORDINAL_DATE = inTurn("0000-000", followedBy(Role.TimeMark, COLON_CLOCK));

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

/** Refuses `v2023.07.14`, `C++11/14/17` and `3.5 May 2024`: a date starts where no word or number goes on. */
const WITHIN_SOMETHING = either(
  inTurn(either(ALPHANUMERIC, Mark.Sum), zeroOrMore(Mark.More)),
  inTurn(Mark.Letter, "++", SPACE),
  inTurn(DIGIT, oneOf(".:"), followedBy(ONE_OR_TWO, notFollowedBy(oneOf(DIGIT, "/-")))),
);

const WHOLE = [
  DAY_FIRST,
  MONTH_FIRST,
  YEAR_FIRST,
  JOINED_NAME,
  TOUCHING_NAME,
  WITH_WHOLE_YEAR,
  WEEK_DATE,
  ORDINAL_DATE,
  WITH_SLASHES,
  ONLY_WITH_TIME,
];

export interface Scope {
  readonly takesYearless: boolean;
  readonly takesDotted: boolean;
  readonly isLog: boolean;
}

export function bareDatesFor({ takesYearless, takesDotted, isLog }: Scope): RegExp {
  const bareDates = [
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
      either(
        inTurn(notPrecededBy(DIGIT), MARKED),
        inTurn(start, either(...bareDates)),
        ...(isLog ? [AFTER_LEVEL] : []),
      ),
      either(precededBy(Role.DayMark), notFollowedBy(oneOf(DIGIT, Mark.More))),
    ),
    "g",
  );
}
