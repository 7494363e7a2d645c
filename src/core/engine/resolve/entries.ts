// The fields that were read as a list, and what has to be made of some before they can be set.

import { hourInPeriod, isDayPeriod, isExactPeriod } from "../../gregorian/day-period";
import { countsByWeeks, fieldsOf, type Has } from "../../gregorian/field-set";
import { FieldId, isYearField } from "../../gregorian/fields";
import { languageOf } from "../../locale/other-names";
import { type Bucket, type Entry, Saved } from "../reading/bucket";
import type { Reading } from "../reading/reading";

export function entriesOf({ saved, size }: Bucket): Entry[] {
  const entries: Entry[] = [];
  for (let row = 0; row < size; row += Saved.Width) {
    entries.push({
      field: saved[row + Saved.Field],
      value: saved[row + Saved.Value],
      position: saved[row + Saved.Position],
      shortness: saved[row + Saved.Shortness],
    });
  }
  return entries;
}

/** The fields that the text itself has, without any that the options have lent it. */
export function fieldsRead({ bucket, slots }: Reading): Has {
  return fieldsOf(entriesOf(bucket)) | slots.filled;
}

export function entryOf(entries: readonly Entry[], field: FieldId): Entry | undefined {
  return entries.find((entry) => entry.field === field);
}

export function areByWeeks(entries: readonly Entry[]): boolean {
  return countsByWeeks(fieldsOf(entries));
}

/** Beside a week and no month, a year is the week's. */
export function withWeekyear(entries: readonly Entry[]): readonly Entry[] {
  if (!areByWeeks(entries)) return entries;
  return entries.map((entry) =>
    isYearField(entry.field) ? { ...entry, field: FieldId.Weekyear } : entry,
  );
}

/** With the period of the day, such as "evening", as AM or PM. It stays if the hour is not in it. */
export function withHalfday(entries: readonly Entry[], locale: string): readonly Entry[] {
  const half = entryOf(entries, FieldId.HalfdayOfDay);
  const clockhour = entryOf(entries, FieldId.ClockhourOfHalfday);
  // Japanese counts each half of the day from 0.
  if (!half || !(isDayPeriod(half.value) || languageOf(locale) === "ja")) return entries;
  let { value } = half;
  if (isDayPeriod(value)) {
    const short = clockhour ?? entryOf(entries, FieldId.HourOfHalfday);
    const whole = entryOf(entries, FieldId.HourOfDay) ?? entryOf(entries, FieldId.ClockhourOfDay);
    if (!short && !whole) {
      // Only noon and midnight are a time on their own.
      if (!isExactPeriod(value)) return entries;
      const hour = hourInPeriod(value, [0, 12]);
      return [
        ...entries.filter((entry) => entry !== half),
        { ...half, field: FieldId.HourOfDay, value: hour },
      ];
    }
    const hour = hourInPeriod(
      value,
      whole ? [whole.value % 24] : [short!.value % 12, (short!.value % 12) + 12],
    );
    if (hour < 0) return entries;
    value = hour < 12 ? 0 : 1;
  }
  return entries.map((entry) => {
    if (entry === clockhour && entry.value === 0) return { ...entry, value: 12 };
    return entry === half ? { ...half, value } : entry;
  });
}
