// `findDates` with any formats, and the merging of what several of them find.

import { legalLayout } from "../../core/engine/explain/pattern-error";
import { type Formats, isList, layoutOf, settingsOf } from "../../core/engine/read";
import type { ParseOptions } from "../../core/engine/settings/options";
import { optionsGiven } from "../../core/engine/settings/settings";
import { IllegalArgumentError } from "../../core/errors";
import { wrongType } from "../../core/util/checks";
import { datesOfFormat } from "./by-format";
import { guessedIn } from "./by-guess";
import { phrasesIn } from "./by-phrase";
import type { DateMatch, FindOptions, RangeMatch } from "./find-dates";
import { rangesIn } from "./ranges";

function withoutRanges(
  given: FindOptions | undefined,
): [ranges: boolean, ParseOptions | undefined] {
  if (typeof given !== "object" || given === null || !("ranges" in given)) return [false, given];
  const { ranges = false, ...options } = {
    ...given,
    ...optionsGiven("The options", given, "ranges"),
  };
  if (typeof ranges !== "boolean") throw wrongType("ranges", "true or false", ranges);
  return [ranges, options];
}

export function datesInText(
  text: string,
  formats: Formats,
  given: FindOptions | undefined,
): (DateMatch | RangeMatch)[] {
  const [takesRanges, options] = withoutRanges(given);
  const all = isList(formats) ? formats : [formats ?? "auto"];
  if (all.length === 0) throw new IllegalArgumentError("The array of formats is empty");
  const datesOf = (format: (typeof all)[number]): DateMatch[] => {
    const layout = layoutOf(format ?? (null as never)) ?? legalLayout(format as string);
    if (layout.phrases) return phrasesIn(text, format, layout.phrases, options);
    return layout.guesser
      ? guessedIn(text, settingsOf(format, options))
      : datesOfFormat(text, format, layout, options);
  };
  if (all.length === 1 && !takesRanges) return datesOf(all[0]);
  const phrases = all.map((format) => layoutOf(format)?.phrases).find(Boolean);
  const dates = all
    .flatMap(datesOf)
    .filter(({ index }) => !phrases?.shifts(text.slice(Math.max(0, index - 32), index)));
  const found = [...(takesRanges ? rangesIn(text, all, options, dates) : []), ...dates];
  // Of two that overlap, the one that starts first wins, then the longer, then the earlier format.
  let end = 0;
  return found
    .sort((a, b) => a.index - b.index || b.text.length - a.text.length)
    .filter((match) => match.index >= end && (end = match.index + match.text.length));
}
