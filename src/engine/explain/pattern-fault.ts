// Finds the first fault in a pattern.

import { elementFor } from "../formats/pattern/letters";
import { findMistake, IS_STRFTIME, type Mistake } from "../formats/pattern/mistakes";
import { blankQuoted, tokenize } from "../formats/pattern/tokens";

/** Where the first of strftime's conversions stands, or -1. */
export function strftimePosition(pattern: string): number {
  return blankQuoted(pattern).search(/%-?[a-z]/i);
}

function findIllegalLetter(pattern: string): Mistake | null {
  const token = tokenize(pattern).find(
    ({ text, isLiteral }) => !isLiteral && !elementFor(text, false),
  );
  if (!token) return null;
  const letters = blankQuoted(pattern);
  const reason = `${token.text[0]} is not a pattern letter`;

  // Moment escapes a word by putting it in brackets.
  const open = letters.lastIndexOf("[", token.position);
  const word = /^\[([a-z ]+)\]/i.exec(letters.slice(open));
  if (open >= 0 && word && open + word[0].length > token.position) {
    const replacement = `'${word[1]}'`;
    return {
      position: open,
      length: word[0].length,
      reason: `${reason}, and brackets do not quote`,
      replacement,
    };
  }
  const position =
    token.text[0] === "o" && /d/i.test(letters[token.position - 1] ?? "")
      ? token.position - 1
      : token.position;
  return { position, length: 1, reason };
}

export function findFault(pattern: string): Mistake | null {
  const position = strftimePosition(pattern);
  if (position >= 0) return { position, length: 1, reason: IS_STRFTIME };
  return findIllegalLetter(pattern) ?? findMistake(pattern);
}
