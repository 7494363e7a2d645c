// Words what is wrong with a pattern.

import { PatternError } from "../../errors";
import { checkString } from "../../support/checks";
import { clip, pointAt, quote } from "../../support/quote";
import type { Layout } from "../1-format/layout";
import { layoutOfPattern, LONGEST_PATTERN } from "../1-format/pattern/compile";
import { IS_STRFTIME } from "../1-format/pattern/mistakes";
import type { Settings } from "../settings/settings";
import { findFault, mended } from "./pattern-mends";

function patternError(pattern: string): PatternError {
  const heading = `Cannot use the pattern ${quote(pattern)}`;
  if (pattern === "") return new PatternError(`${heading}: it is empty`, pattern, 0);
  if (pattern.length > LONGEST_PATTERN) {
    const reason = `it has ${pattern.length} characters, and the limit is ${LONGEST_PATTERN}`;
    return new PatternError(`${heading}: ${reason}`, pattern, LONGEST_PATTERN);
  }
  const { position, reason, replacement } = findFault(pattern)!;
  const whole = mended(pattern);
  let advice = "Put literal text in single quotes.";
  if (whole) advice = `Use ${clip(whole)}.`;
  else if (replacement) advice = `Write ${clip(replacement)} here.`;
  else if (reason === IS_STRFTIME) advice = "Use Joda-Time's letters, as in yyyy-MM-dd HH:mm:ss.";
  return new PatternError(
    `${heading}: ${reason}${pointAt(pattern, position, [advice])}`,
    pattern,
    position,
  );
}

/** The layout of a pattern that is legal, at least in mode joda. */
export function legalLayout(pattern: string): Layout {
  const layout = layoutOfPattern(checkString("The pattern", pattern));
  if (layout === null) throw patternError(pattern);
  return layout;
}

/** The layout, unless its letters are mixed up and the mode minds that. */
export function usableLayout(layout: Layout, settings: Settings): Layout {
  if (layout.suits(settings)) return layout;
  throw patternError(layout.mistaken!);
}
