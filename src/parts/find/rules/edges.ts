// What shows a span of running text to be a part of something else.

import { matchAt } from "../../../core/util/characters";
import type { Span } from "../../auto/draft";
import { Role } from "../../auto/role";
import { DIGIT, FOUR, ONE_OR_TWO } from "../../auto/rules/classes";
import { either, inTurn, maybe, oneOf, precededBy } from "../../auto/rules/forms";
import type { TaggedText } from "../tagged-text";
import { Mark, runsOn } from "../tags";
import { ALPHANUMERIC, SMALL } from "./classes";

/** Refuses `10:30:00 +0100.50` and `2023-07-14a7`: a match ends where no word or number goes on. */
const GOES_ON = new RegExp(
  either(
    ALPHANUMERIC,
    Mark.More,
    Mark.Sum,
    Role.Ordinal,
    inTurn(precededBy(DIGIT), either(oneOf(".:"), SMALL, Role.TimeMark), DIGIT),
  ),
  "y",
);

/** Chinese and Japanese have no spaces, so there a date may touch anything. */
export function endsCleanly({ text, tags }: TaggedText, end: number): boolean {
  return !matchAt(GOES_ON, tags, end) || runsOn(text[end - 1]) || runsOn(text[end]);
}

/** In `2023-07-14-3` the date is part of something longer. In `2023-07-14.1.log` it is not. */
export function bareDateEndsCleanly(tagged: TaggedText, [start, end]: Span): boolean {
  const { tags } = tagged;
  if (tags.startsWith(`${Role.TimeMark}00:`, end)) return true;
  if (tags[end + 1] !== DIGIT || !/[-./_:,]/.test(tags[end])) return endsCleanly(tagged, end);
  const bare = tags.slice(start, end);
  if (bare.includes(" ")) return /[-_/]/.test(tags[end]) && bare.includes(FOUR);
  return tags[end] === "," || (/[^0]/.test(bare) ? !bare.includes(tags[end]) : tags[end] === "_");
}

/** Refuses `COVID-19 March 2020`, whose number is the word's. */
const TIED_NUMBER = new RegExp(
  inTurn(
    precededBy(
      oneOf(Mark.Letter, Mark.More, Role.PeriodLetter, Role.HourMark, Role.TimeMark, Role.WeekMark),
      "-",
    ),
    ONE_OR_TWO,
    maybe("."),
    " ",
  ),
  "y",
);

/** Refuses `libx (<= 1.6.1914)` and `1.6.1914+ds-1`. */
function isVersion({ text, tags }: TaggedText, [start, end]: Span): boolean {
  if (!/^0+\.0+\.0+$/.test(tags.slice(start, end))) return false;
  const isCompared = /(?:[<>][<>=]|\(=|[~^]|\bversion:?) ?$/i.test(
    text.slice(Math.max(0, start - 10), start),
  );
  return (
    isCompared || /^(?:\+[a-z]|~\w|-(?:\d(?![\d:])|rc|beta|alpha))/i.test(text.slice(end, end + 6))
  );
}

export function isPartOfName(tagged: TaggedText, bare: Span): boolean {
  return matchAt(TIED_NUMBER, tagged.tags, bare[0]) !== null || isVersion(tagged, bare);
}
