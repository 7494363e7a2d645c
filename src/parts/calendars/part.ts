// What the engine asks of `implicit-time/calendars`.

import type { CalendarPart } from "../../core/engine/elements/calendar-part";
import type { View } from "../../core/engine/elements/view";
import type { Entry } from "../../core/engine/reading/bucket";
import type { Reading } from "../../core/engine/reading/reading";
import type { Settings } from "../../core/engine/settings/settings";
import { cached } from "../../core/util/cache";
import { calendarOfNumber, convert } from "./convert";
import { calendarInUse, checkedId, isGregorian } from "./ids";
import { viewInCalendar } from "./print";
import { Words } from "./words";

const wordsIn: (locale: string) => (id: string) => Words = cached(32, (locale: string) =>
  cached(16, (id: string) => new Words(locale, id || undefined)),
);

// A class, since webpack 5.114 loses the functions of a plain object here.
class Calendars implements CalendarPart {
  checkId(given: unknown): string {
    return checkedId(given);
  }

  wordsFor(settings: Settings): Words | undefined {
    const { calendar, locale } = settings;
    return calendar !== undefined && isGregorian(calendar)
      ? undefined
      : wordsIn(locale)(calendarInUse(settings) ?? "");
  }

  convert(reading: Reading, entries: readonly Entry[]): readonly Entry[] | null | undefined {
    return convert(reading, entries);
  }

  isoYearOf(settings: Settings, year: number): number {
    const calendar = calendarOfNumber(settings, year);
    if (!calendar) return year;
    return calendar.hasOwnMonths || calendar.eras.length > 1 ? NaN : calendar.eras[0].base + year;
  }

  viewOf(view: View): View {
    return viewInCalendar(view);
  }
}

export function newCalendarPart(): CalendarPart {
  return new Calendars();
}
