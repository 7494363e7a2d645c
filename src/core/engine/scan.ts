// Runs a reader over a whole text, with smart mode's second chances.

import { SHORT_OFFSET } from "../locale/zone-lookup";
import { codeAt, isAsciiLetter, matchAt } from "../util/characters";
import { offsetOfMatch } from "../zone/offset-text";
import type { Reader } from "./elements/element";
import { TRAILING_TEXT } from "./reading/failure";
import type { Reading } from "./reading/reading";
import { mayBeUntidy, tidyAndTrim } from "./reading/tidy";

export const LONGEST_TEXT = 4096;

export const COMMENT = / ?\((?:[^()]|\([^()]*\))*\)\s*$/y;
/** The reading of the monotonic clock, which Go prints after a time. */
export const GO_CLOCK = / m=[-+][\d.]+\s*$/y;

/** A bracket that states another offset, as in `UTC (+05:30)`, is no comment. */
function isComment(text: string, at: number, offset: number): boolean {
  const comment = matchAt(COMMENT, text, at)?.[0];
  if (!comment) return false;
  const stated = matchAt(SHORT_OFFSET, comment, /^[ (]*(?:UTC|GMT)? ?/i.exec(comment)![0].length);
  return !stated || offsetOfMatch(stated) === offset;
}

/** Whether all that is left is a comment after an offset, as in `+0300 (MSK)`. */
function isCommentAt({ bucket, rules }: Reading, text: string, at: number): boolean {
  if (bucket.offset === null || !rules.readsLooseZones) return false;
  return (
    (bucket.offsetEnd === at && isComment(text, at, bucket.offset)) ||
    matchAt(GO_CLOCK, text, at) !== null
  );
}

function isAtEnd(reading: Reading, text: string, end: number): boolean {
  if (end === text.length || isCommentAt(reading, text, end)) return true;
  if (end >= 0) reading.fail(TRAILING_TEXT, end);
  return false;
}

/** `firstEnd` is what the first try returned. */
function readAsItIs(reader: Reader, reading: Reading, text: string, firstEnd: number): boolean {
  for (let end = firstEnd; !isAtEnd(reading, text, end); end = reader.parse(reading, text, 0)) {
    if (!reading.tries.stretchLess()) return false;
    reading.forgetFields();
  }
  return true;
}

function readTidied(reader: Reader, reading: Reading, text: string): boolean {
  const tidied = tidyAndTrim(text);
  if (tidied === text) return false;
  reading.restart();
  reading.tries.noteTidied();
  return readAsItIs(reader, reading, tidied, reader.parse(reading, tidied, 0));
}

/** Whether the text has nothing but spaces and marks. */
export function isBlank(text: string): boolean {
  return text.length <= LONGEST_TEXT && !isAsciiLetter(codeAt(text, 0)) && tidyAndTrim(text) === "";
}

/** Whether `reader` reads all of `text`. If not, its fault says why. */
export function scan(reader: Reader, reading: Reading, text: string): boolean {
  if (text.length > LONGEST_TEXT) return reading.refuse({ code: "text-too-long" }, LONGEST_TEXT);
  return scanOn(reader, reading, text, reader.parse(reading, text, 0));
}

/** The rest of `scan`, after a first try that returned `end`. */
export function scanOn(reader: Reader, reading: Reading, text: string, end: number): boolean {
  if (readAsItIs(reader, reading, text, end)) return true;
  // What came before the failure was read, so only what stands there can be in the way.
  const mayHelp =
    reading.rules.tidiesText && mayBeUntidy(text, reading.fault.position, reading.fault.lookedTo);
  return mayHelp && readTidied(reader, reading, text);
}

/** Reads as far as `reader` goes, without tidying. Returns the end, or `~position`. */
export function scanFrom(reader: Reader, reading: Reading, text: string, position: number): number {
  const original = reading.bucket.snapshot();
  // A user's parser may be running inside a reading that has second tries of its own.
  const { stretch, hasStretched } = reading.tries;
  reading.tries.hasStretched = false;
  const first = reader.parse(reading, text, position);
  let end = first;
  while (end < 0 && reading.tries.stretchLess()) {
    reading.bucket.restore(original);
    end = reader.parse(reading, text, position);
  }
  reading.tries.stretch = stretch;
  reading.tries.hasStretched ||= hasStretched;
  return end < 0 ? first : end;
}
