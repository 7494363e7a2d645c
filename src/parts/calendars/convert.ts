// Turns the year, month and day that were read into ISO's.

import { calendarWords } from "../../core/engine/elements/calendar-part";
import { type Entry, Shortness } from "../../core/engine/reading/bucket";
import { type Failure, fieldNotInRange, notInRange } from "../../core/engine/reading/failure";
import { today } from "../../core/engine/reading/now";
import type { Reading } from "../../core/engine/reading/reading";
import { wantsMonth } from "../../core/engine/reading/target";
import { entryOf } from "../../core/engine/resolve/entries";
import { latestYear, pivotOf, yearAround, type YearlessDate } from "../../core/engine/resolve/year";
import type { Settings } from "../../core/engine/settings/settings";
import { FieldId, FIELDS, isDateField, isYearField } from "../../core/gregorian/fields";
import { dateOf, startOfYear } from "../../core/gregorian/iso";
import { calendarOfYear, FIRST_PLAIN_YEAR, LAST_PLAIN_YEAR } from "../../core/locale/calendars";
import { type Calendar, calendarById, FIRST_MODERN_DAY, LAST_CALENDAR_YEAR } from "./calendar";
import { calendarInUse } from "./ids";
import type { NamedEra } from "./words";

const ONLY_DATES: Failure = {
  code: "conflict",
  clash: "in this calendar, a date has to be a year, a month and a day",
};
const LOOKS_GREGORIAN: Failure = {
  code: "conflict",
  clash: "this year looks Gregorian, and not like one of the calendar in use",
};
const GREGORIAN_MONTH: Failure = {
  code: "conflict",
  clash: "this month is not of the calendar in use",
};
const NO_ISO_MONTH: Failure = {
  code: "conflict",
  clash: "a month of this calendar lies in two ISO months",
};
const OUTSIDE_ERA: Failure = {
  code: "out-of-range",
  what: "era",
  clash: "this day is not in its era",
};

const LUNISOLAR: Failure = {
  code: "out-of-range",
  what: "era",
  clash: "before Meiji 6, which is 1873, Japan had a lunisolar calendar, which is not supported",
};
const TWO_CENTURIES: Failure = {
  code: "conflict",
  clash: "the hundred years around the pivot hold two dates with these digits",
};

/** The calendar in use, if a year can only be meant in that. A locale's counts only for what would else be refused. */
export function calendarOfNumber(settings: Settings, year: number): Calendar | undefined {
  if (year >= FIRST_PLAIN_YEAR && year < LAST_PLAIN_YEAR) return undefined;
  const id = calendarInUse(settings);
  return id && (settings.calendar !== undefined || calendarOfYear(settings.locale, year))
    ? calendarById(id)
    : undefined;
}

/** The calendar that the text is in, unless it is Gregorian. */
function calendarOfText(reading: Reading, year: Entry | undefined): Calendar | undefined {
  const { settings, bucket } = reading;
  const { era, monthName, calendar, isComputed } = bucket.hints ?? {};
  const id = calendarWords(reading)?.id;
  if (era) return (era as NamedEra).calendar;
  if (!id || isComputed) return undefined;
  // ISO text is what values are stored as, so there a year that can be Gregorian is.
  if (bucket.isIso)
    return settings.calendar && year ? calendarOfNumber(settings, year.value) : undefined;
  if (settings.calendar !== undefined || monthName === "own" || calendar !== undefined)
    return calendarById(id);
  return year && year.shortness !== Shortness.NoCentury
    ? calendarOfNumber(settings, year.value)
    : undefined;
}

/** The calendar's year for two digits, or NaN if there are two. */
function withCentury(
  reading: Reading,
  calendar: Calendar,
  { value: digits, position }: Entry,
  month: number,
  day: number,
): number {
  const [era] = calendar.eras;
  const date: YearlessDate = {
    yearAt: (epochDay) => calendar.dateAt(era, epochDay).year,
    dayIn: (year) => calendar.epochDayOf(era, year, Math.min(Math.max(month, 1), 12), day),
  };
  const pivot = pivotOf(reading, position);
  if (pivot === "past") return latestYear(digits, date, today(reading));
  if (pivot < FIRST_PLAIN_YEAR || pivot >= LAST_PLAIN_YEAR) return yearAround(pivot, digits);
  const year = latestYear(digits, date, startOfYear(pivot + 50) - 1);
  // A hundred Gregorian years are a hundred and three Islamic ones.
  if (calendar.hasOwnMonths && date.dayIn(year - 100) >= startOfYear(pivot - 50)) return NaN;
  return year < 1 ? year + 100 : year;
}

function yearIn(
  reading: Reading,
  calendar: Calendar,
  written: Entry,
  month: number,
  day: number,
): number {
  const { value, shortness } = written;
  const lacksCentury = reading.bucket.hints?.era
    ? !calendar.isYoung && !!shortness
    : shortness === Shortness.NoCentury;
  return lacksCentury ? withCentury(reading, calendar, written, month, day) : value;
}

/** A day with no year has one in a calendar of other months only if `defaultYear` is that calendar's. */
function defaultYearOf({ settings }: Reading): Entry | undefined {
  const value = settings.defaultYear;
  return typeof value === "number" && calendarOfNumber(settings, value)
    ? { field: FieldId.Year, value, position: 0 }
    : undefined;
}

/** The Gregorian day, or `false` after noting a failure. */
function dayOf(
  reading: Reading,
  calendar: Calendar,
  ofYear: Entry,
  ofMonth?: Entry,
  ofDay?: Entry,
): number | false {
  const named = reading.bucket.hints?.era as NamedEra | undefined;
  if (!named && calendar.eras.length > 1)
    return reading.refuse({ code: "missing-field", what: "era" }, ofYear.position);
  const era = named?.era ?? calendar.eras[0];
  const [month, day] = [ofMonth?.value ?? 1, ofDay?.value ?? 1];
  const year = yearIn(reading, calendar, ofYear, month, day);
  if (Number.isNaN(year)) return reading.refuse(TWO_CENTURIES, ofYear.position);
  if ((!named || calendar.isYoung) && year >= 1900 && year < 2100)
    return reading.refuse(LOOKS_GREGORIAN, ofYear.position);
  if (year < 1 || year > LAST_CALENDAR_YEAR)
    return reading.refuse(notInRange("year", year, 1, LAST_CALENDAR_YEAR), ofYear.position);
  if (month < 1 || month > 12)
    return reading.refuse(fieldNotInRange(FieldId.MonthOfYear, month), ofMonth!.position);
  const days = calendar.daysInMonth(era, year, month);
  if (day < 1 || day > days)
    return reading.refuse(fieldNotInRange(FieldId.DayOfMonth, day, days), ofDay!.position);
  const epochDay = calendar.epochDayOf(era, year, month, day);
  if (calendar.id === "japanese" && epochDay < FIRST_MODERN_DAY)
    return reading.refuse(LUNISOLAR, ofYear.position);
  // A year or a month with no day starts when its era does.
  if (!ofDay && epochDay < era.start && (!ofMonth || epochDay + days > era.start)) return era.start;
  return epochDay >= era.start && epochDay < era.end
    ? epochDay
    : reading.refuse(OUTSIDE_ERA, ofYear.position);
}

export function convert(
  reading: Reading,
  entries: readonly Entry[],
): readonly Entry[] | null | undefined {
  const { hints } = reading.bucket;
  const written = entries.find(({ field }) => isYearField(field) || field >= FIELDS.length);
  const calendar = calendarOfText(
    reading,
    entries.find(({ field }) => isYearField(field)),
  );
  if (!calendar) return undefined;
  const isKept = ({ field }: Entry): boolean =>
    field === FieldId.DayOfWeek || (!isDateField(field) && field < FIELDS.length);
  const dates = entries.filter(
    (entry) => !isKept(entry) && !(entry.field === FieldId.Era && hints?.era),
  );
  if (dates.length === 0 || (!written && !calendar.hasOwnMonths)) return undefined;

  const ofYear =
    entryOf(dates, FieldId.Year) ?? entryOf(dates, FieldId.YearOfEra) ?? defaultYearOf(reading);
  const [ofMonth, ofDay] = [
    entryOf(dates, FieldId.MonthOfYear),
    entryOf(dates, FieldId.DayOfMonth),
  ];
  const other = dates.find((entry) => entry !== ofYear && entry !== ofMonth && entry !== ofDay);
  if (other || !ofYear || (ofDay && !ofMonth))
    return reading.refuse(ONLY_DATES, other?.position ?? 0) || null;
  if (calendar.hasOwnMonths && wantsMonth(reading.target) && !ofDay)
    return reading.refuse(NO_ISO_MONTH, 0) || null;
  if (calendar.hasOwnMonths && hints?.monthName === "gregorian")
    return reading.refuse(GREGORIAN_MONTH, ofMonth!.position) || null;
  const epochDay = dayOf(reading, calendar, ofYear, ofMonth, ofDay);
  if (epochDay === false) return null;
  const { year, month, day } = dateOf(epochDay);
  const { position } = ofYear;
  return [
    { field: FieldId.Year, value: year, position },
    { field: FieldId.MonthOfYear, value: month, position },
    { field: FieldId.DayOfMonth, value: day, position },
    ...entries.filter(isKept),
  ];
}
