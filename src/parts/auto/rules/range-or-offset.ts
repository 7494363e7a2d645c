// Whether `-11:30` after a time is an offset or the end of a range. The guesser and the finder both ask here.
// What is not one moment is left to the reader of ranges in `amounts/range/`, which they do not carry.

import type { Reading } from "../../../core/engine/reading/reading";
import { HOUR_MILLIS } from "../../../core/gregorian/iso";
import { Claimed } from "../draft";
import { FOUR, ISO_DATE, PAIR } from "./classes";
import { exactly, starting } from "./forms";

/** Refuses `Dec 25, 2023 22:00-02:00`: after a time with no seconds, a hyphen may start a range. */
export function mayBeRange(before: string, written: string): boolean {
  return written[0] === "-" && before.endsWith(Claimed.Time);
}

/** Reads `2023-12-25 10:30-05:00`, which is ISO 8601's own layout. */
const ISO_WITH_SPACE = starting(ISO_DATE, " ", Claimed.Time.repeat("00:00".length), "-", PAIR);

/** Reads `Dec 25, 2023 10:30-0500`. */
const PACKED_OFFSET = exactly("-", FOUR);

export function mayBeOffsetToo(outline: string, written: string): boolean {
  return PACKED_OFFSET.test(written) || ISO_WITH_SPACE.test(outline);
}

/** Whether the hours and minutes after a hyphen are a later time of the same day. */
export function isLaterTime(afterHyphen: number, millisOfDay: number): boolean {
  return afterHyphen > millisOfDay;
}

/** Refuses `2023-12-25 10:30-11:30` and `1030-1130`, which end after they start. */
export function endsLater({ bucket, result }: Reading): boolean {
  return isLaterTime(-bucket.offset!, result.millisOfDay);
}

/** Refuses `Dec 25 2023 9:00 -11:00`, which is a morning more likely than a time in Samoa. */
export function isMorning(reading: Reading): boolean {
  const { bucket, result } = reading;
  return (
    endsLater(reading) &&
    bucket.offset! <= -10 * HOUR_MILLIS &&
    result.millisOfDay >= 6 * HOUR_MILLIS
  );
}
