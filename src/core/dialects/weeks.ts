// Weeks that are not ISO's. The engine has no fields for them, so they are saved under ids past its
// own, and a last element turns them into a day.

import { FieldId, fieldValue, isDateField, isYearField } from "../gregorian/fields";
import { dayOfWeekOf, floorMod, MAX_YEAR, startOfYear, yearOf } from "../gregorian/iso";
import { TwoDigitYear } from "../engine/elements/two-digit-year";
import type { View } from "../engine/elements/view";
import { Saved } from "../engine/reading/bucket";
import { notInRange } from "../engine/reading/failure";
import { today } from "../engine/reading/now";
import type { Reading } from "../engine/reading/reading";
import { entriesOf, type Entry } from "../engine/resolve/entries";
import { USUAL_YEAR } from "../engine/settings/settings";
import { weekRuleOf } from "../locale/weeks";
import { pad } from "../util/characters";
import { type Decorator, variantOf } from "./elements";

export const enum Count {
  /** From the year's first Sunday, or Monday. The days before it are week 0. */
  SundayWeek = 100,
  MondayWeek,
  LocaleWeek,
  LocaleWeekyear,
}

function daysIntoWeek(epochDay: number, firstDay: number): number {
  return floorMod(dayOfWeekOf(epochDay) - firstDay, 7);
}

function countOf(count: Count, epochDay: number, locale: string): number {
  if (count < Count.LocaleWeek) {
    const start = epochDay - daysIntoWeek(epochDay, count === Count.SundayWeek ? 7 : 1);
    return Math.floor((start - startOfYear(yearOf(epochDay))) / 7) + 1;
  }
  const { firstDay, minimalDays } = weekRuleOf(locale);
  // A week belongs to the year of this one of its days: Thursday, in ISO's case.
  const deciding = epochDay - daysIntoWeek(epochDay, firstDay) + 7 - minimalDays;
  const year = yearOf(deciding);
  return count === Count.LocaleWeekyear ? year : Math.floor((deciding - startOfYear(year)) / 7) + 1;
}

export function weekCount(count: Count): Decorator {
  return (element) =>
    variantOf(element, (inner) => ({
      isCompound: true,
      print(view) {
        const value = countOf(count, view.epochDay, view.settings.locale);
        return pad(
          inner instanceof TwoDigitYear ? Math.abs(value) % 100 : value,
          inner.placeholders!,
        );
      },
      parse(reading, text, position) {
        const { bucket } = reading;
        const end = inner.parse(reading, text, position);
        if (end >= 0) bucket.saved[bucket.size - Saved.Width + Saved.Field] = count;
        return end;
      },
    }));
}

/** The weekday as a number from `least`, counted from Sunday or from the locale's first day. */
export function weekdayFrom(least: number, isOfLocale: boolean): Decorator {
  const firstDay = ({ settings }: Reading | View): number =>
    isOfLocale ? weekRuleOf(settings.locale).firstDay : 7;
  return (element) =>
    variantOf(element, (inner) => ({
      print: (view) =>
        pad(daysIntoWeek(view.epochDay, firstDay(view)) + least, inner.placeholders!),
      parse(reading, text, position) {
        const { bucket } = reading;
        const end = inner.parse(reading, text, position);
        if (end < 0) return end;
        const slot = bucket.size - Saved.Width + Saved.Value;
        const value = bucket.saved[slot];
        if (value < least || value > least + 6)
          return reading.fail(notInRange("weekday", value, least, least + 6), position);
        bucket.saved[slot] = ((value - least + firstDay(reading) - 1) % 7) + 1;
        return end;
      },
    }));
}

/** Saves the first day of which all that was read holds, in place of the counts. */
export function settleWeeks(reading: Reading, _text: string, end: number): number {
  const { bucket, settings } = reading;
  const isCount = ({ field }: Entry): boolean => (field as number) >= (Count.SundayWeek as number);
  const all = entriesOf(bucket);
  const counts = all.filter(isCount);
  if (counts.length === 0) return end;
  const dates = all.filter(({ field }) => isDateField(field));
  const [weekyear, week] = [true, false].map((isYear) =>
    counts.find(({ field }) => ((field as number) === (Count.LocaleWeekyear as number)) === isYear),
  );
  const ofYear = dates.find(({ field }) => isYearField(field)) ?? weekyear;
  const { reference, defaultYear = reference ? "recent" : USUAL_YEAR } = settings;
  const year = ofYear?.value ?? (defaultYear === "recent" ? yearOf(today(reading)) : defaultYear);
  const fits = (day: number): boolean =>
    (ofYear !== undefined || yearOf(day) === year) &&
    counts.every(({ field, value }) => countOf(field as number, day, settings.locale) === value) &&
    dates.every(({ field, value }) => fieldValue(field, day, 0) === value);

  // No week starts sooner than this, but a year's first days may be in the last week of another.
  const first = startOfYear(year) - 7;
  const skipped = week && week.value < 52 ? Math.max(week.value - 2, 0) * 7 : 0;
  for (let day = first + skipped; day < first + 380 && Math.abs(year) <= MAX_YEAR; day++) {
    if (!fits(day)) continue;
    bucket.size = 0;
    for (const { field, value, position } of all.filter(
      (entry) => !isCount(entry) && !isDateField(entry.field),
    ))
      bucket.save(field, value, position);
    bucket.save(FieldId.Year, yearOf(day), counts[0].position);
    bucket.save(FieldId.DayOfYear, fieldValue(FieldId.DayOfYear, day, 0), counts[0].position);
    return end;
  }
  return reading.fail(
    { code: "conflict", clash: "no day is in this week and fits the other fields" },
    counts[0].position,
  );
}
