// What the rules for running text share. They only choose what to show the guesser, which reads it or
// not. They are narrower than the guesser's own, since nobody has said that there is a date.

import { Role } from "../../auto/role";
import { DIGIT, ONE_OR_TWO, PAIR } from "../../auto/rules/classes";
import { zeroOrMore, either, inTurn, maybe, oneOf, upTo } from "../../auto/rules/forms";
import { Mark } from "../tags";

export const word = (...roles: string[]): RegExp => inTurn(oneOf(...roles), zeroOrMore(Mark.More));

export const SPACES = inTurn(" ", upTo(2, " "));
export const SPACE = maybe(" ");
/** A small word such as "of" or "г.". German "am" and Spanish "a" are also times of day. */
export const SMALL = inTurn(
  word(Role.DateWord, Role.Period, Role.PeriodLetter, Role.HourMark, Role.Era),
  maybe("."),
);
export const SMALL_WORDS = upTo(2, SMALL, " ");

/** A digit, or a letter of a script that parts its words. */
export const ALPHANUMERIC = oneOf(
  DIGIT,
  Mark.Letter,
  Role.Month,
  Mark.Modal,
  Role.Weekday,
  Role.ZoneName,
  Mark.DoubtfulZone,
  Role.WeekMark,
);

export const COLON_CLOCK = inTurn(ONE_OR_TWO, ":", either(PAIR, "0:0"));
