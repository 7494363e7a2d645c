// A date whose month has a name or a mark.
//
// date := day month [year] | month day [year] | month year
//       | yyyy month [day] | yyyy day month | month yyyy day

import { Standing, type Traits } from "../guess";
import { DASH_OR_SLASH, DASHES } from "./classes";
import { exactly, oneOf, some } from "./forms";
import type { Item } from "./items";

/** Refuses `23 Dec 25` as 2023: beside a name, a year of two digits is the last number. */
function isShortYearNotLast(order: string): boolean {
  return !order.endsWith("y");
}

/** Refuses `Dec 99` as a month: two digits are its year only when joined to it, as in `Dec-99`. */
function isYearApart({ gap }: Item): boolean {
  return !exactly(DASH_OR_SLASH).test(gap);
}

/** Refuses `Dec 25-26`, but not `Dec-25-26`. */
function isRangeOfDays(day: Item, year: Item): boolean {
  return day.told !== "d" && year.gap !== day.gap && !exactly(some(oneOf(" ,."))).test(year.gap);
}

/** Refuses `Dec 25th-26`. */
function isRangeFromOrdinal(day: Item, year: Item): boolean {
  return day.told === "d" && oneOf(DASHES, "/").test(year.gap);
}

/** The traits of the date, if its items may come in this order. */
export function withToldMonth(items: readonly Item[], order: string): Partial<Traits> | undefined {
  const year = items[order.indexOf("y")] as Item | undefined;
  if (!year || year.told) return {};
  if (isShortYearNotLast(order)) return undefined;
  if (items.length === 2) return isYearApart(year) ? undefined : { standing: Standing.YearLike };
  const isRange =
    order === "Mdy" && (isRangeOfDays(items[1], year) || isRangeFromOrdinal(items[1], year));
  return isRange ? undefined : {};
}
