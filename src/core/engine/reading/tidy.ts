// Smart mode's tolerance of spaces, marks and digits. Elements take the usual spaces and line ends
// themselves. The rest is tidied only after the text has failed as it is.

import { Char, charCodeAt } from "../../util/characters";

const MARKS = /[\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const FULL_WIDTH_SHIFT = 0xfee0;
const SPACES = /[\s\x85]+/g;
const OTHER_DIGIT = /(?![0-9])\p{Nd}/u;
const OTHER_DIGITS = new RegExp(OTHER_DIGIT, "gu");

/** Unicode keeps each script's digits together, from zero up. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (OTHER_DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

/** Drops direction marks, and makes spaces single and plain, and digits and signs ASCII. */
export function tidy(text: string): string {
  return text
    .replace(MARKS, "")
    .replace(SPACES, " ")
    .replace(FULL_WIDTH, (wide) => String.fromCharCode(wide.charCodeAt(0) - FULL_WIDTH_SHIFT))
    .replace(OTHER_DIGITS, asciiDigit)
    .replaceAll("\u2212", "-");
}

/** Tidy text without the space around it, or the NUL that ends a string in C and in EXIF. */
export function tidyAndTrim(text: string): string {
  if (!/[^ -~]|^ | $| {2}/.test(text)) return text;
  const tidied = tidy(text);
  let end = tidied.length;
  while (end > 0 && (tidied[end - 1] === " " || tidied[end - 1] === "\0")) end--;
  return tidied.slice(0, end).trimStart();
}

function isPlain(code: number): boolean {
  return code > Char.Space && code <= Char.LastAscii;
}

/** Whether tidying and trimming could change the text from `start` to `end`. */
export function mayBeUntidy(text: string, start: number, end: number): boolean {
  const last = text.length - 1;
  for (let at = start; at < end && at <= last; at++) {
    const code = charCodeAt(text, at);
    if (isPlain(code)) continue;
    if (code !== Char.Space || at === 0 || at === last) return true;
    // A space is tidy only between two characters that are.
    if (!isPlain(charCodeAt(text, at - 1)) || !isPlain(charCodeAt(text, at + 1))) return true;
  }
  return false;
}

/** Where a position in `tidyAndTrim(text)` lies in `text`. */
export function untidyPosition(text: string, position: number): number {
  let [low, high] = [0, text.trimEnd().length];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    // A slice must not end inside a surrogate pair.
    const end = text.codePointAt(middle - 1)! > 0xffff ? middle + 1 : middle;
    if (tidy(text.slice(0, end)).trimStart().length <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}
