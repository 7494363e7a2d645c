// Text that is written exactly as its format prints it is taken straight to its day and time of day, with no
// elements and no fields between. Such a reader never refuses. What it is not sure of, the engine reads from the start.

import { daysInMonth, epochDayOf, MINUTE_MILLIS } from "../../gregorian/iso";
import { Char, charCodeAt, isSign } from "../../util/characters";
import type { Bucket } from "../reading/bucket";
import type { Reading } from "../reading/reading";
import type { Result } from "../reading/result";

export interface ExactReader {
  /** Fills in the result, and the offset and nanoseconds in the bucket. If it returns false, the bucket is as it was. */
  read(reading: Reading, text: string): boolean;
}

/** Too large for any field, also as the last two digits of a year. */
export const NO_NUMBER = 10_000;

/** The number that two characters spell, both of which have to lie within the text. */
export function pairAt(text: string, at: number): number {
  const tens = charCodeAt(text, at) ^ Char.Zero;
  const ones = charCodeAt(text, at + 1) ^ Char.Zero;
  return tens < 10 && ones < 10 ? tens * 10 + ones : NO_NUMBER;
}

/** Sets the result's day, if there is such a day. */
export function setDay(result: Result, year: number, month: number, day: number): boolean {
  if (year < 1 || year >= NO_NUMBER || month < 1 || month > 12) return false;
  if (day < 1 || (day > 28 && day > daysInMonth(year, month))) return false;
  result.epochDay = epochDayOf(year, month, day) | 0;
  result.isConverted = false;
  return true;
}

/** The same for its time of day. */
export function setTime(
  result: Result,
  hour: number,
  minute: number,
  second: number,
  milli: number,
): boolean {
  result.millisOfDay = (((hour * 60 + minute) * 60 + second) * 1000 + milli) | 0;
  return hour < 24 && minute < 60 && second < 60 && milli < 1000;
}

/** Saves an offset such as `+01`, `+0100` or `+01:00` that runs from `at` to the end of the text, which is `width` further. */
export function saveOffsetAt(bucket: Bucket, text: string, at: number, width: number): boolean {
  const sign = charCodeAt(text, at);
  const hasColon = width === "+01:00".length && charCodeAt(text, at + 3) === Char.Colon;
  if (!isSign(sign) || !(hasColon || width === "+0100".length || width === "+01".length))
    return false;
  const hours = pairAt(text, at + 1);
  const minutes = width > "+01".length ? pairAt(text, at + width - 2) : 0;
  if (hours > 23 || minutes > 59) return false;
  const size = (hours * 60 + minutes) * MINUTE_MILLIS;
  bucket.offset = sign === Char.Minus ? 0 - size : size;
  return true;
}
