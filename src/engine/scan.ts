// Runs a reader over a whole text, with smart mode's second chances.

import { type Bucket, Stretch } from "./bucket";
import type { Reader } from "./element";
import { TRAILING_TEXT } from "./failure";
import { mayBeUntidy, tidy } from "./tidy";

export const LONGEST_TEXT = 4096;

function readToEnd(reader: Reader, bucket: Bucket, text: string): boolean {
  const end = reader.parse(bucket, text, 0);
  if (end === text.length) return true;
  if (end >= 0) bucket.fail(TRAILING_TEXT, end);
  return false;
}

/** Lowers how far elements may stretch, if that could change anything. */
function stretchLess(bucket: Bucket): boolean {
  if (!bucket.hasStretched || bucket.stretch === Stretch.Never) return false;
  bucket.hasStretched = false;
  bucket.stretch--;
  return true;
}

function readAsItIs(reader: Reader, bucket: Bucket, text: string): boolean {
  while (!readToEnd(reader, bucket, text)) {
    if (!stretchLess(bucket)) return false;
    bucket.clear();
  }
  return true;
}

function readTidied(reader: Reader, bucket: Bucket, text: string): boolean {
  const tidied = tidy(text).trim();
  if (tidied === text) return false;
  bucket.start(bucket.settings);
  bucket.isTidied = true;
  return readAsItIs(reader, bucket, tidied);
}

/** Whether `reader` reads all of `text`. If not, the bucket says why. */
export function scan(reader: Reader, bucket: Bucket, text: string): boolean {
  if (text.length > LONGEST_TEXT) return bucket.refuse({ code: "text-too-long" }, LONGEST_TEXT);
  if (readAsItIs(reader, bucket, text)) return true;
  // What came before the failure was read, so only what stands there can be in the way.
  const mayHelp = bucket.mode === "smart" && mayBeUntidy(text, bucket.failedAt, bucket.lookedTo);
  return mayHelp && readTidied(reader, bucket, text);
}

/** Reads as far as `reader` goes, without tidying. Returns the end, or `~position`. */
export function scanFrom(reader: Reader, bucket: Bucket, text: string, position: number): number {
  const original = bucket.snapshot();
  // A user's parser may be running inside a reading that has second tries of its own.
  const { stretch, hasStretched } = bucket;
  bucket.hasStretched = false;
  const first = reader.parse(bucket, text, position);
  let end = first;
  while (end < 0 && stretchLess(bucket)) {
    bucket.restore(original);
    end = reader.parse(bucket, text, position);
  }
  bucket.stretch = stretch;
  bucket.hasStretched ||= hasStretched;
  return end < 0 ? first : end;
}
