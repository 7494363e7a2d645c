// From a day and a time of day to an instant and the zone that it is shown in.

import { FieldId, isDateField, isYearField } from "../../calendar/fields";
import { DAY_MILLIS, isDayInRange, MINUTE_MILLIS, yearOf } from "../../calendar/iso";
import { type DateTimeZone, fixedZone } from "../../zone/date-time-zone";
import {
  isInstantInRange,
  isSkipped,
  offsetOfWall,
  startOfDay,
  wallDayOf,
} from "../../zone/wall-clock";
import { type Bucket, Saved } from "../bucket";
import { fieldNotInRange } from "../failure";

/** Where the first of the fields that pass `test` was read, or 0. */
function positionOf({ saved, size }: Bucket, test: (field: FieldId) => boolean): number {
  for (let row = 0; row < size; row += Saved.Width) {
    if (test(saved[row + Saved.Field])) return saved[row + Saved.Position];
  }
  return 0;
}

export function refuseYearOf(bucket: Bucket, epochDay: number): false {
  return bucket.refuse(
    fieldNotInRange(FieldId.Year, yearOf(epochDay)),
    positionOf(bucket, isYearField),
  );
}

export function checkYear(bucket: Bucket): boolean {
  return isDayInRange(bucket.epochDay) || refuseYearOf(bucket, bucket.epochDay);
}

function refuseWall(bucket: Bucket, zone: DateTimeZone, wallMillis: number): false {
  const code = isSkipped(zone, wallMillis) ? "skipped-time" : "repeated-time";
  return bucket.refuse(
    { code, zone },
    positionOf(bucket, (field) => !isDateField(field)),
  );
}

/** The instant of text that has both an offset and a zone, or NaN if they disagree. */
function agreedInstant(bucket: Bucket, zone: DateTimeZone, wallMillis: number): number {
  const offset = bucket.offset!;
  const near = (["earlier", "later"] as const).map((side) => offsetOfWall(zone, wallMillis, side)!);
  // Most formats cut or round the seconds that offsets had before about 1900.
  const slack = offset % MINUTE_MILLIS === 0 ? MINUTE_MILLIS : 1;
  for (const own of [offset, ...near]) {
    const instant = wallMillis - own;
    if (Math.abs(own - offset) < slack && zone.offsetAt(instant) === own) return instant;
  }
  if (isSkipped(zone, wallMillis)) refuseWall(bucket, zone, wallMillis);
  else
    bucket.refuse({ code: "conflict", value: offset, wanted: near[0], zone }, bucket.zonePosition);
  return NaN;
}

/** The instant of text with no offset, or NaN if the zone's clock never shows it. */
function wallInstant(bucket: Bucket, zone: DateTimeZone, wallMillis: number): number {
  if (zone.isFixed()) return wallMillis - zone.offsetAt(0);
  const isWholeDay = !bucket.hasTime && bucket.mode !== "joda";
  const offset = offsetOfWall(
    zone,
    wallMillis,
    isWholeDay ? undefined : bucket.settings.disambiguation,
  );
  if (offset !== null) return wallMillis - offset;
  if (isWholeDay) {
    const start = startOfDay(zone, bucket.epochDay);
    if (wallDayOf(zone, start) === bucket.epochDay) return start;
    // The zone skips the whole day, as Samoa did in 2011.
    const chosen = offsetOfWall(zone, wallMillis, bucket.settings.disambiguation);
    if (chosen !== null) return wallMillis - chosen;
  }
  refuseWall(bucket, zone, wallMillis);
  return NaN;
}

/** Works out `epochMillis` and `resultZone`, or notes a failure and returns false. */
export function resolveInstant(bucket: Bucket): boolean {
  if (!checkYear(bucket)) return false;
  const { offset, settings } = bucket;
  const wallMillis = bucket.epochDay * DAY_MILLIS + bucket.millisOfDay;
  let zone: DateTimeZone;
  let instant: number;
  if (offset === null) {
    instant = wallInstant(bucket, (zone = bucket.wallZone()), wallMillis);
    zone = settings.zone ?? zone;
  } else {
    const isBound = bucket.zone !== null && bucket.zoneBindsOffset && bucket.mode !== "joda";
    instant = isBound ? agreedInstant(bucket, bucket.zone!, wallMillis) : wallMillis - offset;
    zone = settings.offsetParsed ? fixedZone(offset) : (settings.zone ?? bucket.wallZone());
  }
  if (Number.isNaN(instant)) return false;
  if (!isInstantInRange(zone, instant)) return refuseYearOf(bucket, wallDayOf(zone, instant));
  bucket.epochMillis = instant;
  bucket.resultZone = zone;
  return true;
}

/** The local types ignore zones, except that Joda-Time refuses a time that the text's zone skips. */
export function checkLocal(bucket: Bucket): boolean {
  const { zone } = bucket;
  if (zone === null || bucket.offset !== null || bucket.mode !== "joda") return true;
  return !Number.isNaN(
    wallInstant(bucket, zone, bucket.epochDay * DAY_MILLIS + bucket.millisOfDay),
  );
}
