// What stands where a year would, beside a month's name, and is something else.
//
// text := day month HHmm                       25 Dec 1430
//       | day month hour "-" time              Dec 25, 10-11am
//       | day month time (id | offset | hour)  Dec 25 10:00:00 [1234]

import type { Reading } from "../../../core/engine/reading/reading";
import { writtenYearOf } from "../../../core/engine/resolve/year";
import { givesYear } from "../../../core/engine/settings/settings";
import { HOUR_MILLIS, yearOf } from "../../../core/gregorian/iso";
import { FIRST_PLAIN_YEAR, LAST_PLAIN_YEAR } from "../../../core/locale/calendars";
import { Claimed } from "../draft";
import type { Veto } from "../guess";
import { Role } from "../role";
import { DASHES } from "./classes";
import { ending, maybe, oneOf, starting } from "./forms";
import type { DateContext, Item } from "./items";
import { isOutsideOurCenturies } from "./packed";

/** Refuses `Dec 25 10:00:00 [2023]` and `Dec 25 10:00:00 –0500`: only spaces part a year from the time. */
function isSetOff({ gap }: Item): boolean {
  return ending(oneOf("[(/:", DASHES), maybe(" ")).test(gap);
}

/** Refuses `25 Dec 10:30 11`. Only a weekday could show such a number to be the year. */
function isUncheckedShort({ knownAs }: Item, hasWeekday: boolean): boolean {
  return !knownAs && !hasWeekday;
}

/** Refuses `Mon Dec 25 10:00:00 1234`, which ends in a process id. The years 0001 and 9999 stand for "never". */
function isFarOff({ result }: Reading): boolean {
  const year = yearOf(result.epochDay);
  return year !== 1 && year !== 9999 && (year < FIRST_PLAIN_YEAR || year >= LAST_PLAIN_YEAR);
}

/** Refuses `25 Dec 0930`, and `25 Dec 1430` if `defaultYear` or `reference` says that the text has no year. */
function isClock(reading: Reading, { gap }: Item): boolean {
  const year = writtenYearOf(reading);
  const mayBeTime = year >= 100 && year < 2400 && year % 100 < 60 && isOutsideOurCenturies(reading);
  return mayBeTime && ((year < 1000 && !gap.includes(",")) || givesYear(reading.settings));
}

/** Refuses `Dec 25, 10-11am` as 2010, but not `25 Dec 23 - 10:30`, whose 23 is later than its time. */
function startsRange(reading: Reading): boolean {
  const digits = writtenYearOf(reading) % 100;
  return digits > 0 && digits * HOUR_MILLIS < reading.result.millisOfDay;
}

const DASH_AND_TIME = starting(maybe(" "), oneOf(DASHES), maybe(" "), Claimed.Time);

/** What the year of a whole date must not be, or `null` if it is none in any case. */
export function vetoesOfYear(
  { draft, items, time, hasWeekday, hasEra }: DateContext,
  year: Item,
): Veto[] | null {
  if (hasEra || draft.outline[year.span[1]] === Role.YearMark) return [];
  if (year.gap.includes(Claimed.Time) && year !== items[0]) {
    if (isSetOff(year) || isUncheckedShort(year, hasWeekday)) return null;
    return [hasWeekday ? isFarOff : isOutsideOurCenturies];
  }
  if (!year.gap.endsWith(" ") || year !== items[2]) return [];
  if (!time)
    return year.digits === 4 && !year.gap.includes(Role.DateWord)
      ? [(reading) => isClock(reading, year)]
      : [];
  const isBeforeDash =
    !year.knownAs && !time.hasSeconds && DASH_AND_TIME.test(draft.outline.slice(year.span[1]));
  return isBeforeDash ? [startsRange] : [];
}
