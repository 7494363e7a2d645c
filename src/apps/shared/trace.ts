// Which part of a text each run of a pattern's letters reads.

import { FIELDS } from "../../core/gregorian/fields";
import type { Element } from "../../core/engine/elements/element";
import { layoutOfPattern } from "../../core/engine/layouts/pattern/compile";
import { replaceLetters, tokenize } from "../../core/engine/layouts/pattern/tokens";
import { settingsOf } from "../../core/engine/read";
import { Reading } from "../../core/engine/reading/reading";
import { Target } from "../../core/engine/reading/target";
import { scan } from "../../core/engine/scan";
import type { ParseOptions } from "../../core/engine/settings/options";
import { AUTO_RULES } from "../../core/engine/settings/rules";
import { readGuessing } from "../../parts/auto/auto";

export interface Highlight {
  /** Letters, or a literal as the pattern spells it. */
  readonly letters: string;
  /** What the letters stand for. A literal has none. */
  readonly field: string | undefined;
  /** Empty if reading did not get this far. */
  readonly text: string;
}

function fieldOf({ field }: Element, letters: string): string {
  if (field === undefined) return /^ZZ?$/.test(letters) ? "offset" : "zone";
  return { S: "fraction", a: "AM/PM" }[letters[0]] ?? FIELDS[field].label;
}

/** `QQQ` is two elements, and each needs a token of its own. */
export function withPlainQuarter(pattern: string): string {
  return replaceLetters(pattern, /Q{3,}/, () => "'Q'Q");
}

/** The pieces of a pattern, or of the one that "auto" finds. Other named formats have none. */
export function trace(text: string, format: string, options: ParseOptions): Highlight[] {
  const settings = settingsOf(undefined, options);
  const rules = format === "auto" ? AUTO_RULES : undefined;
  const guess = (target: Target): string | undefined =>
    readGuessing(new Reading(settings, rules, target), text)?.format;
  const pattern = withPlainQuarter(
    rules ? (guess(Target.DateTime) ?? guess(Target.LocalTime) ?? "") : format,
  );
  const elements = layoutOfPattern(pattern)?.parser?.elements;
  if (!elements) return [];

  // The engine may try several times. The last of those that got furthest is the one to show.
  let read: string[] = [];
  const parse = (reading: Reading, tried: string): number => {
    const texts: string[] = [];
    let at = 0;
    for (const element of elements) {
      const start = at;
      if ((at = element.parse(reading, tried, at)) < 0) break;
      texts.push(tried.slice(start, at));
    }
    // What is left after the last field, such as a comment, stays in sight.
    if (at >= 0) texts.push(tried.slice(at));
    if (texts.length >= read.length) read = texts;
    return at;
  };
  scan({ parse }, new Reading(settings, rules), text);

  const tokens = tokenize(pattern).filter((token) => token.text !== "");
  const highlights = tokens.map(({ text: letters, isLiteral, position }, index): Highlight => ({
    letters: pattern.slice(position, tokens[index + 1]?.position),
    field: isLiteral ? undefined : fieldOf(elements[index], letters),
    text: read[index] ?? "",
  }));
  return read[tokens.length]
    ? [...highlights, { letters: "", field: undefined, text: read[tokens.length] }]
    : highlights;
}
