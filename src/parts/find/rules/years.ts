// Whether a text says more of a date's year than the match holds.

import { tidy } from "../../../core/engine/reading/tidy";
import { matchAt } from "../../../core/util/characters";
import type { Span } from "../../auto/draft";
import { Role } from "../../auto/role";
import { DIGIT, ONE_OR_TWO, PAIR } from "../../auto/rules/classes";
import {
  digits,
  either,
  inTurn,
  maybe,
  notFollowedBy,
  notPrecededBy,
  oneOf,
  precededBy,
} from "../../auto/rules/forms";
import { endOfUnit, type TaggedText, startOfUnit } from "../tagged-text";
import { Mark } from "../tags";
import { SMALL_WORDS, SPACE, word } from "./classes";

const MOST_UNITS = 24;
const LONGEST_UNSPACED_WORD = 3;

/** Refuses `25 Dec 23` as a day in December, and `Dec 25, 23`: either number may be a year. */
const SHORT_YEAR = new RegExp(
  either(
    inTurn(
      precededBy(
        notPrecededBy(DIGIT),
        ONE_OR_TWO,
        maybe(word(Role.Ordinal)),
        " ",
        word(Role.Month),
        maybe("."),
        " ",
        PAIR,
      ),
      notFollowedBy(" 00:"),
    ),
    inTurn(
      maybe(oneOf(".,")),
      " ",
      SMALL_WORDS,
      maybe("'"),
      digits(2, 3),
      notFollowedBy(either(oneOf(DIGIT, ":"), inTurn(SPACE, oneOf(Role.Period, Role.HourMark)))),
    ),
  ),
  "y",
);

/** The start of `nineteen ninety-nine` and `two thousand and five`, and the end of `of last year`. */
const YEAR_IN_WORDS =
  /^(?:years?|[a-z]+teen|twenty|thousand|hundred|jahre?s?|ann[ée]e|anno|a[ñn]o|jaar|tausend|mille?)$|(?:hundert|tausend)/i;

/** An era of another calendar, which has no tag, and its year. */
const OTHER_ERA = /^[ ,]*(?:พ\.ศ\. ?\d|\d+ ?(?:AH|AP|BE)\b)/;

/**
 * Whether a year comes within the same range or list of dates: `28 February to 3 March 2019`. Two other
 * words in a row end that, and so does the end of the sentence.
 */
function hasYearOnSide({ text, tags }: TaggedText, edge: number, isAfter: boolean): boolean {
  let [at, strangers] = [edge, 0];
  for (let units = 0; units < MOST_UNITS && (isAfter ? at < tags.length : at > 0); units++) {
    const [start, end] = isAfter ? [at, endOfUnit(tags, at)] : [startOfUnit(tags, at), at];
    const tag = tags[start];
    const isYear =
      (end - start === 4 && /[12]/.test(tidy(text[start]))) ||
      (end - start === 2 && tags[start - 1] === "'");
    if (tag === Role.YearMark || tag === Role.Era || (tag === DIGIT && isYear)) return true;
    if (YEAR_IN_WORDS.test(text.slice(start, end))) return true;
    if (tag === Mark.Letter || tag === Mark.Unspaced)
      strangers += tag === Mark.Unspaced && end - start > LONGEST_UNSPACED_WORD ? 2 : 1;
    else if (tag === DIGIT || tag === Role.Month) strangers = 0;
    const endsSentence =
      /^[.!?] [A-Z]/.test(text.slice(start, start + 3)) && tags[start + 2] === Mark.Letter;
    // A line that ends in a year is more likely one of a list than the start of the next date.
    const endsLine = tag === "\n" && (!isAfter || /^\r?\n\r?\n/.test(text.slice(start, start + 4)));
    if (strangers > 1 || endsSentence || endsLine) return false;
    at = isAfter ? end : start;
  }
  return false;
}

/** For a match with no year, for which `defaultYear` or `reference` would stand in. */
export function hasYearNearby(tagged: TaggedText, [start, end]: Span, bare: Span): boolean {
  return (
    matchAt(SHORT_YEAR, tagged.tags, bare[1]) !== null ||
    OTHER_ERA.test(tagged.text.slice(end, end + 12)) ||
    hasYearOnSide(tagged, end, true) ||
    hasYearOnSide(tagged, start, false)
  );
}

const ERA_NEXT = new RegExp(inTurn(maybe(","), SPACE, Role.Era), "y");

/** Refuses `15 March 1200 BC` as a day in 1200. */
export function leavesEra({ tags }: TaggedText, end: number): boolean {
  return matchAt(ERA_NEXT, tags, end) !== null;
}
