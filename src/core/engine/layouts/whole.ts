// What the named formats share.

import { IllegalArgumentError } from "../../errors";
import { FieldId } from "../../gregorian/fields";
import {
  dateOf,
  DAY_MILLIS,
  HOUR_MILLIS,
  MINUTE_MILLIS,
  SECOND_MILLIS,
  yearOf,
} from "../../gregorian/iso";
import { outOfRange } from "../../util/checks";
import { epochMillisOf, type View } from "../elements/view";
import type { Bucket, YearHints } from "../reading/bucket";
import type { FormatName } from "./name";

export function cannotPrint(name: FormatName, reason: string): IllegalArgumentError {
  return new IllegalArgumentError(`Cannot print the value as "${name}": ${reason}`);
}

/** The instant of the value, which has to be a `DateTime`. */
export function instantToPrint(name: FormatName, view: View): number {
  if (view.zone) return epochMillisOf(view);
  throw cannotPrint(name, "it has no zone, so make it a DateTime first");
}

export function checkFourDigitYear(name: FormatName, epochDay: number): void {
  const year = yearOf(epochDay);
  if (year < 0 || year > 9999) throw cannotPrint(name, outOfRange("year", year, 0, 9999));
}

/** A `DateTime` for a standard that has four digits for the year. An offset with seconds gives way to UTC. */
export function wallToPrint(
  name: FormatName,
  view: View,
  inUtc: boolean = false,
): [epochDay: number, millisOfDay: number, offset: number] {
  const offset = inUtc || view.offset % MINUTE_MILLIS !== 0 ? 0 : view.offset;
  const wallMillis = instantToPrint(name, view) + offset;
  const epochDay = Math.floor(wallMillis / DAY_MILLIS);
  checkFourDigitYear(name, epochDay);
  return [epochDay, wallMillis - epochDay * DAY_MILLIS, offset];
}

const COMPUTED: YearHints = { isComputed: true };

export function saveDay(bucket: Bucket, epochDay: number, position: number): void {
  const { year, month, day } = dateOf(epochDay);
  bucket.save(FieldId.Year, year, position);
  bucket.save(FieldId.MonthOfYear, month, position);
  bucket.save(FieldId.DayOfMonth, day, position);
  bucket.isIso = true;
  bucket.hint(COMPUTED);
}

export function saveTime(bucket: Bucket, millisOfDay: number, position: number): void {
  bucket.save(FieldId.HourOfDay, (millisOfDay / HOUR_MILLIS) | 0, position);
  bucket.save(FieldId.MinuteOfHour, ((millisOfDay / MINUTE_MILLIS) | 0) % 60, position);
  bucket.save(FieldId.SecondOfMinute, ((millisOfDay / SECOND_MILLIS) | 0) % 60, position);
  bucket.save(FieldId.MillisOfSecond, (millisOfDay | 0) % SECOND_MILLIS, position);
}
