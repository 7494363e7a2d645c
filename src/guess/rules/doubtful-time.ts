// When digits that could as well be something else are believed to be the time.
//
// text := whole date, doubtful time | locale's own time, date with a name | locale's own time

import { hasDottedTime } from "../../locale/small-words";
import { Claimed } from "../draft";
import { type Guess, Standing } from "../guess";
import { OF_A_DATE } from "./classes";
import type { DateFound } from "./date";
import type { TimeFound } from "./time";

/** Reads `25.12.2023 16.05`. */
function followsWholeDate({ kind }: DateFound, time: TimeFound): boolean {
  return kind === "whole" && !OF_A_DATE.test(time.draft.outline.slice(time.hour[0]));
}

/** Reads `103000` as a time. */
function isSixDigits({ draft }: DateFound, outline: string): boolean {
  return outline === Claimed.Time.repeat(6) && !draft.toPattern().includes(":");
}

/** Reads `16.05` as a time where the language writes it so, as Finnish does. */
function isDottedAsInLocale({ draft }: DateFound, locale: string): boolean {
  return draft.toPattern().includes(".") && hasDottedTime(locale);
}

/** Refuses Finnish `10.11.12 1.2.2023`, in which either half could be the date. */
function hasNumberForMonth({ monthToken }: DateFound): boolean {
  return monthToken >= 0;
}

/** The standing of a date beside a doubtful time, if it has any. `outline` has only the time claimed. */
export function standingOfDoubtful(
  date: DateFound,
  time: TimeFound,
  outline: string,
  locale: string,
): Standing | undefined {
  if (followsWholeDate(date, time)) return date.standing;
  if (!isSixDigits(date, outline) && !isDottedAsInLocale(date, locale)) return undefined;
  if (date.kind === "none") return Standing.Asked;
  return date.kind === "whole" && !hasNumberForMonth(date) ? date.standing : undefined;
}

/** Reads `Dec 25 10:30:00,1234` with a fraction and not a year, since the rest is a date without it. */
export function hasFractionAfterComma({ format }: Guess): boolean {
  return format.includes("s,S");
}
