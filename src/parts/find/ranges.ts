// `findDates` with `ranges`: says where a range may be. The reader of ranges alone says whether it is one.

import type { Formatter } from "../../core/engine/layouts/formatter";
import { importedParts, missingPart } from "../../core/engine/parts";
import { layoutOf, settingsOf } from "../../core/engine/read";
import type { ParseOptions } from "../../core/engine/settings/options";
import { ignoreIllegalArgument } from "../../core/strings/arguments";
import { isRangeWord } from "../amounts/range/words";
import { Role } from "../auto/role";
import { DIGIT } from "../auto/rules/classes";
import { isWholeIn } from "./by-phrase";
import type { DateMatch, RangeMatch } from "./find-dates";
import { hasYearNearby } from "./rules/years";
import { longestIn, mayBeEdge, type RoleOf, runsIn, type Token } from "./runs";
import { type TaggedText, taggedTextOf } from "./tagged-text";
import { Mark } from "./tags";

const KEYS: string = Role.Month + Mark.Modal + Role.MonthMark + Role.YearMark + Role.DayMark;
const REACH = 40;

/** Refuses `pages 3-5, March 2024` and `won 3-1, 4 March 2024`, whose numbers count something else. */
const COUNTED =
  /(?:\b(?:pp?|pages?|ch|chapters?|vols?|nos?|issues?|rooms?|ages?|aged|scored?|won|lost|beat|drew|tel|phone|fax|call|ext|seiten?|s)\b|[§#$€£])[.:]? *$/i;
/** Refuses `moved from 3 May to 5 May 2024`, which is an old date and a new one. */
const MOVED =
  /\b(?:moved?|chang\w+|reschedul\w+|postpon\w+|shift\w*|pushed|delayed|brought forward)(?: \w+){0,3} (?:from )?$/i;
/** What would be a further part of it: `3-5-7 May`, `Dec 3-5, 24` and `2-4 XYZT`. */
const GOES_ON_BEFORE = /(?:[\d\p{L}][-–/:.]|\d ?[-–] ?|[\d\p{sc=Latin}])$/u;
const GOES_ON_AFTER =
  /^(?:[-–/:.]\d| ?[-–] ?\d|\p{sc=Latin}|\d|,? '?\d{2,4}(?![\d:]| \p{Ll})|,? (?:19|20)\d\d(?!\d|-\d))/u;
const MORE_OF_TIME: string = Role.Period + Role.ZoneName + Role.Era;
const YEARS_ALONE = /^\d{4}\D+\d{2,4}$/;
const OPENING =
  /\b(?:from|between|von|vom|zwischen|du|de|entre|del|desde|dal|tra|van|tussen) (?:the )?$/i;

function standsAlone({ text, tags }: TaggedText, start: number, end: number): boolean {
  const [before, written] = [text.slice(Math.max(0, start - REACH), start), text.slice(start, end)];
  const isCounted =
    tags[start] === DIGIT && (COUNTED.test(before) || /^\d\d? ?[-–] ?\d\d?,/.test(written));
  // In `March 2024, Jan-Feb 2017`, the first year belongs to the month before it.
  const followsMonth =
    tags[start] === DIGIT && /M~* $/.test(tags.slice(Math.max(0, start - 12), start));
  const next = tags.slice(end, end + 3).replace(/^[ ,(]+/, "")[0];
  return (
    !isCounted &&
    !followsMonth &&
    !MOVED.test(before + (/^from /i.test(written) ? "from " : "")) &&
    !GOES_ON_BEFORE.test(before) &&
    !GOES_ON_AFTER.test(text.slice(end, end + REACH)) &&
    !(next && MORE_OF_TIME.includes(next))
  );
}

/** `dates` are the single dates that have been found. A range around one is worth a try, whatever its words. */
export function rangesIn(
  text: string,
  formats: readonly (string | Formatter)[],
  options: ParseOptions | undefined,
  dates: readonly DateMatch[],
): RangeMatch[] {
  const { amounts } = importedParts();
  if (!amounts) throw missingPart("The option ranges", "amounts");
  const settings = settingsOf(undefined, options);
  const tagged = taggedTextOf(text, settings, false);
  const phrases = formats.map((format) => layoutOf(format)!.phrases).find(Boolean);
  const roleOf: RoleOf = (word, tag) =>
    KEYS.includes(tag) || /^Q$/i.test(word)
      ? "key"
      : (phrases?.roleOf(word, settings) ?? (isRangeWord(word) ? "other" : undefined));
  const starts = new Set(dates.map(({ index }) => index));
  const isKey = ({ start, end, tag }: Token): boolean =>
    starts.has(start) || (tag === DIGIT && end - start === 4);

  const matchAt = (start: number, last: number): RangeMatch | undefined => {
    // The dot of `p.m.` belongs to it.
    const end = last + Number(/[ap]\.m$/i.test(text.slice(last - 3, last)) && text[last] === ".");
    const opening = OPENING.exec(text.slice(Math.max(0, start - 16), start))?.[0] ?? "";
    const index = /^(?:between|zwischen|entre|tra|tussen)/i.test(opening)
      ? start - opening.length
      : start;
    const written = text.slice(index, end);
    // Without a word that opens a range, two years may be pages or a phone number.
    if (YEARS_ALONE.test(written) && !opening) return undefined;
    const found = amounts.rangeOf(written, formats, options);
    if (!found || !standsAlone(tagged, index, end)) return undefined;
    const lacksYear = !/\d{4}/.test(written) && found.format !== "relative";
    if (lacksYear && hasYearNearby(tagged, [index, end], [index, end])) return undefined;
    if (phrases && !isWholeIn(text, index, end, phrases, options)) return undefined;
    return { index, text: written, ...found };
  };

  return runsIn(tagged, roleOf, isKey).flatMap((run) =>
    longestIn(run, (first, last) => {
      if (
        !mayBeEdge(run[first]) ||
        !mayBeEdge(run[last]) ||
        isRangeWord(text.slice(run[first].start, run[first].end))
      )
        return undefined;
      try {
        return matchAt(run[first].start, run[last].end);
      } catch (error) {
        // The clocks skip one of its times.
        return ignoreIllegalArgument(error) ?? undefined;
      }
    }),
  );
}
