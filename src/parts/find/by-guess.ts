// `findDates` with no format: the longest span around each bare date that the guesser reads, if it is whole.

import { Reading } from "../../core/engine/reading/reading";
import { Target } from "../../core/engine/reading/target";
import { resolveTarget } from "../../core/engine/resolve/target";
import { AUTO_RULES } from "../../core/engine/settings/rules";
import type { Settings } from "../../core/engine/settings/settings";
import { has, Has } from "../../core/gregorian/field-set";
import { yearOf } from "../../core/gregorian/iso";
import { languageOf } from "../../core/locale/other-names";
import { fitsOf, readGuessing } from "../auto/auto";
import { typeOf, valueOf } from "../auto/columns/reader";
import type { Span } from "../auto/draft";
import type { Guess } from "../auto/guess";
import { candidatesOf } from "../auto/guesser";
import { notationOf } from "../auto/notation";
import type { DateMatch, SureMatch } from "./find-dates";
import { bareDateEndsCleanly, endsCleanly, isPartOfName } from "./rules/edges";
import { isCutShort, isMeantAsTime, type Timed } from "./rules/times";
import { hasYearNearby, leavesEra } from "./rules/years";
import { type TaggedText, taggedTextOf } from "./tagged-text";
import { eachExtent, type Extent } from "./spans";

/** A span that the guesser has read. Of an open one, it has the first guess. */
interface Candidate extends Timed {
  readonly match: DateMatch;
}

/** Numbers such as 1234-12-12 are more likely a part's. Beside a name, a year may be far older. */
function isLikely(guess: Guess, { result, settings }: Reading): boolean {
  const year = yearOf(result.epochDay);
  const { date } = guess;
  if (date.isPacked) {
    const isOrderKnown =
      date.yearDigits === 4 && (date.order === "yMd" || settings.dateOrder !== undefined);
    return isOrderKnown && year >= 1950 && year < 2050;
  }
  // In English, 2019.3.1 is a version.
  const isLikeVersion =
    guess.isBareNumbers &&
    date.order === "yMd" &&
    date.yearDigits === 4 &&
    !date.isPadded &&
    date.gaps.join("") === "..";
  if (isLikeVersion && languageOf(settings.locale) === "en") return false;
  return year >= (date.hasNamedMonth || date.hasMarks ? 1000 : 1800) && year < 2200;
}

function openCandidate(reading: Reading, text: string, span: Span): Candidate | undefined {
  const { millisOfDay } = reading.result;
  const candidates = fitsOf(text, reading.settings, reading.target).map(({ format }) => format);
  if (candidates.some((format) => notationOf(format).date.isPacked)) return undefined;
  const guess = candidatesOf(text, reading.settings).shape.guesses.find(
    ({ format }) => format === candidates[0],
  )!;
  return { span, guess, millisOfDay, match: { index: span[0], text, value: null, candidates } };
}

function candidateAt(reading: Reading, tagged: TaggedText, span: Span): Candidate | undefined {
  const text = tagged.text.slice(...span);
  reading.restart();
  const guess = readGuessing(reading, text);
  if (!guess)
    return reading.fault.failure?.code === "ambiguous-order"
      ? openCandidate(reading, text, span)
      : undefined;
  if (
    guess.kind === "none" ||
    guess.kind === "month" ||
    guess.kind === "count" ||
    !isLikely(guess, reading)
  )
    return undefined;
  if (!resolveTarget(reading, has(guess.fields, Has.Zone) ? Target.DateTime : Target.LocalDateTime))
    return undefined;
  const value = valueOf(typeOf([guess]), reading) as SureMatch["value"];
  const match = { index: span[0], text, value, format: guess.isForeign ? "auto" : guess.format };
  return { span, guess, millisOfDay: reading.result.millisOfDay, match };
}

/** The longest candidate from `start` that has a whole time, and the longest with no time. */
function candidatesFrom(
  reading: Reading,
  tagged: TaggedText,
  { bare, ends }: Extent,
  start: number,
): { timed?: Candidate; dated?: Candidate; isCut: boolean } {
  let isCut = false;
  for (const end of ends) {
    const isClean = end === bare[1] ? bareDateEndsCleanly(tagged, bare) : endsCleanly(tagged, end);
    const found = isClean ? candidateAt(reading, tagged, [start, end]) : undefined;
    if (!found) continue;
    if (!has(found.guess.fields, Has.Time)) {
      // Beyond its bare date, a date takes only a whole year or an era.
      if (
        end === bare[1] ||
        (!has(found.guess.fields, Has.Zone) &&
          (found.guess.date.yearDigits === 4 || has(found.guess.fields, Has.Era)) &&
          !/^\W*$/.test(tagged.text.slice(bare[1], end)))
      )
        return { dated: found, isCut };
    } else if (!isCut && isMeantAsTime(tagged, found)) {
      isCut = isCutShort(tagged, found);
      if (!isCut) return { timed: found, isCut };
    }
  }
  return { isCut };
}

function candidateAround(
  reading: Reading,
  tagged: TaggedText,
  extent: Extent,
): Candidate | undefined {
  const { timed, dated, isCut } = candidatesFrom(reading, tagged, extent, extent.start);
  if (timed || isCut || !dated) return timed ?? dated;
  for (const start of extent.earlier) {
    const earlier = candidatesFrom(reading, tagged, extent, start);
    if (earlier.timed || earlier.isCut) return earlier.timed ?? dated;
  }
  return dated;
}

export function guessedIn(text: string, settings: Settings): DateMatch[] {
  // Every bare date has a digit.
  if (!/\p{Nd}/u.test(text)) return [];
  const reading = new Reading(settings, AUTO_RULES, Target.LocalDateTime);
  const tagged = taggedTextOf(text, settings, false);
  const matches: DateMatch[] = [];
  eachExtent(tagged, (extent) => {
    const found = isPartOfName(tagged, extent.bare)
      ? undefined
      : candidateAround(reading, tagged, extent);
    if (!found || leavesEra(tagged, found.span[1])) return -1;
    if (found.guess.kind === "yearless" && hasYearNearby(tagged, found.span, extent.bare))
      return -1;
    matches.push(found.match);
    return found.span[1];
  });
  return matches;
}
