// Finds the fault in a pattern, and spells the pattern that was probably meant.

import { elementFor } from "../1-format/pattern/letters";
import { findMistake, IS_STRFTIME, type Mistake } from "../1-format/pattern/mistakes";
import { blankQuoted, quoteLiteral, tokenize } from "../1-format/pattern/tokens";

/** Other libraries' letters, and ours for the same thing. */
const FOREIGN: readonly (readonly [RegExp, string | ((letters: string) => string)])[] = [
  [/^(?:AM\/PM|[AP]M|pm)(?![a-zA-Z])/, "a"],
  [/^[Dd]o/, "d"],
  [/^A+/, "a"],
  [/^X{3,}/, "ZZ"],
  [/^(?:X+|O+)/, "Z"],
  [/^V+/, "ZZZ"],
  [/^u+/, (letters) => "y".repeat(letters.length)],
  [/^L+/, (letters) => "M".repeat(letters.length)],
  [/^[fn]+/, (letters) => "S".repeat(letters.length)],
  [/^tt/, "a"],
  [/^T/, "'T'"],
];

// prettier-ignore
const STRFTIME: Record<string, string | undefined> = {
  Y: "yyyy", y: "yy", m: "MM", b: "MMM", B: "MMMM", d: "dd", e: "d", j: "DDD", a: "EEE", A: "EEEE",
  H: "HH", I: "hh", M: "mm", S: "ss", f: "SSSSSS", p: "a", z: "Z", Z: "z",
  F: "yyyy-MM-dd", T: "HH:mm:ss",
};

/** Where the first of strftime's conversions stands, or -1. */
function strftimePosition(pattern: string): number {
  return blankQuoted(pattern).search(/%-?[a-z]/i);
}

function fromStrftime(pattern: string): string {
  return pattern.replace(/%-?(.)|[^%]+/gs, (piece, letter?: string) =>
    letter ? (STRFTIME[letter] ?? piece) : quoteLiteral(piece),
  );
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
  // Letters inside a word, such as the t of "at", are no other library's field.
  for (const [foreign, ours] of FOREIGN) {
    const found = foreign.exec(letters.slice(position))?.[0];
    if (!found || (/^[a-z]/.test(found) && /[a-z]/.test(letters[position - 1] ?? ""))) continue;
    const replacement = typeof ours === "string" ? ours : ours(found);
    return { position, length: found.length, reason, replacement };
  }
  return { position, length: 1, reason };
}

export function findFault(pattern: string): Mistake | null {
  const position = strftimePosition(pattern);
  if (position >= 0) return { position, length: 1, reason: IS_STRFTIME };
  return findIllegalLetter(pattern) ?? findMistake(pattern);
}

/** The pattern with every fault mended, if each has a known mend. */
export function mended(pattern: string): string | null {
  let candidate = strftimePosition(pattern) >= 0 ? fromStrftime(pattern) : pattern;
  if (candidate !== pattern && candidate.includes("%")) return null;
  for (let round = 0; round < 16; round++) {
    const fault = findFault(candidate);
    if (!fault) return candidate;
    if (fault.replacement === undefined) break;
    const { position, length, replacement } = fault;
    candidate = candidate.slice(0, position) + replacement + candidate.slice(position + length);
  }
  return null;
}
