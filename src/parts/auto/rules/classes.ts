// The classes of tokens that rules are built from.

import { Claimed } from "../draft";
import { Role } from "../role";
import { digits, either, oneOf, oneOrMore } from "./forms";

export const DIGIT = "0";
export const NUMBER = oneOrMore(DIGIT);
export const ONE_OR_TWO = digits(1, 2);
export const PAIR = "00";
export const FOUR = "0000";
export const EIGHT = FOUR + FOUR;

export const MONTH = oneOf(Role.Month, Role.LongMonth);
export const WEEKDAY = oneOf(Role.Weekday, Role.LongWeekday);
/** A digit or the name of a month. */
export const OF_A_DATE = either(DIGIT, MONTH);

export const SIGN = oneOf("-+");
export const DASHES = "-–—";
export const DECIMAL_POINT = oneOf(".,");
export const DASH_OR_SLASH = oneOf("-/");
export const APOSTROPHE = oneOf("'’");
/** Every character that is a token of its own. */
export const SIGNS = ` ,.-+/\\:_'’()[]"«»|@;–—·、。،་፣`;

/** What a rule has claimed already, be it the time or something else. */
export const CLAIMED: string = Claimed.Time + Claimed.Other;
export const ISO_DATE = "0000-00-00";
