// Where in a line a stamp stands. Lines have it in the same place if it has the same key, as many fields
// before it, or the same bracket.

import {
  Char,
  charCodeAt,
  codeAt,
  isAsciiLetter,
  isDigit,
  isSpace,
  matchAt,
} from "../../../core/util/characters";

export type Place =
  /** With its quotes and its sign, as in `"time":"` and `ts=`. */
  | { readonly kind: "key"; readonly key: string }
  /** Within the field that has so many before it. */
  | { readonly kind: "field"; readonly fields: number; readonly isIndented: boolean }
  | { readonly kind: "sign"; readonly sign: string; readonly isIndented: boolean };

/** A timestamp is sought within so many characters of the start of a line. */
export const LONGEST_HEAD = 16_384;
const LONGEST_FIELD = 200;

/** The key of JSON or logfmt. */
const KEY = /(?<=((?:"[^"\s]{1,40}\\?": ?|(?<![\w.@-])[\w.@-]{1,40}=)\\?["']?))/y;

export function isKeyOfTime(place: Place): boolean {
  return place.kind === "key" && /time|date|stamp|epoch|\bts?\b|[_a-z]at\b/i.test(place.key);
}

/** An indented line belongs to the entry above. One space may be the padding of a day or an hour. */
export function isIndented(line: string): boolean {
  return line[0] === "\t" || (line[0] === " " && isSpace(codeAt(line, 1)));
}

function separates(code: number): boolean {
  return (
    code === Char.Space ||
    code === Char.Tab ||
    code === Char.Comma ||
    code === Char.Semicolon ||
    code === Char.Bar
  );
}

function startOfField(line: string, from: number): number {
  let at = from;
  while (at < line.length && separates(charCodeAt(line, at))) at++;
  return at;
}

/** A thread's name in brackets may have spaces, and is still one field. */
function endOfField(line: string, start: number): number {
  let at = start;
  for (; at < line.length && !separates(charCodeAt(line, at)); at++)
    if (charCodeAt(line, at) === Char.OpenBracket)
      at = Math.max(at, line.slice(at, at + LONGEST_FIELD).indexOf("]") + at);
  return at;
}

/** Each place that `index` can be said to be in. */
export function placesOf(line: string, index: number): Place[] {
  const key = matchAt(KEY, line, index)?.[1];
  if (key) return [{ kind: "key", key }];
  let fields = 0;
  for (let at = startOfField(line, 0); (at = startOfField(line, endOfField(line, at))) <= index;)
    fields++;
  const sign = /[[(<|\]](?= *$)/.exec(line.slice(Math.max(0, index - 4), index))?.[0];
  const shared = { isIndented: isIndented(line) };
  return [
    { kind: "field", fields, ...shared },
    ...(sign ? [{ kind: "sign", sign, ...shared } as const] : []),
  ];
}

function isAlphanumeric(code: number): boolean {
  return isDigit(code) || isAsciiLetter(code) || code > Char.LastAscii;
}

/** What `read` gives at the first index in this place at which it gives anything. */
export function firstIn<T>(
  place: Place,
  line: string,
  read: (line: string, index: number) => T | undefined,
): T | undefined {
  if (place.kind !== "key" && place.isIndented !== isIndented(line)) return undefined;
  if (place.kind === "field") {
    let start = startOfField(line, 0);
    for (let count = 0; count < place.fields && start < line.length; count++)
      start = startOfField(line, endOfField(line, start));
    return firstInField(line, start, read);
  }
  const mark = place.kind === "key" ? place.key : place.sign;
  for (let at = line.indexOf(mark); at >= 0 && at < LONGEST_HEAD; at = line.indexOf(mark, at + 1)) {
    let index = at + mark.length;
    while (line[index] === " ") index++;
    const isOtherKey =
      place.kind === "key" && mark[0] !== '"' && at > 0 && /[\w.@-]/.test(line[at - 1]);
    const found = isOtherKey ? undefined : read(line, index);
    if (found) return found;
  }
  return undefined;
}

/** At its start, after a sign as in `audit(1364481363`, or after the letter for a level as in `I0304`. */
function firstInField<T>(
  line: string,
  start: number,
  read: (line: string, index: number) => T | undefined,
): T | undefined {
  let found = read(line, start);
  const end = found ? start : Math.min(endOfField(line, start), start + LONGEST_FIELD);
  for (let at = start + 1; at < end && !found; at++) {
    const before = charCodeAt(line, at - 1);
    const mayStart = !isAlphanumeric(before) || (at === start + 1 && !isDigit(before));
    if (mayStart && isAlphanumeric(charCodeAt(line, at))) found = read(line, at);
  }
  return found;
}
