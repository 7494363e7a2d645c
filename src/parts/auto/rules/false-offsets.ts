// What has the form of an offset and is something else. For the end of a range, see `range-or-offset.ts`.
//
// flight := time "+" days          6:30 AM+1
// sum    := date sign digits       25/12/2023 -1200

import type { Failure } from "../../../core/engine/reading/failure";
import type { Reading } from "../../../core/engine/reading/reading";
import { has, Has } from "../../../core/gregorian/field-set";
import { HOUR_MILLIS, MINUTE_MILLIS, startOfYear } from "../../../core/gregorian/iso";
import { Claimed, type Draft, type Span } from "../draft";
import type { Veto } from "../guess";
import { Role } from "../role";
import { ONE_OR_TWO, SIGN } from "./classes";
import { ANYTHING, ending, inTurn, maybe } from "./forms";
import { endsLater, isMorning, mayBeOffsetToo, mayBeRange } from "./range-or-offset";
import type { TimeFound } from "./time";

/** Refuses `2023-12-25T09:00-17:00`, since no place is so far behind. */
function isTooFarBehind({ bucket }: Reading): boolean {
  return bucket.offset! < -12 * HOUR_MILLIS;
}

/** Refuses `Dec 25 2023 10:30 +1800`, since no place is so far ahead. */
function isTooFarAhead({ bucket }: Reading): boolean {
  return bucket.offset! > 15 * HOUR_MILLIS;
}

/** Refuses `25/12/2023 10:30 GMT+9.50`: since 1980, every offset is in quarters of an hour. */
function hasOddMinutes({ bucket, result }: Reading): boolean {
  return bucket.offset! % (15 * MINUTE_MILLIS) !== 0 && result.epochDay >= startOfYear(1980);
}

/**
 * Refuses `2023-12-25 10:30:00-11:30:15`. Only a town's own mean time has seconds in its offset,
 * and the last of those ended in 1972.
 */
function isNoMeanTime({ bucket, result }: Reading): boolean {
  return (
    bucket.offset! % MINUTE_MILLIS === 0 ||
    result.epochDay >= startOfYear(1973) ||
    !has(result.fields, Has.Date)
  );
}

/** Refuses `Dec 25 2023 6:30 AM+1`, and `22:15 (+1)`, as a flight that lands the next day is listed. */
function isDaysLater({ bucket }: Reading, isApart: boolean): boolean {
  return bucket.offset === HOUR_MILLIS || (!isApart && bucket.offset === 2 * HOUR_MILLIS);
}

/** Refuses `25/12/2023 -1200`: with no time, no colon and no zero in front, it is a sum. */
function isSum({ bucket }: Reading): boolean {
  return Math.abs(bucket.offset!) >= 10 * HOUR_MILLIS;
}

/** What a bare offset must not be, or `null` if it is none in any case. */
export function vetoesOfOffset(
  draft: Draft,
  [start, end]: Span,
  time: TimeFound | undefined,
): Veto[] | null {
  const { outline, cells } = draft;
  const [before, written] = [outline.slice(0, start), outline.slice(start, end)];
  const isShort =
    time?.hasSeconds === false && ending(Claimed.Time, maybe(" "), maybe("(")).test(before);
  // After a T, the text is ISO 8601, which may have any offset.
  if (cells.some(({ text }) => text === "T")) return isShort ? [isTooFarBehind] : [];
  if (written.includes(":00:00"))
    return isShort && mayBeRange(before, written) ? null : [isNoMeanTime];

  const vetoes = [isTooFarBehind, isTooFarAhead, hasOddMinutes];
  const hasColon = written.includes(":");
  if (!time && !hasColon) vetoes.push(isSum);
  if (!isShort) return vetoes;
  if (mayBeRange(before, written))
    return mayBeOffsetToo(outline, written) ? [...vetoes, endsLater] : null;
  if (hasColon) vetoes.push(isMorning);
  if (written.length === "+0".length)
    vetoes.push((reading) => isDaysLater(reading, before.endsWith(" ")));
  return vetoes;
}

/** Refuses `2023年12月25日 10:30 CST`, which is more likely China's time than Chicago's. */
function isOfChina({ bucket, result }: Reading): boolean | Failure {
  const name = bucket.offset === null && bucket.zoneName?.name;
  const offsets = name && name.text === "CST" ? name.offsetsAt(result.wallMillis()) : [];
  return offsets.length > 1 && { code: "unknown-zone", name: "CST", offsets };
}

/** What the names of zones in an outline must not be. */
export function vetoesOfNames({ outline }: Draft): Veto[] {
  return [
    ...(inTurn(Role.Utc, maybe(" "), SIGN, ONE_OR_TWO, ".").test(outline) ? [hasOddMinutes] : []),
    ...(inTurn(Role.YearMark, ANYTHING, Role.ZoneName).test(outline) ? [isOfChina] : []),
  ];
}
