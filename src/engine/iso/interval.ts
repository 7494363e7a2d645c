// interval := instant "/" instant | instant "/" period | period "/" instant
//
// Outside mode joda the end may leave out its leading parts and its offset, which are then the
// start's, and a period is added in the text's own zone or at its own offset.

import type { PeriodParts } from "../../calendar/units";
import { type DateTimeZone, fixedZone } from "../../zone/date-time-zone";
import { isInstantInRange, plusUnit, wallDayOf } from "../../zone/wall-clock";
import { Bucket } from "../bucket";
import type { Reader } from "../element";
import { expecting, TRAILING_TEXT } from "../failure";
import { refuseYearOf, resolveInstant } from "../resolve/instant";
import { resolveAnyFields } from "../resolve/fields";
import { isoParser, Part } from "./parsers";
import { PeriodReader } from "./period";

export interface Instant {
  readonly epochMillis: number;
  readonly nanos: number;
}

const PERIOD_START = /^[-+]?P/i;
// A zone id in brackets has slashes of its own.
const UP_TO_SLASH = /^(?:\[[^[\]]*\]|[^/])*/;
const DATE_AND_TIME = /^([-+]?[\dW-]*)(?:[T ]([\d:]*))?/i;

/** What has to go in front of `end` to make it whole, taken from `start`. */
function leftOut(start: string, end: string): string {
  const [, date, time = ""] = DATE_AND_TIME.exec(start)!;
  const [, endDate] = DATE_AND_TIME.exec(end)!;
  if (/^T/i.test(end)) return date;
  const clock = /^[\d:]*/.exec(end)![0];
  const isLikeTime =
    clock.length === time.length && !/^\d+[-WT ]/i.test(end) && !date.includes("-");
  if (time && (clock.includes(":") || isLikeTime || /^\d\d(?:[Z+]|$)/i.test(end))) {
    // Two digits after 10:00 could be a day, an hour or a minute.
    return clock.length === 2 && time.length > 2 ? "" : `${date}T`;
  }
  const head = date.slice(0, Math.max(0, date.length - endDate.length));
  const shapeOf = (text: string): string => text.toUpperCase().replace(/\d/g, "0");
  const endsOnBreak = /\d-/.test(date) ? /\d-$/.test(head) : /^\d{4}(?:\d\d|W\d\d)?$/i.test(head);
  return endDate && endsOnBreak && shapeOf(head + endDate) === shapeOf(date) ? head : "";
}

/** Reads an interval into `start`, `end` and `zone`. */
export class IntervalReader implements Reader {
  readonly what: string = "an ISO interval";
  start!: Instant;
  end!: Instant;
  zone!: DateTimeZone;

  parse(bucket: Bucket, text: string): number {
    const slash = UP_TO_SLASH.exec(text)![0].length;
    if (slash === text.length) {
      return bucket.fail(expecting('"/" between the start and the end'), slash, text.length);
    }
    const [left, right] = [text.slice(0, slash), text.slice(slash + 1)];
    const isRead =
      PERIOD_START.test(left) || PERIOD_START.test(right)
        ? this.readWithPeriod(bucket, left, right)
        : this.readBothEnds(bucket, left, right);
    if (!isRead) return ~bucket.failedAt;
    const { start, end } = this;
    const isReversed = (end.epochMillis - start.epochMillis || end.nanos - start.nanos) < 0;
    return isReversed ? bucket.fail({ code: "reversed-interval" }, slash + 1) : text.length;
  }

  private readBothEnds(bucket: Bucket, left: string, right: string): boolean {
    const start = readInstant(bucket, left, 0);
    if (!start) return false;
    const isJoda = bucket.mode === "joda";
    const prefix = isJoda ? "" : leftOut(left, right);
    const end = readInstant(
      bucket,
      prefix + right,
      left.length + 1 - prefix.length,
      isJoda ? undefined : start,
    );
    if (!end) return false;
    [this.start, this.end, this.zone] = [start, end, start.resultZone];
    return (
      isInstantInRange(this.zone, end.epochMillis) || refuseEnd(bucket, this.zone, end.epochMillis)
    );
  }

  private readWithPeriod(bucket: Bucket, left: string, right: string): boolean {
    const isForward = !PERIOD_START.test(left);
    const period = new PeriodReader();
    const rightAt = left.length + 1;
    const known = isForward
      ? readInstant(bucket, left, 0)
      : readHalf(bucket, period, left, 0) && readInstant(bucket, right, rightAt);
    if (!known || (isForward && !readHalf(bucket, period, right, rightAt))) return false;

    const epochMillis = plusParts(known, period.parts, isForward ? 1 : -1);
    const other = { epochMillis, nanos: known.nanos };
    [this.start, this.end] = isForward ? [known, other] : [other, known];
    this.zone = known.resultZone;
    return isInstantInRange(this.zone, epochMillis) || refuseEnd(bucket, this.zone, epochMillis);
  }
}

function refuseEnd(bucket: Bucket, zone: DateTimeZone, epochMillis: number): false {
  return refuseYearOf(bucket, wallDayOf(zone, epochMillis));
}

function plusParts(from: Bucket, parts: PeriodParts, sign: number): number {
  const { offset, mode } = from;
  const isAtOffset = offset !== null && from.zone === null && mode !== "joda";
  const zone = isAtOffset ? fixedZone(offset) : from.wallZone();
  return parts.reduce(
    (at, amount, unit) => plusUnit(zone, at, unit, sign * amount),
    from.epochMillis,
  );
}

/** Reads one side, which starts at `position`, into a bucket of its own. */
function readHalf(
  outer: Bucket,
  reader: Reader,
  half: string,
  position: number,
  resolve: (bucket: Bucket) => boolean = () => true,
): Bucket | null {
  const bucket = new Bucket(outer.settings);
  const end = reader.parse(bucket, half, 0);
  if (end === half.length && resolve(bucket)) return bucket;
  if (end >= 0 && end < half.length) bucket.fail(TRAILING_TEXT, end);
  outer.fail(bucket.failure!, position + bucket.failedAt);
  return null;
}

function readInstant(outer: Bucket, half: string, position: number, start?: Bucket): Bucket | null {
  return readHalf(outer, isoParser(Part.All).parser!, half, position, (bucket) => {
    if (start && bucket.offset === null && bucket.zone === null) {
      bucket.zone = start.zone;
      if (start.zone === null || !start.zoneBindsOffset) bucket.offset = start.offset;
      bucket.zoneBindsOffset = false;
    }
    return resolveAnyFields(bucket) && resolveInstant(bucket);
  });
}
