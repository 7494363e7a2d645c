// Words what is wrong with a pattern, and spells the pattern that was probably meant.

import { PatternError } from "../../errors";
import { checkString } from "../../support/checks";
import { clip, excerpt, quote } from "../../support/quote";
import type { Layout } from "../layout";
import { layoutOfPattern, LONGEST_PATTERN } from "../pattern/compile";
import { elementFor } from "../pattern/letters";
import { findMistake, type Mistake } from "../pattern/mistakes";
import { blankQuoted, quoteLiteral, tokenize } from "../pattern/tokens";
import type { Settings } from "../settings";

/** Other libraries' letters, and ours for the same thing. */
const FOREIGN: readonly (readonly [RegExp, string | ((letters: string) => string)])[] = [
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

const STRFTIME: Record<string, string | undefined> = {
  ...{ Y: "yyyy", y: "yy", m: "MM", b: "MMM", B: "MMMM", d: "dd", e: "d", j: "DDD" },
  ...{ a: "EEE", A: "EEEE", H: "HH", I: "hh", M: "mm", S: "ss", f: "SSSSSS", p: "a" },
  ...{ z: "Z", Z: "z", F: "yyyy-MM-dd", T: "HH:mm:ss" },
};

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

function findFault(pattern: string): Mistake | null {
  return findIllegalLetter(pattern) ?? findMistake(pattern);
}

/** The pattern with every fault mended, if each has a known mend. */
function mended(pattern: string): string | null {
  let candidate = /%-?[a-z]/i.test(blankQuoted(pattern)) ? fromStrftime(pattern) : pattern;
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

/** The lines under a message: the text, a caret under the place, and any further lines. */
export function pointAt(text: string, position: number, notes: readonly string[]): string {
  const { line, column } = excerpt(text, position);
  const lines = line ? [line, `${" ".repeat(column)}^`, ...notes] : notes;
  return lines.map((note) => `\n  ${note}`).join("");
}

export function patternError(pattern: string): PatternError {
  const heading = `Cannot use the pattern ${quote(pattern)}`;
  if (pattern === "") return new PatternError(`${heading}: it is empty`, pattern, 0);
  if (pattern.length > LONGEST_PATTERN) {
    const reason = `it has ${pattern.length} characters, and the limit is ${LONGEST_PATTERN}`;
    return new PatternError(`${heading}: ${reason}`, pattern, LONGEST_PATTERN);
  }
  const percent = blankQuoted(pattern).search(/%-?[a-z]/i);
  const { position, reason, replacement } =
    percent < 0
      ? findFault(pattern)!
      : { position: percent, reason: "it is a strftime format", replacement: undefined };
  const whole = mended(pattern);
  let advice = "Put literal text in single quotes.";
  if (whole) advice = `Use ${clip(whole)}.`;
  else if (replacement) advice = `Write ${clip(replacement)} here.`;
  else if (percent >= 0) advice = "Use Joda-Time's letters, as in yyyy-MM-dd HH:mm:ss.";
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
export function usableLayout(layout: Layout, { mode }: Settings): Layout {
  if (layout.mistaken !== undefined && mode !== "joda") throw patternError(layout.mistaken);
  return layout;
}
