import { isYearField } from "../../calendar/fields";
import { startOfYear, yearOf } from "../../calendar/iso";
import { calendarOfYear, FIRST_PLAIN_YEAR, LAST_PLAIN_YEAR } from "../../locale/calendars";
import type { Reading } from "../2-scan/reading";
import { positionOf } from "./instant";

const FIRST_PLAIN_DAY = startOfYear(FIRST_PLAIN_YEAR);
const LAST_PLAIN_DAY = startOfYear(LAST_PLAIN_YEAR);

/** Refuses a year that a literal or the locale shows to be of another calendar. */
export function checkCalendar(reading: Reading): boolean {
  const { bucket } = reading;
  const { epochDay } = reading.result;
  const isPlain = epochDay >= FIRST_PLAIN_DAY && epochDay < LAST_PLAIN_DAY;
  if ((isPlain && bucket.calendar === null) || bucket.isIso || !reading.rules.refusesOtherCalendars)
    return true;
  const calendar = bucket.calendar ?? calendarOfYear(reading.settings.locale, yearOf(epochDay));
  return (
    calendar === null ||
    reading.refuse({ code: "other-calendar", calendar }, positionOf(reading, isYearField))
  );
}
