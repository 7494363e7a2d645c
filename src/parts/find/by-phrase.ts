// `findDates` with "relative": the longest phrase in each run of words that it knows, if nothing around it changes it.

import type { Formatter } from "../../core/engine/layouts/formatter";
import type { Phrases } from "../../core/engine/layouts/layout";
import { settingsOf } from "../../core/engine/read";
import type { ParseOptions } from "../../core/engine/settings/options";
import { readAnyValue } from "../../core/values/any-value";
import { LocalTime } from "../../core/values/local-time";
import type { SureMatch } from "./find-dates";
import { longestIn, runsIn } from "./runs";
import { taggedTextOf } from "./tagged-text";

const REACH = 48;

/** Whether the words around a span leave its value as it is. */
export function isWholeIn(
  text: string,
  start: number,
  end: number,
  phrases: Phrases,
  options: ParseOptions | undefined,
): boolean {
  return phrases.standsAlone(
    text.slice(Math.max(0, start - REACH), start),
    text.slice(start, end),
    text.slice(end, end + REACH),
    settingsOf(undefined, options),
  );
}

export function phrasesIn(
  text: string,
  format: string | Formatter,
  phrases: Phrases,
  options: ParseOptions | undefined,
): SureMatch[] {
  const settings = settingsOf(format, options);
  const runs = runsIn(taggedTextOf(text, settings, false), (word) =>
    phrases.roleOf(word, settings),
  );
  return runs
    .flatMap((run) =>
      longestIn(run, (first, last): SureMatch | undefined => {
        const { start: index } = run[first];
        const written = text.slice(index, run[last].end);
        const value = /^(?:on|at) /i.test(written)
          ? null
          : readAnyValue(written, [format], options);
        return value && !(value instanceof LocalTime)
          ? { index, text: written, value, format: "relative" }
          : undefined;
      }),
    )
    .filter(({ index, text: written }) =>
      isWholeIn(text, index, index + written.length, phrases, options),
    );
}
