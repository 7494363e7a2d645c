// What the option `reference` gives a text, and what `"recent"` and `prefer` give one that lacks more than the year.

import { FieldId, FIELDS, fieldValue } from "../../gregorian/fields";
import {
  DAY_MILLIS,
  floorMod,
  HOUR_MILLIS,
  MINUTE_MILLIS,
  MONTH_MILLIS,
  plusMonths,
  SECOND_MILLIS,
  WEEK_MILLIS,
  YEAR_MILLIS,
} from "../../gregorian/iso";
import type { Entry } from "../reading/bucket";
import { today, wallNow } from "../reading/now";
import type { Reading } from "../reading/reading";
import { areByWeeks } from "./entries";
import { isPreferred, recentLimit, type Resolver, withoutCheckedWeekday } from "./year";

/** The fields that may be lent, each with the span of the text's widest field that needs it. */
const LENT: readonly (readonly [FieldId, number])[] = [
  [FieldId.MonthOfYear, MONTH_MILLIS],
  [FieldId.DayOfMonth, DAY_MILLIS],
  [FieldId.HourOfDay, HOUR_MILLIS],
  [FieldId.MinuteOfHour, MINUTE_MILLIS],
  [FieldId.SecondOfMinute, SECOND_MILLIS],
];

/** A 31st is at most two months back from one that is too late. */
const MOST_STEPS = 3;

function lend(
  fields: readonly FieldId[],
  epochDay: number,
  millisOfDay: number,
  entries: readonly Entry[],
): Entry[] {
  return [
    ...fields.map((field) => ({
      field,
      value: fieldValue(field, epochDay, millisOfDay),
      position: 0,
    })),
    ...entries,
  ];
}

/** A day of the month goes back by months until it is recent, and a weekday by weeks. */
function withRecent(
  reading: Reading,
  entries: readonly Entry[],
  isByWeeks: boolean,
  resolve: Resolver,
): readonly Entry[] {
  const limit = recentLimit(reading);
  const lastDay = Math.floor(limit / DAY_MILLIS);
  const fields = isByWeeks
    ? [FieldId.Weekyear, FieldId.WeekOfWeekyear]
    : [FieldId.Year, FieldId.MonthOfYear];
  const choices = Array.from({ length: MOST_STEPS + 1 }, (_, back) =>
    lend(fields, isByWeeks ? lastDay - 7 * back : plusMonths(lastDay, -back), 0, entries),
  );
  return (
    choices.find(
      (choice) => resolve(withoutCheckedWeekday(choice)) && reading.result.wallMillis() <= limit,
    ) ?? choices[0]
  );
}

/** A time goes on by days until it is on the preferred side of now, a weekday by weeks, and a day of the month by months. */
function withPreferred(
  reading: Reading,
  entries: readonly Entry[],
  span: number,
  resolve: Resolver,
): readonly Entry[] {
  const [start, step] = [today(reading), reading.settings.prefer === "future" ? 1 : -1];
  const after = (count: number): Entry[] => {
    if (span === MONTH_MILLIS)
      return lend([FieldId.Year, FieldId.MonthOfYear], plusMonths(start, count), 0, entries);
    if (span === WEEK_MILLIS)
      return lend([FieldId.Weekyear, FieldId.WeekOfWeekyear], start + 7 * count, 0, entries);
    return lend([FieldId.Year, FieldId.MonthOfYear, FieldId.DayOfMonth], start + count, 0, entries);
  };
  for (let count = 0; count <= MOST_STEPS; count++)
    if (resolve(withoutCheckedWeekday(after(count * step))) && isPreferred(reading))
      return after(count * step);
  return after(0);
}

/** With the reference's fields that are larger than any of the text's. The year is mostly left to the default. */
export function withLargerFields(
  reading: Reading,
  entries: readonly Entry[],
  resolve: Resolver,
): readonly Entry[] {
  const { reference, defaultYear, prefer } = reading.settings;
  if (!reference && !prefer && defaultYear !== "recent") return entries;
  const span = Math.max(...entries.map(({ field }) => FIELDS[field].span));
  if (defaultYear === "recent" && (span === MONTH_MILLIS || span === WEEK_MILLIS))
    return withRecent(reading, entries, span === WEEK_MILLIS, resolve);
  if (prefer && span >= DAY_MILLIS)
    return span <= MONTH_MILLIS ? withPreferred(reading, entries, span, resolve) : entries;
  if (!reference) return entries;
  const lent =
    span === WEEK_MILLIS
      ? [FieldId.WeekOfWeekyear]
      : LENT.filter(([, most]) => span <= most).map(([field]) => field);
  const isByWeeks = span === WEEK_MILLIS || (span === YEAR_MILLIS && areByWeeks(entries));
  if (isByWeeks && defaultYear === undefined) lent.push(FieldId.Weekyear);
  return lend(lent, today(reading), floorMod(wallNow(reading), DAY_MILLIS), entries);
}
