// A value as another calendar has it.

import type { View } from "../../core/engine/elements/view";
import { isoDate } from "../../core/engine/layouts/iso/print";
import { IllegalArgumentError } from "../../core/errors";
import { has, Has } from "../../core/gregorian/field-set";
import { FieldId, FIELDS, isDateField } from "../../core/gregorian/fields";
import { quote } from "../../core/util/quote";
import { calendarById, LAST_CALENDAR_YEAR } from "./calendar";
import { isGregorian } from "./ids";
import { calendarNames } from "./names";

export function viewInCalendar(view: View): View {
  const { calendar: id, locale } = view.settings;
  if (isGregorian(id!) || !has(view.fields, Has.Date)) return view;
  const calendar = calendarById(id!);
  if (calendar.hasOwnMonths && !has(view.fields, Has.DayOfYear))
    throw new IllegalArgumentError(
      `Cannot print a part of a date in the calendar ${quote(id!)}, which has other months`,
    );
  const era = calendar.eraAt(view.epochDay);
  const date = era && calendar.dateAt(era, view.epochDay);
  if (!date || date.year > LAST_CALENDAR_YEAR)
    throw new IllegalArgumentError(
      `Cannot print ${isoDate(view.epochDay)}: it is outside the years that are supported in the calendar ${quote(id!)}`,
    );
  view.hasWholeYear = calendar.isYoung && view.showsEra;
  const inIso = view.get.bind(view);
  view.get = (field) => {
    if (field === FieldId.Year || field === FieldId.YearOfEra) return date.year;
    if (field === FieldId.MonthOfYear) return date.month;
    if (field === FieldId.DayOfMonth) return date.day;
    if (!isDateField(field) || field === FieldId.DayOfWeek || field === FieldId.Era)
      return inIso(field);
    throw new IllegalArgumentError(
      `Cannot print the ${FIELDS[field].label} in the calendar ${quote(id!)}`,
    );
  };
  view.nameOf = (field, isLong) => {
    const width = isLong ? "long" : "short";
    if (field === FieldId.Era)
      return calendarNames(calendar, locale, "era", width, true)[calendar.eras.indexOf(era)];
    const isOwn = field === FieldId.MonthOfYear && calendar.hasOwnMonths;
    return isOwn
      ? calendarNames(calendar, locale, "month", width, view.showsDay)[date.month - 1]
      : undefined;
  };
  return view;
}
