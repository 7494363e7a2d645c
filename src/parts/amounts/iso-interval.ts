// interval := instant "/" instant | instant "/" period | period "/" instant
//
// Outside mode joda the end may leave out its leading parts and its offset, which are then the
// start's, and a period is added in the text's own zone or at its own offset.

import { calendarWords } from "../../core/engine/elements/calendar-part";
import type { Reader } from "../../core/engine/elements/element";
import { isoParser } from "../../core/engine/layouts/iso/parsers";
import type { Bucket } from "../../core/engine/reading/bucket";
import { expecting, type Failure, TRAILING_TEXT } from "../../core/engine/reading/failure";
import { IsoSyntax } from "../../core/engine/reading/iso-syntax";
import { Reading } from "../../core/engine/reading/reading";
import { resolveAnyFields } from "../../core/engine/resolve/fields";
import { checkYear, refuseYearOf, resolveInstant } from "../../core/engine/resolve/instant";
import { carried, type PeriodParts, Unit, UNIT_MILLIS } from "../../core/gregorian/units";
import { type DateTimeZone, fixedZone } from "../../core/zone/date-time-zone";
import { isInstantInRange, plusUnit, wallDayOf } from "../../core/zone/wall-clock";
import { IsoPeriod, PERIOD_PARTS } from "./iso-period";

export interface Instant {
  readonly epochMillis: number;
  readonly nanos: number;
}

const OTHER_MONTHS: Failure = {
  code: "conflict",
  clash: "years and months cannot be added in this calendar",
};

export const PERIOD_START = /^[-+]?P/i;
// A zone id in brackets has slashes of its own.
const UP_TO_SLASH = /^(?:\[[^[\]]*\]|[^/])*/;
const DATE_AND_TIME = /^([-+]?[\dW-]*)(?:[T ]([\d:]*))?/i;

/** What has to go in front of `end` to make it whole, taken from `start`. */
export function leftOut(start: string, end: string): string {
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

  parse(reading: Reading, text: string): number {
    const slash = UP_TO_SLASH.exec(text)![0].length;
    if (slash === text.length) {
      return reading.fail(expecting('"/" between the start and the end'), slash, text.length);
    }
    const [left, right] = [text.slice(0, slash), text.slice(slash + 1)];
    const isRead =
      PERIOD_START.test(left) || PERIOD_START.test(right)
        ? this.readWithPeriod(reading, left, right)
        : this.readBothEnds(reading, left, right);
    if (!isRead) return ~reading.fault.position;
    const { start, end } = this;
    const isReversed = (end.epochMillis - start.epochMillis || end.nanos - start.nanos) < 0;
    return isReversed ? reading.fail({ code: "reversed-interval" }, slash + 1) : text.length;
  }

  private readBothEnds(reading: Reading, left: string, right: string): boolean {
    const start = readInstant(reading, left, 0);
    if (!start) return false;
    const { rules } = reading;
    const prefix = rules.readsWholeIso ? leftOut(left, right) : "";
    const end = readInstant(
      reading,
      prefix + right,
      left.length + 1 - prefix.length,
      rules.sharesIntervalZone ? start.bucket : undefined,
    );
    if (!end) return false;
    [this.start, this.end, this.zone] = [instantOf(start), instantOf(end), start.result.zone];
    return checkEnd(reading, this.zone, this.end);
  }

  private readWithPeriod(reading: Reading, left: string, right: string): boolean {
    const isForward = !PERIOD_START.test(left);
    const period = new IsoPeriod(PERIOD_PARTS);
    const rightAt = left.length + 1;
    const known = isForward
      ? readInstant(reading, left, 0)
      : readHalf(reading, period, left, 0) && readInstant(reading, right, rightAt);
    if (!known || (isForward && !readHalf(reading, period, right, rightAt))) return false;

    const hasMonths = period.parts[Unit.Years] !== 0 || period.parts[Unit.Months] !== 0;
    if (hasMonths && known.result.isConverted && calendarWords(known)!.hasOwnMonths)
      return reading.refuse(OTHER_MONTHS, isForward ? rightAt : 0);
    const given = instantOf(known);
    const other = plusParts(known, period.parts, isForward ? 1 : -1);
    [this.start, this.end] = isForward ? [given, other] : [other, given];
    this.zone = known.result.zone;
    return checkEnd(reading, this.zone, other);
  }
}

function instantOf({ result, bucket }: Reading): Instant {
  return { epochMillis: result.epochMillis, nanos: bucket.nanos };
}

function checkEnd(reading: Reading, zone: DateTimeZone, { epochMillis }: Instant): boolean {
  return isInstantInRange(zone, epochMillis) || refuseYearOf(reading, wallDayOf(zone, epochMillis));
}

function plusParts(from: Reading, parts: PeriodParts, sign: number): Instant {
  const { offset } = from.bucket;
  const isAtOffset = offset !== null && from.bucket.zone === null && from.rules.sharesIntervalZone;
  const zone = isAtOffset ? fixedZone(offset) : from.wallZone();
  const moved = UNIT_MILLIS.reduce(
    (at, _, unit) => plusUnit(zone, at, unit, sign * parts[unit]),
    from.result.epochMillis,
  );
  const [epochMillis, nanos] = carried(moved, from.bucket.nanos + sign * parts[Unit.Nanos]);
  return { epochMillis, nanos };
}

/** Reads one side, which starts at `position`, into a reading of its own. */
function readHalf(
  outer: Reading,
  reader: Reader,
  half: string,
  position: number,
  resolve: (reading: Reading) => boolean = () => true,
): Reading | null {
  const reading = new Reading(outer.settings);
  const end = reader.parse(reading, half, 0);
  if (end === half.length && resolve(reading)) return reading;
  if (end >= 0 && end < half.length) reading.fail(TRAILING_TEXT, end);
  outer.fail(reading.fault.failure!, position + reading.fault.position);
  return null;
}

function readInstant(
  outer: Reading,
  half: string,
  position: number,
  start?: Bucket,
): Reading | null {
  return readHalf(outer, isoParser(IsoSyntax.All).parser!, half, position, (reading) => {
    if (start && reading.bucket.offset === null && reading.bucket.zone === null) {
      reading.bucket.zone = start.zone;
      if (start.zone === null || !start.zoneBindsOffset) reading.bucket.offset = start.offset;
      reading.bucket.zoneBindsOffset = false;
    }
    return resolveAnyFields(reading) && checkYear(reading) && resolveInstant(reading);
  });
}
