// How users' text appears in a message: short, on one line, with nothing invisible.

import { lazy } from "./cache";

const MOST_COLUMNS = 80;
const invisible = lazy(() => /(?! )[\p{C}\p{Z}\p{DI}]/u);
const wide = lazy(() => /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60\p{EPres}]/gu);
const SHORT_ESCAPES: Record<string, string | undefined> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function visible(character: string): string {
  if (!invisible().test(character)) return character;
  const hex = character.codePointAt(0)!.toString(16).padStart(4, "0");
  return SHORT_ESCAPES[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex}`);
}

/** As many of the characters as fit in `room`, then an ellipsis if some did not. */
function fit(characters: string[], room: number): string[] {
  const kept: string[] = [];
  for (const character of characters) {
    const shown = visible(character);
    if ((room -= shown.length) < 0) return [...kept, "…"];
    kept.push(shown);
  }
  return kept;
}

/** The part of `text` around `position`, and the terminal column in which that position lands. */
export function excerpt(text: string, position: number): { line: string; column: number } {
  const before = [...text.slice(Math.max(0, position - MOST_COLUMNS), position)];
  const after = [...text.slice(position, position + MOST_COLUMNS + 1)];
  const head = fit(before.reverse(), MOST_COLUMNS - 20)
    .reverse()
    .join("");
  return {
    line: head + fit(after, MOST_COLUMNS - head.length).join(""),
    column: head.replace(/\p{Mn}/gu, "").replace(wide(), "  ").length,
  };
}

export function clip(text: string, room: number = MOST_COLUMNS): string {
  return fit([...text.slice(0, room + 1)], room).join("");
}

export function quote(text: string, room?: number): string {
  return `"${clip(text, room)}"`;
}

/** `Date`, `Object`, `Temporal.Instant`. Unlike `instanceof`, it holds across realms and copies. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Names any value without converting it, which could throw. */
export function describe(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (Object(value) !== value) return clip(String(value));
  const tag = tagOf(value);
  return tag === "Object" ? "an object" : `${/^[AEIOU]/.test(tag) ? "an" : "a"} ${clip(tag)}`;
}

/** The lines under a message: the text, a caret under the place, and any further lines. */
export function pointAt(text: string, position: number, notes: readonly string[]): string {
  const { line, column } = excerpt(text, position);
  const lines = line ? [line, `${" ".repeat(column)}^`, ...notes] : notes;
  return lines.map((note) => `\n  ${note}`).join("");
}
