// From a day and a time of day to an instant and the zone that it is shown in.

import { FieldId, isDateField, isYearField } from "../../calendar/fields";
import { isDayInRange, MINUTE_MILLIS, yearOf } from "../../calendar/iso";
import { type DateTimeZone, fixedZone, offsetAt } from "../../zone/date-time-zone";
import {
  isInstantInRange,
  isSkipped,
  offsetOfWall,
  offsetsAroundWall,
  startOfDay,
  wallDayOf,
} from "../../zone/wall-clock";
import { Saved } from "../2-scan/bucket";
import { fieldNotInRange } from "../2-scan/failure";
import type { Reading } from "../2-scan/reading";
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
  if (zone.isFixed()) return wallMillis - offsetAt(zone, 0);
  const isWholeDay = !reading.result.hasTime && reading.rules.startsWholeDays;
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

/** Works out `epochMillis` and `zone`, or notes a failure and returns false. */
export function resolveInstant(reading: Reading): boolean {
  if (!checkYear(reading)) return false;
  const { settings } = reading;
  const offset = reading.bucket.mention === null ? reading.bucket.offset : offsetOfNames(reading);
  if (Number.isNaN(offset)) return false;
  const wallMillis = reading.result.wallMillis();
  let zone: DateTimeZone;
  let instant: number;
  if (offset === null) {
    instant = wallInstant(reading, (zone = reading.wallZone()), wallMillis);
    zone = settings.zone ?? zone;
  } else {
    const isBound =
      reading.bucket.zone !== null &&
      reading.bucket.zoneBindsOffset &&
      reading.rules.checksRedundantFields;
    instant = isBound
      ? agreedInstant(reading, reading.bucket.zone!, wallMillis, offset)
      : wallMillis - offset;
    zone = settings.offsetParsed
      ? fixedZone(offset)
      : (settings.zone ?? zoneOfText(reading, instant, offset));
  }
  if (Number.isNaN(instant)) return false;
  if (!isInstantInRange(zone, instant)) return refuseYearOf(reading, wallDayOf(zone, instant));
  reading.result.epochMillis = instant;
  reading.result.zone = zone;
  return true;
}

/** A date is not made up for text that has only a time. */
export function checkHasDate(reading: Reading): boolean {
  if (reading.result.hasDate || !reading.rules.refusesMissingFields) return true;
  return reading.refuse({ code: "missing-field", what: "date" }, 0);
}

/**
 * The local types ignore zones, except that a name has to fit the offset beside it, and that
 * Joda-Time refuses a time that the text's zone skips.
 */
export function checkLocal(reading: Reading): boolean {
  const { zone, mention, offset } = reading.bucket;
  if (mention !== null && (offset !== null || mention.previous !== null))
    return !Number.isNaN(offsetOfNames(reading));
  if (zone === null || offset !== null || reading.rules.ignoresZoneOfLocals) return true;
  return !Number.isNaN(wallInstant(reading, zone, reading.result.wallMillis()));
}
