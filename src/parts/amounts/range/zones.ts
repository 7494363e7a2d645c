// From a range's wall clocks to instants. An end with no zone takes that of the other.

import { readError } from "../../../core/engine/explain/parse-error";
import { isoDateTime } from "../../../core/engine/layouts/iso/print";
import { read, settingsOf } from "../../../core/engine/read";
import { Target } from "../../../core/engine/reading/target";
import type { ParseOptions } from "../../../core/engine/settings/options";
import { zoneInUse } from "../../../core/engine/settings/settings";
import { has, Has } from "../../../core/gregorian/field-set";
import { DAY_MILLIS } from "../../../core/gregorian/iso";
import { toDateTime } from "../../../core/strings/functions";
import { DateTime } from "../../../core/values/date-time";
import { LocalDate } from "../../../core/values/local-date";
import { TRUSTED } from "../../../core/values/value";
import { type DateTimeZone, fixedZone, offsetAt } from "../../../core/zone/date-time-zone";
import { offsetOfWall, startOfDay } from "../../../core/zone/wall-clock";
import type { DatedEnd, Range } from "./share";

interface WrittenZone {
  readonly offset: number;
  /** The zone for the other end's wall clock. */
  readonly zone: DateTimeZone;
  /** The zone that `toDateTime` would give the result. */
  readonly shown: DateTimeZone;
}

function writtenZoneOf({ text, format, options, fields, day }: DatedEnd): WrittenZone | undefined {
  if (!has(fields, Has.Zone)) return undefined;
  const given = has(fields, Has.Date)
    ? options
    : { ...options, reference: new LocalDate(TRUSTED, day), prefer: undefined };
  const reading = read(Target.DateTime, text, [format], given);
  if (!reading) throw readError(Target.DateTime, text, [format], given);
  const { epochMillis, zone: shown } = reading.result;
  const offset = reading.result.wallMillis() - epochMillis;
  const zone =
    reading.bucket.zone ?? (offsetAt(shown, epochMillis) === offset ? shown : fixedZone(offset));
  return { offset, zone, shown };
}

/** Throws if the clocks skip one of its times. The end may turn out to be before the start. */
export function instantsOf(
  { start, end }: Range,
  options: ParseOptions | undefined,
): [DateTime, DateTime] {
  const settings = settingsOf(undefined, options);
  const written = [writtenZoneOf(start), writtenZoneOf(end)];
  const { zone = zoneInUse(settings), shown = zone } = written[0] ?? written[1] ?? {};
  const instantOf = (
    { day, fields, millis, nanos }: DatedEnd,
    wholeDay: number,
    own: WrittenZone | undefined,
  ): DateTime => {
    if (!has(fields, Has.Time)) return new DateTime(TRUSTED, startOfDay(zone, wholeDay), 0, shown);
    const wall = day * DAY_MILLIS + millis;
    const offset = own?.offset ?? offsetOfWall(zone, wall, settings.disambiguation);
    return offset === null
      ? toDateTime(isoDateTime(day, millis, 0), "iso", { ...options, zone })
      : new DateTime(TRUSTED, wall - offset, nanos, shown);
  };
  const [from, to] = [
    instantOf(start, start.day, written[0]),
    instantOf(end, end.lastDay + 1, written[1]),
  ];
  // `22:00 UTC - 02:00 UTC` ends on the next day.
  const isOvernight =
    to.isBefore(from) && written.every(Boolean) && !has(start.fields & end.fields, Has.Date);
  return [from, isOvernight ? to.plusMillis(DAY_MILLIS) : to];
}
