// The fields that were read as a list, and what has to be made of some before they can be set.

import { countsByWeeks, FieldId, isYearField } from "../../calendar/fields";
import { type Bucket, Saved } from "../2-scan/bucket";

export interface Entry {
  readonly field: FieldId;
  readonly value: number;
  readonly position: number;
}

export function entriesOf({ saved, size }: Bucket): Entry[] {
  const entries: Entry[] = [];
  for (let row = 0; row < size; row += Saved.Width) {
    const [field, value, position] = [
      saved[row + Saved.Field],
      saved[row + Saved.Value],
      saved[row + Saved.Position],
    ];
    entries.push({ field, value, position });
  }
  return entries;
}

export function entryOf(entries: readonly Entry[], field: FieldId): Entry | undefined {
  return entries.find((entry) => entry.field === field);
}

/** Beside a week and no month, a year is the week's, and so is a `defaultYear` that was set. */
export function withWeekyear(
  entries: readonly Entry[],
  defaultYear: number | undefined,
): readonly Entry[] {
  if (!countsByWeeks((field) => entryOf(entries, field) !== undefined)) return entries;
  if (entries.some(({ field }) => isYearField(field))) {
    return entries.map((entry) =>
      isYearField(entry.field) ? { ...entry, field: FieldId.Weekyear } : entry,
    );
  }
  const isYearless = defaultYear !== undefined && !entryOf(entries, FieldId.YearOfCentury);
  return isYearless
    ? [...entries, { field: FieldId.Weekyear, value: defaultYear, position: 0 }]
    : entries;
}
