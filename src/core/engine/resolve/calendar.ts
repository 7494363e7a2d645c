import { isYearField } from "../../gregorian/fields";
import { startOfYear, yearOf } from "../../gregorian/iso";
import { calendarOfYear, FIRST_PLAIN_YEAR, LAST_PLAIN_YEAR } from "../../locale/calendars";
import type { Reading } from "../reading/reading";
import { positionOf } from "./instant";

const FIRST_PLAIN_DAY = startOfYear(FIRST_PLAIN_YEAR);
const LAST_PLAIN_DAY = startOfYear(LAST_PLAIN_YEAR);

/** Whether the year is in range, and is Gregorian in every locale. */
export function hasPlainYear({ result: { epochDay }, bucket }: Reading): boolean {
  return (
    epochDay >= FIRST_PLAIN_DAY && epochDay < LAST_PLAIN_DAY && bucket.hints?.calendar === undefined
  );
}

/** Refuses a year that is not plain if a literal or the locale shows it to be of another calendar. */
export function checkCalendar(reading: Reading): boolean {
  const { bucket } = reading;
  const { epochDay, isConverted } = reading.result;
  if (isConverted || reading.settings.calendar !== undefined) return true;
  if (bucket.isIso || !reading.rules.refusesOtherCalendars) return true;
  const calendar =
    bucket.hints?.calendar ?? calendarOfYear(reading.settings.locale, yearOf(epochDay));
  return (
    calendar === null ||
    reading.refuse({ code: "other-calendar", calendar }, positionOf(reading, isYearField))
  );
}
