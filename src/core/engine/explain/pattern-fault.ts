// Finds the first fault in a pattern.

import { elementFor } from "../layouts/pattern/letters";
import { findMistake, IS_STRFTIME, type Mistake } from "../layouts/pattern/mistakes";
import { blankQuoted, tokenize } from "../layouts/pattern/tokens";

/** Where the first of strftime's conversions stands, or -1. */
export function strftimePosition(pattern: string): number {
  return blankQuoted(pattern).search(/%-?[a-z]/i);
}

function findIllegalLetter(pattern: string): Mistake | null {
  const token = tokenize(pattern).find(
    ({ text, isLiteral }) => !isLiteral && !elementFor(text, false),
  );
  if (!token) return null;
  return {
    position: token.position,
    length: token.text.length,
    reason: `${token.text[0]} is not a pattern letter`,
  };
}

export const IS_QUARTER = "Q is not a pattern letter in mode joda";

export function findQuarter(pattern: string): Mistake | null {
  const position = blankQuoted(pattern).indexOf("Q");
  return position < 0 ? null : { position, length: 1, reason: IS_QUARTER };
}

export function findFault(pattern: string): Mistake | null {
  const position = strftimePosition(pattern);
  if (position >= 0) return { position, length: 1, reason: IS_STRFTIME };
  return findIllegalLetter(pattern) ?? findMistake(pattern);
}
