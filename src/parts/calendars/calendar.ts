// Converts between a calendar's dates and epoch days, by what it learns from `Intl`.

import { dateOf, DAY_MILLIS, daysInMonth, epochDayOf, yearOf } from "../../core/gregorian/iso";
import { DEFAULT_LOCALE, intlFormat } from "../../core/locale/tag";
import { cached } from "../../core/util/cache";
import { hasOwnMonths } from "./ids";

export interface Era {
  /** Its first day, and the one after its last. */
  readonly start: number;
  readonly end: number;
  /** The Gregorian year that it counts as 0, if the calendar has Gregorian months. */
  readonly base: number;
}

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** Japan took up the Gregorian months on the first day of Meiji 6. `Intl` pretends that it always had them. */
export const FIRST_MODERN_DAY = epochDayOf(1873, 1, 1);
/** A day in the present era. */
const SAMPLE_DAY = epochDayOf(2025, 7, 1);
const KEPT_YEARS = 512;
export const LAST_CALENDAR_YEAR = 9999;

export class Calendar {
  readonly id: string;
  readonly hasOwnMonths: boolean;
  /** Whether its eras are so young that a year of one or two digits is a whole one. */
  readonly isYoung: boolean;
  /** From the latest back. Only the Japanese calendar has more than one. */
  readonly eras: readonly Era[];
  private readonly format: Intl.DateTimeFormat;
  /** The first day of each month of a year, and of the next year. */
  private readonly startsOf: (year: number) => readonly number[];
  private readonly sample: CalendarDate;
  private readonly yearDays: number;

  constructor(id: string) {
    this.id = id;
    this.hasOwnMonths = hasOwnMonths(id);
    this.isYoung = id === "roc" || id === "japanese";
    this.format = intlFormat(DEFAULT_LOCALE, {
      calendar: id,
      era: "long",
      year: "numeric",
      month: "numeric",
      day: "numeric",
    });
    this.sample = this.asked(SAMPLE_DAY);
    this.yearDays = id === "persian" ? 365.2422 : 354.367;
    this.startsOf = cached(KEPT_YEARS, (year: number) =>
      Array.from({ length: 13 }, (_, month) => this.learnStart(year, month)),
    );
    this.eras = this.learnEras();
  }

  daysInMonth(era: Era, year: number, month: number): number {
    if (!this.hasOwnMonths) return daysInMonth(era.base + year, month);
    const starts = this.startsOf(year);
    return starts[month] - starts[month - 1];
  }

  epochDayOf(era: Era, year: number, month: number, day: number): number {
    return this.hasOwnMonths
      ? this.startsOf(year)[month - 1] + day - 1
      : epochDayOf(era.base + year, month, day);
  }

  eraAt(epochDay: number): Era | undefined {
    return this.eras.find(({ start }) => start <= epochDay);
  }

  dateAt(era: Era, epochDay: number): CalendarDate {
    if (!this.hasOwnMonths) {
      const { year, month, day } = dateOf(epochDay);
      return { year: year - era.base, month, day };
    }
    let year = this.sample.year + Math.ceil((epochDay - SAMPLE_DAY) / this.yearDays) + 1;
    while (this.startsOf(year)[0] > epochDay) year--;
    const month = this.startsOf(year).findIndex((start) => start > epochDay);
    return { year, month, day: epochDay - this.startsOf(year)[month - 1] + 1 };
  }

  private asked(epochDay: number): CalendarDate {
    const parts = this.format.formatToParts(epochDay * DAY_MILLIS);
    const [year, month, day] = ["year", "month", "day"].map((type) =>
      Number(parts.find((part) => part.type === type)!.value),
    );
    return { year, month, day };
  }

  /** Asks for a day near the middle of the month, counted from 0, and goes back to its first. */
  private learnStart(year: number, month: number): number {
    const { sample, yearDays } = this;
    const months = (year - sample.year) * 12 + month + 1 - sample.month;
    const middle = Math.round(SAMPLE_DAY - sample.day + 15 + (months * yearDays) / 12);
    return middle - this.asked(middle).day + 1;
  }

  private learnEras(): Era[] {
    const baseAt = (day: number): number => yearOf(day) - this.asked(day).year;
    if (this.id !== "japanese") {
      const era = { start: 0, end: Infinity, base: baseAt(SAMPLE_DAY) };
      return [{ ...era, start: this.epochDayOf(era, 1, 1, 1) }];
    }
    const eras: Era[] = [];
    for (let end = Infinity; end > FIRST_MODERN_DAY; end = eras.at(-1)!.start) {
      let [before, start] = [FIRST_MODERN_DAY - 1, Math.min(end - 1, epochDayOf(2500, 1, 1))];
      const base = baseAt(start);
      while (start - before > 1) {
        const middle = (before + start) >> 1;
        if (baseAt(middle) === base) start = middle;
        else before = middle;
      }
      eras.push({ start, end, base });
    }
    return eras;
  }
}

export const calendarById: (id: string) => Calendar = cached(16, (id: string) => new Calendar(id));
