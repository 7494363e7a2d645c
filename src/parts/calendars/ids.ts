// Which calendars there are.

import type { Settings } from "../../core/engine/settings/settings";
import { IllegalArgumentError } from "../../core/errors";
import { calendarOf } from "../../core/locale/calendars";
import { DEFAULT_LOCALE, intlFormat } from "../../core/locale/tag";
import { cached } from "../../core/util/cache";
import { checkString } from "../../core/util/checks";
import { quote } from "../../core/util/quote";

/** These have the Gregorian months and days, and only count the years otherwise. */
const BY_YEARS: readonly string[] = ["buddhist", "roc", "japanese"];
const BY_MONTHS: readonly string[] = [
  "persian",
  "islamic",
  "islamic-umalqura",
  "islamic-civil",
  "islamic-tbla",
  "islamic-rgsa",
];

export function isGregorian(id: string): boolean {
  return id === "gregory" || id === "iso8601";
}

export function hasOwnMonths(id: string): boolean {
  return BY_MONTHS.includes(id);
}

function isOtherCalendar(id: string): boolean {
  return BY_YEARS.includes(id) || hasOwnMonths(id);
}

const isInRuntime: (id: string) => boolean = cached(
  16,
  (calendar: string) =>
    intlFormat(DEFAULT_LOCALE, { calendar }).resolvedOptions().calendar === calendar,
);

export function checkedId(given: unknown): string {
  const id = checkString("calendar", given);
  if (isGregorian(id) || (isOtherCalendar(id) && isInRuntime(id))) return id;
  const why = /^(hebrew|chinese|dangi)$/.test(id)
    ? "has leap months, and is not supported"
    : isOtherCalendar(id)
      ? "is not in this runtime"
      : `is none of ${[...BY_YEARS, ...BY_MONTHS, "gregory"].join(", ")}`;
  throw new IllegalArgumentError(`The calendar ${quote(id)} ${why}`);
}

/** The id of the calendar that the option or else the locale has, unless that is none of ours. */
export function calendarInUse({ calendar, locale }: Settings): string | undefined {
  if (calendar !== undefined) return isGregorian(calendar) ? undefined : calendar;
  const id = locale === DEFAULT_LOCALE ? undefined : calendarOf(locale).id;
  return id !== undefined && isOtherCalendar(id) ? id : undefined;
}
