// The one step that settles the year. Elements save what the text says. Once the zone is known, this
// chooses the century of two digits, has another calendar's date converted, and finds a year that is lacking.

import { has, Has } from "../../gregorian/field-set";
import { FieldId, FIELDS, isYearField } from "../../gregorian/fields";
import { DAY_MILLIS, floorMod, startOfYear, yearOf } from "../../gregorian/iso";
import { importedParts } from "../parts";
import { type Entry, Shortness } from "../reading/bucket";
import type { Failure } from "../reading/failure";
import { roughToday, today, wallNow } from "../reading/now";
import type { Reading } from "../reading/reading";
import { USUAL_YEAR } from "../settings/settings";
import { entriesOf } from "./entries";

/** Resolves some entries into `reading.result`, or returns false. */
export type Resolver = (entries: readonly Entry[]) => boolean;

/** A text's date in its own calendar, but for the year. */
export interface YearlessDate {
  /** The calendar's year on this day. */
  yearAt(epochDay: number): number;
  /** The day that the date is in this year of the calendar's. */
  dayIn(year: number): number;
}

/** 29 February can be eight years back. */
const MOST_YEARS_BACK = 8;

/** The pivot that nobody has set: two digits reach 80 years back, and 19 ahead. */
export function usualPivot(reading: Reading): number {
  return yearOf(roughToday(reading)) - 30;
}

/** The pivot of the two digits at `position`. */
export function pivotOf(reading: Reading, position: number = 0): number | "past" {
  return (
    reading.settings.pivotYear ?? reading.bucket.hints?.pivots?.[position] ?? usualPivot(reading)
  );
}

/** The year with these two digits from `pivot` − 50 to `pivot` + 49. */
export function yearAround(pivot: number, digits: number): number {
  return pivot - 50 + floorMod(digits - pivot + 50, 100);
}

/** The latest year with these two digits that puts the date on `lastDay` or before. */
export function latestYear(digits: number, date: YearlessDate, lastDay: number): number {
  // The first week of a year may start in the year before.
  const next = date.yearAt(lastDay) + 1;
  const year = next - floorMod(next - digits, 100);
  return year >= next - 1 && date.dayIn(year) > lastDay ? year - 100 : year;
}

/** Beside a day, a weekday is only checked, once the year and the month have been chosen without it. */
export function withoutCheckedWeekday(entries: readonly Entry[]): readonly Entry[] {
  const hasDay = entries.some(
    ({ field }) => field === FieldId.DayOfMonth || field === FieldId.DayOfYear,
  );
  return hasDay ? entries.filter(({ field }) => field !== FieldId.DayOfWeek) : entries;
}

function withCenturies(
  reading: Reading,
  entries: readonly Entry[],
  resolve: Resolver,
): readonly Entry[] {
  const short = entries.find(({ shortness }) => shortness === Shortness.NoCentury);
  if (!short) return entries;
  const around = (ofPast: number): Entry[] =>
    entries.map((entry) => {
      if (entry.shortness !== Shortness.NoCentury) return entry;
      const pivot = pivotOf(reading, entry.position);
      return { ...entry, value: yearAround(pivot === "past" ? ofPast : pivot, entry.value) };
    });
  if (reading.settings.pivotYear !== "past") return around(NaN);
  const dayIn = (year: number): number =>
    resolve(withoutCheckedWeekday(around(year))) ? reading.result.epochDay : startOfYear(year);
  return around(latestYear(short.value, { yearAt: yearOf, dayIn }, today(reading)));
}

/** The entries with the year that the text has as a whole Gregorian one, or `null` after noting a failure. */
export function withWrittenYear(
  reading: Reading,
  entries: readonly Entry[],
  resolve: Resolver,
): readonly Entry[] | null {
  const converted = importedParts().calendars?.convert(reading, entries);
  reading.result.isConverted = converted !== undefined;
  return converted === undefined ? withCenturies(reading, entries, resolve) : converted;
}

/** The number that stands for the year in a text that has been read, or at least its last two digits. */
export function writtenYearOf({ bucket, result }: Reading): number {
  const entry = result.isConverted
    ? entriesOf(bucket).find(({ field }) => isYearField(field))
    : undefined;
  return entry?.value ?? yearOf(result.epochDay);
}

/** The latest time that counts as recent. A log's clock may be a little ahead, or in another zone. */
export function recentLimit(reading: Reading): number {
  return wallNow(reading) + DAY_MILLIS;
}

/** Whether the result lies on the side of now that `prefer` asks for. Today counts, and so does this month for a month. */
export function isPreferred(reading: Reading): boolean {
  const { result, settings } = reading;
  const unit = has(result.fields, Has.AnyDay)
    ? FieldId.DayOfMonth
    : has(result.fields, Has.Week)
      ? FieldId.WeekOfWeekyear
      : has(result.fields, Has.Month)
        ? FieldId.MonthOfYear
        : FieldId.Quarter;
  const ahead = has(result.fields, Has.Time)
    ? result.wallMillis() - wallNow(reading)
    : result.epochDay - FIELDS[unit].floor(today(reading));
  return settings.prefer === "future" ? ahead >= 0 : ahead <= 0;
}

const NO_ISO_YEAR: Failure = {
  code: "conflict",
  clash: "defaultYear is no Gregorian year, and cannot be one of the calendar's here",
};

/** Whether a month and a day are all that is wanted and all that the text has. No year then rules out 29 February or a weekday. */
export function wantsDayOfAnyYear({ target, result }: Reading): boolean {
  return (
    has(target.fields, Has.Day) &&
    !has(target.fields, Has.Year) &&
    (result.fields & (Has.AnyYear | Has.Month | Has.Day)) === (Has.Month | Has.Day)
  );
}

/**
 * Resolves text that has no year. `wallIn` gives its wall clock in a year, or NaN if it has none there.
 * For `"recent"` and `prefer` that is tried year by year, until the date exists and is on the right side of now.
 */
export function resolveInDefaultYear(
  reading: Reading,
  wallIn: (reading: Reading, year: number) => number,
): boolean {
  const { settings } = reading;
  const { reference, defaultYear, prefer } = settings;
  if (wantsDayOfAnyYear(reading)) return !Number.isNaN(wallIn(reading, USUAL_YEAR));
  if (defaultYear === undefined && prefer) {
    const step = prefer === "future" ? 1 : -1;
    // A week may lie in the year before its own, or after.
    const first = yearOf(today(reading) - 3 * step);
    for (let count = 0; count <= MOST_YEARS_BACK + 1; count++)
      if (!Number.isNaN(wallIn(reading, first + count * step)) && isPreferred(reading)) return true;
    return false;
  }
  if (defaultYear === undefined)
    return !Number.isNaN(wallIn(reading, reference ? yearOf(today(reading)) : USUAL_YEAR));
  if (defaultYear !== "recent") {
    const year = importedParts().calendars?.isoYearOf(settings, defaultYear) ?? defaultYear;
    return Number.isNaN(year)
      ? reading.refuse(NO_ISO_YEAR, 0)
      : !Number.isNaN(wallIn(reading, year));
  }
  const limit = recentLimit(reading);
  // The first week of a year may start in the year before.
  const latest = yearOf(Math.floor(limit / DAY_MILLIS) + 3);
  for (let year = latest; year >= latest - MOST_YEARS_BACK; year--) {
    if (wallIn(reading, year) <= limit) return true;
  }
  return false;
}
