// `findDates` with no format, and the merging of what several formats find.

import { yearOf } from "../../core/gregorian/iso";
import { legalLayout } from "../../core/engine/explain/pattern-error";
import { type Formats, isList, layoutOf, settingsOf } from "../../core/engine/read";
import { Reading } from "../../core/engine/reading/reading";
import { Target } from "../../core/engine/reading/target";
import { resolveInstant } from "../../core/engine/resolve/instant";
import { resolveTarget } from "../../core/engine/resolve/target";
import type { ParseOptions } from "../../core/engine/settings/options";
import { AUTO_RULES } from "../../core/engine/settings/rules";
import type { Settings } from "../../core/engine/settings/settings";
import { IllegalArgumentError } from "../../core/errors";
import { fitsOf, readGuessing } from "../auto/auto";
import { typeOf, valueOf } from "../auto/columns/reader";
import type { Span } from "../auto/draft";
import type { Guess } from "../auto/guess";
import { languageOf } from "../../core/locale/other-names";
import { datesOfFormat } from "./by-format";
import type { DateMatch, SureMatch } from "./index";
import { eachStretch } from "./spans";

/** Numbers such as 1234-12-12 are more likely a part's. Beside a name, a year may be far older. */
function isLikely({ format, separator }: Guess, { result, settings }: Reading): boolean {
  const year = yearOf(result.epochDay);
  if (separator === "packed") return format.includes("yyyyMMdd") && year >= 1950 && year < 2050;
  // In English, 2019.3.1 is a version.
  if (format === "yyyy.M.d" && languageOf(settings.locale) === "en") return false;
  return year >= (/MMM|年|년/.test(format) ? 1000 : 1800) && year < 2200;
}

function matchAtSpan(reading: Reading, whole: string, [index, end]: Span): DateMatch | undefined {
  const text = whole.slice(index, end);
  const guess = readGuessing(reading, text);
  if (!guess) {
    if (reading.fault.failure?.code !== "ambiguous-order") return undefined;
    const candidates = fitsOf(text, reading.settings, reading.target).map(({ format }) => format);
    const isPacked = candidates.some((format) => /dM|Md/.test(format.replace(/MMM+/, "")));
    return isPacked ? undefined : { index, text, value: null, candidates };
  }
  if (!isLikely(guess, reading) || !resolveTarget(reading)) return undefined;
  if (guess.hasZone && !resolveInstant(reading)) return undefined;
  const value = valueOf(typeOf([guess]), reading) as SureMatch["value"];
  return { index, text, value, format: guess.isForeign ? "auto" : guess.format };
}

function guessedIn(text: string, settings: Settings): DateMatch[] {
  const reading = new Reading(settings, AUTO_RULES, Target.LocalDateTime);
  const matches: DateMatch[] = [];
  eachStretch(text, settings, false, ({ spans }) => {
    for (const span of spans) {
      reading.restart();
      const match = matchAtSpan(reading, text, span);
      if (!match) continue;
      matches.push(match);
      return span[1];
    }
    return -1;
  });
  return matches;
}

export function datesInText(
  text: string,
  formats: Formats,
  options: ParseOptions | undefined,
): DateMatch[] {
  const all = isList(formats) ? formats : [formats ?? "auto"];
  if (all.length === 0) throw new IllegalArgumentError("The array of formats is empty");
  const found = all.flatMap((format) => {
    const layout = layoutOf(format ?? (null as never)) ?? legalLayout(format as string);
    return layout.guesser
      ? guessedIn(text, settingsOf(format, options))
      : datesOfFormat(text, format, layout, options);
  });
  if (all.length === 1) return found;
  // Of two that overlap, the one that starts first wins, then the longer, then the earlier format.
  let end = 0;
  return found
    .sort((a, b) => a.index - b.index || b.text.length - a.text.length)
    .filter((match) => match.index >= end && (end = match.index + match.text.length));
}
