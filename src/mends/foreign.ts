// Spells the pattern that was probably meant by a faulty one.

import { findFault, strftimePosition } from "../engine/explain/pattern-fault";
import { IS_STRFTIME, type Mistake } from "../engine/formats/pattern/mistakes";
import { blankQuoted, quoteLiteral } from "../engine/formats/pattern/tokens";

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

function fromStrftime(pattern: string): string {
  return pattern.replace(/%-?(.)|[^%]+/gs, (piece, letter?: string) =>
    letter ? (STRFTIME[letter] ?? piece) : quoteLiteral(piece),
  );
}

/** The fault, with our letters in place of another library's. */
export function withReplacement(pattern: string, fault: Mistake): Mistake {
  if (fault.replacement !== undefined || fault.reason === IS_STRFTIME) return fault;
  const letters = blankQuoted(pattern);
  const { position } = fault;
  // Letters inside a word, such as the t of "at", are no other library's field.
  for (const [foreign, ours] of FOREIGN) {
    const found = foreign.exec(letters.slice(position))?.[0];
    if (!found || (/^[a-z]/.test(found) && /[a-z]/.test(letters[position - 1] ?? ""))) continue;
    const replacement = typeof ours === "string" ? ours : ours(found);
    return { ...fault, length: found.length, replacement };
  }
  return fault;
}

/** The pattern with every fault mended, if each has a known mend. */
export function mended(pattern: string): string | null {
  let candidate = strftimePosition(pattern) >= 0 ? fromStrftime(pattern) : pattern;
  if (candidate !== pattern && candidate.includes("%")) return null;
  for (let round = 0; round < 16; round++) {
    const fault = findFault(candidate);
    if (!fault) return candidate;
    const { position, length, replacement } = withReplacement(candidate, fault);
    if (replacement === undefined) break;
    candidate = candidate.slice(0, position) + replacement + candidate.slice(position + length);
  }
  return null;
}
