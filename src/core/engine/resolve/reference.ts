// What the option `reference` gives a text.

import { FieldId, FIELDS, fieldValue } from "../../gregorian/fields";
import {
  DAY_MILLIS,
  floorMod,
  HOUR_MILLIS,
  MINUTE_MILLIS,
  MONTH_MILLIS,
  SECOND_MILLIS,
  WEEK_MILLIS,
  YEAR_MILLIS,
} from "../../gregorian/iso";
import { today, wallNow } from "../reading/now";
import type { Reading } from "../reading/reading";
import { areByWeeks, type Entry } from "./entries";

/** The fields that may be lent, each with the span of the text's widest field that needs it. */
const LENT: readonly (readonly [FieldId, number])[] = [
  [FieldId.MonthOfYear, MONTH_MILLIS],
  [FieldId.DayOfMonth, DAY_MILLIS],
  [FieldId.HourOfDay, HOUR_MILLIS],
  [FieldId.MinuteOfHour, MINUTE_MILLIS],
  [FieldId.SecondOfMinute, SECOND_MILLIS],
];

/** With the reference's fields that are larger than any of the text's. The year is left to the default. */
export function withReference(reading: Reading, entries: readonly Entry[]): readonly Entry[] {
  const span = Math.max(...entries.map(({ field }) => FIELDS[field].span));
  const lent =
    span === WEEK_MILLIS
      ? [FieldId.WeekOfWeekyear]
      : LENT.filter(([, most]) => span <= most).map(([field]) => field);
  const isByWeeks = span === WEEK_MILLIS || (span === YEAR_MILLIS && areByWeeks(entries));
  if (isByWeeks && reading.settings.defaultYear === undefined) lent.push(FieldId.Weekyear);
  const millisOfDay = floorMod(wallNow(reading), DAY_MILLIS);
  return [
    ...lent.map((field) => ({
      field,
      value: fieldValue(field, today(reading), millisOfDay),
      position: 0,
    })),
    ...entries,
  ];
}
