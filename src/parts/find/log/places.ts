// Where in a line a stamp stands. Lines have it in the same place if it has the same keys, as many fields
// before it, or the same bracket.

import {
  Char,
  charCodeAt,
  codeAt,
  isAsciiLetter,
  isDigit,
  isSpace,
} from "../../../core/util/characters";
import { firstInJson, firstInLogfmt, LONGEST_HEAD, type Visit } from "./keys";

export type Place = KeyedPlace | TextPlace;

/** The value that these keys lead to. */
export interface KeyedPlace {
  readonly kind: "json" | "logfmt";
  readonly keys: readonly string[];
}

export type TextPlace = { readonly isIndented: boolean; readonly isAmidQuote: boolean } &
  /** Within the field that has so many before it. */
  (
    | { readonly kind: "field"; readonly fields: number }
    | { readonly kind: "sign"; readonly sign: string }
  );

const LONGEST_FIELD = 200;

export function isKeyed(place: Place): place is KeyedPlace {
  return place.kind === "json" || place.kind === "logfmt";
}

export function isSamePlace(a: Place, b: Place): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** What a stamp follows, spaces aside: a sign, "a" for a letter or a digit, or nothing at the start of the line. */
export function signBefore(line: string, index: number): string {
  let at = index - 1;
  while (at >= 0 && isSpace(charCodeAt(line, at))) at--;
  return at < 0 ? "" : isAlphanumeric(charCodeAt(line, at)) ? "a" : line[at];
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
  const keysAt: Visit<string[]> = (keys, at) =>
    afterSpaces(line, at) === index ? [...keys] : undefined;
  const [inJson, inLogfmt] = [firstInJson(line, keysAt), firstInLogfmt(line, keysAt)];
  if (inJson ?? inLogfmt)
    return [{ kind: inJson ? "json" : "logfmt", keys: (inJson ?? inLogfmt)! }];
  let fields = 0;
  for (let at = startOfField(line, 0); (at = startOfField(line, endOfField(line, at))) <= index;)
    fields++;
  const sign = /[[(<|\]](?= *$)/.exec(line.slice(Math.max(0, index - 4), index))?.[0];
  const shared = { isIndented: isIndented(line), isAmidQuote: isAmidQuote(line, index) };
  return [
    { kind: "field", fields, ...shared },
    ...(sign ? [{ kind: "sign", sign, ...shared } as const] : []),
  ];
}

export function afterSpaces(line: string, from: number): number {
  let at = from;
  while (line[at] === " ") at++;
  return at;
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
  if (isKeyed(place)) {
    const wanted = place.keys;
    return (place.kind === "json" ? firstInJson : firstInLogfmt)(line, (keys, at) =>
      keys.length === wanted.length && keys.every((key, depth) => key === wanted[depth])
        ? read(line, afterSpaces(line, at))
        : undefined,
    );
  }
  if (place.isIndented !== isIndented(line)) return undefined;
  if (place.kind === "field") {
    let start = startOfField(line, 0);
    for (let count = 0; count < place.fields && start < line.length; count++)
      start = startOfField(line, endOfField(line, start));
    return firstInField(line, start, read);
  }
  const { sign } = place;
  for (let at = line.indexOf(sign); at >= 0 && at < LONGEST_HEAD; at = line.indexOf(sign, at + 1)) {
    const found = read(line, afterSpaces(line, at + 1));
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

/** Whether a span fills a pair of quotes or brackets. */
export function isEnclosed(line: string, start: number, end: number): boolean {
  return start > 0 && /^(?:""|\[\]|\(\))$/.test(line[start - 1] + line[end]);
}

/** Whether `index` is in the midst of a quoted text, as a date in a message is. */
export function isAmidQuote(line: string, index: number): boolean {
  if (index <= 1 || line[index - 1] === '"') return false;
  let isOpen = false;
  for (let at = line.indexOf('"'); at >= 0 && at < index; at = line.indexOf('"', at + 1))
    isOpen = !isOpen;
  return isOpen;
}
