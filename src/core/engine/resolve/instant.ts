// From a day and a time of day to an instant and the zone that it is shown in.

import { has, Has } from "../../gregorian/field-set";
import { FieldId, isDateField, isYearField } from "../../gregorian/fields";
import { DAY_MILLIS, floorMod, isDayInRange, MINUTE_MILLIS, yearOf } from "../../gregorian/iso";
import {
  type DateTimeZone,
  fixedZone,
  offsetAt,
  steadyOffsetOfWall,
} from "../../zone/date-time-zone";
import {
  isInstantInRange,
  isSkipped,
  offsetOfWall,
  offsetsAroundWall,
  startOfDay,
  wallDayOf,
} from "../../zone/wall-clock";
import { Saved } from "../reading/bucket";
import { fieldNotInRange } from "../reading/failure";
import type { Reading } from "../reading/reading";
import { offsetOfNames, zoneOfText } from "./zone-names";

/** Where the first of the fields that pass `test` was read, or 0. */
export function positionOf(
  { bucket: { saved, size } }: Reading,
  test: (field: FieldId) => boolean,
): number {
  for (let row = 0; row < size; row += Saved.Width) {
    if (test(saved[row + Saved.Field])) return saved[row + Saved.Position];
  }
  return 0;
}

export function refuseYearOf(reading: Reading, epochDay: number): false {
  return reading.refuse(
    fieldNotInRange(FieldId.Year, yearOf(epochDay)),
    positionOf(reading, isYearField),
  );
}

export function checkYear(reading: Reading): boolean {
  return isDayInRange(reading.result.epochDay) || refuseYearOf(reading, reading.result.epochDay);
}

function refuseWall(reading: Reading, zone: DateTimeZone, wallMillis: number): false {
  const code = isSkipped(zone, wallMillis) ? "skipped-time" : "repeated-time";
  return reading.refuse(
    { code, zone },
    positionOf(reading, (field) => !isDateField(field)),
  );
}

/** The instant of text that has both an offset and a zone, or NaN if they disagree. */
function agreedInstant(
  reading: Reading,
  zone: DateTimeZone,
  wallMillis: number,
  offset: number,
): number {
  const near = offsetsAroundWall(zone, wallMillis);
  // Most formats cut or round the seconds that offsets had before about 1900.
  const slack = offset % MINUTE_MILLIS === 0 && !zone.isFixed() ? MINUTE_MILLIS : 1;
  for (const own of [offset, ...near]) {
    const instant = wallMillis - own;
    if (Math.abs(own - offset) < slack && offsetAt(zone, instant) === own) return instant;
  }
  if (isSkipped(zone, wallMillis)) refuseWall(reading, zone, wallMillis);
  else
    reading.refuse(
      { code: "conflict", value: offset, wanted: near[0], zone },
      reading.bucket.zonePosition,
    );
  return NaN;
}

/** The instant of text with no offset, or NaN if the zone's clock never shows it. */
function wallInstant(reading: Reading, zone: DateTimeZone, wallMillis: number): number {
  const offset = steadyOffsetOfWall(zone, wallMillis);
  return offset === null ? instantNearChange(reading, zone, wallMillis) : wallMillis - offset;
}

function instantNearChange(reading: Reading, zone: DateTimeZone, wallMillis: number): number {
  const isWholeDay = !has(reading.result.fields, Has.Time) && reading.rules.startsWholeDays;
  const offset = offsetOfWall(
    zone,
    wallMillis,
    isWholeDay ? undefined : reading.settings.disambiguation,
  );
  if (offset !== null) return wallMillis - offset;
  if (isWholeDay) {
    const start = startOfDay(zone, reading.result.epochDay);
    if (wallDayOf(zone, start) === reading.result.epochDay) return start;
    // The zone skips the whole day, as Samoa did in 2011.
    const chosen = offsetOfWall(zone, wallMillis, reading.settings.disambiguation);
    if (chosen !== null) return wallMillis - chosen;
  }
  refuseWall(reading, zone, wallMillis);
  return NaN;
}

function settle(reading: Reading, instant: number, zone: DateTimeZone): boolean {
  if (!isInstantInRange(zone, instant))
    return !Number.isNaN(instant) && refuseYearOf(reading, wallDayOf(zone, instant));
  reading.result.epochMillis = instant;
  // Storing an object costs far more than comparing it.
  if (reading.result.zone !== zone) reading.result.zone = zone;
  return true;
}

/** For text that names a zone, and has an offset or a name that stands for one. */
function resolveWithZone(reading: Reading, wallMillis: number): boolean {
  const { bucket, settings, rules } = reading;
  const offset = offsetOfNames(reading);
  if (Number.isNaN(offset)) return false;
  const isBound = bucket.zone !== null && bucket.zoneBindsOffset && rules.checksRedundantFields;
  const instant = isBound
    ? agreedInstant(reading, bucket.zone!, wallMillis, offset)
    : wallMillis - offset;
  return settle(
    reading,
    instant,
    settings.offsetParsed
      ? fixedZone(offset)
      : (settings.zone ?? zoneOfText(reading, instant, offset)),
  );
}

/** Works out `epochMillis` and `zone` of a day that is in range, or notes a failure and returns false. */
export function resolveInstant(reading: Reading): boolean {
  const { bucket, settings } = reading;
  const { offset } = bucket;
  const wallMillis = reading.result.wallMillis();
  if (bucket.zoneName !== null || (offset !== null && bucket.zone !== null))
    return resolveWithZone(reading, wallMillis);
  const zone = reading.wallZone();
  const instant = offset === null ? wallInstant(reading, zone, wallMillis) : wallMillis - offset;
  return settle(
    reading,
    instant,
    offset !== null && settings.offsetParsed ? fixedZone(offset) : (settings.zone ?? zone),
  );
}

/** `23:14Z[Asia/Tokyo]` is an instant, and the wall clock that it stands for is Tokyo's. */
function followSuffix(reading: Reading, zone: DateTimeZone, offset: number): boolean {
  const { bucket, result } = reading;
  const wallMillis = result.wallMillis();
  if (bucket.zoneBindsOffset)
    return (
      bucket.suffix !== "critical" ||
      !Number.isNaN(agreedInstant(reading, zone, wallMillis, offset))
    );
  result.epochDay = wallDayOf(zone, wallMillis);
  result.millisOfDay = floorMod(wallMillis + offsetAt(zone, wallMillis), DAY_MILLIS);
  return checkYear(reading);
}

/**
 * The local types ignore zones, except for a suffix, that a name has to fit the offset beside it, and that
 * Joda-Time refuses a time that the text's zone skips.
 */
export function checkLocal(reading: Reading): boolean {
  const { zone, zoneName, offset, suffix } = reading.bucket;
  if (suffix !== null && offset !== null && has(reading.result.fields, Has.Date))
    return followSuffix(reading, zone!, offset);
  if (zoneName !== null && (offset !== null || zoneName.previous !== null))
    return !Number.isNaN(offsetOfNames(reading));
  if (zone === null || offset !== null || reading.rules.ignoresZoneOfLocals) return true;
  return !Number.isNaN(wallInstant(reading, zone, reading.result.wallMillis()));
}
