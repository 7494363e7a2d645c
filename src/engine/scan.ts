// Runs a reader over a whole text, with smart mode's second chances.

import type { Bucket } from "./bucket";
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

function readWithoutStretching(reader: Reader, bucket: Bucket, text: string): boolean {
  bucket.clear();
  bucket.mayStretch = false;
  return readToEnd(reader, bucket, text);
}

function readAsItIs(reader: Reader, bucket: Bucket, text: string): boolean {
  return (
    readToEnd(reader, bucket, text) ||
    (bucket.hasStretched && readWithoutStretching(reader, bucket, text))
  );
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
  const end = reader.parse(bucket, text, position);
  if (end >= 0 || !bucket.hasStretched || !bucket.mayStretch) return end;
  bucket.restore(original);
  bucket.mayStretch = false;
  const secondEnd = reader.parse(bucket, text, position);
  bucket.mayStretch = true;
  return secondEnd >= 0 ? secondEnd : end;
}
