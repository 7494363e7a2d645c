// Weeks that are not ISO's. The engine has no fields for them, so they are saved under ids past its
// own, and turned into a day once the year is settled.

import { TwoDigitYear } from "../engine/elements/two-digit-year";
import type { View } from "../engine/elements/view";
import { type Entry, Saved } from "../engine/reading/bucket";
import { type Failure, notInRange } from "../engine/reading/failure";
import type { Reading } from "../engine/reading/reading";
import { resolveInDefaultYear } from "../engine/resolve/year";
import { FieldId, fieldValue, isDateField, isYearField } from "../gregorian/fields";
import { DAY_MILLIS, dayOfWeekOf, floorMod, MAX_YEAR, startOfYear, yearOf } from "../gregorian/iso";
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
        if (end < 0) return end;
        bucket.saved[bucket.size - Saved.Width + Saved.Field] = count;
        bucket.hint({ settleWeeks });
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

const NO_SUCH_DAY: Failure = {
  code: "conflict",
  clash: "no day is in this week and fits the other fields",
};

function isCount({ field }: Entry): boolean {
  return (field as number) >= (Count.SundayWeek as number);
}

function isWeekyear({ field }: Entry): boolean {
  return (field as number) === (Count.LocaleWeekyear as number);
}

/** The entries with the first day of which they all hold, in place of the date. */
function settleWeeks(reading: Reading, entries: readonly Entry[]): readonly Entry[] | null {
  const counts = entries.filter(isCount);
  const dates = entries.filter(({ field }) => isDateField(field));
  const week = counts.find((entry) => !isWeekyear(entry));
  const ofYear = dates.find(({ field }) => isYearField(field)) ?? counts.find(isWeekyear);
  const fits = (day: number): boolean =>
    counts.every(
      ({ field, value }) => countOf(field as number, day, reading.settings.locale) === value,
    ) && dates.every(({ field, value }) => fieldValue(field, day, 0) === value);
  const dayIn = (year: number): number => {
    // No week starts sooner than this, but a year's first days may be in the last week of another.
    const first = startOfYear(year) - 7;
    const skipped = week && week.value < 52 ? Math.max(week.value - 2, 0) * 7 : 0;
    for (let day = first + skipped; day < first + 380 && Math.abs(year) <= MAX_YEAR; day++)
      if (fits(day) && (ofYear || yearOf(day) === year)) return day;
    return NaN;
  };
  let day = ofYear ? dayIn(ofYear.value) : NaN;
  const isFound = ofYear
    ? !Number.isNaN(day)
    : resolveInDefaultYear(reading, (_, year) => (day = dayIn(year)) * DAY_MILLIS);
  const { position } = counts[0];
  if (!isFound) return reading.refuse(NO_SUCH_DAY, position) || null;
  return [
    ...[FieldId.Year, FieldId.DayOfYear].map((field) => ({
      field,
      value: fieldValue(field, day, 0),
      position,
    })),
    ...entries.filter((entry) => !isCount(entry) && !isDateField(entry.field)),
  ];
}
