// A date whose month has a name or a mark.
//
// date := day month [year] | month day [year] | month year
//       | yyyy month [day] | yyyy day month | month yyyy day

import { putsYearFirst } from "../../../core/locale/small-words";
import { Confidence, type Traits } from "../guess";
import { DASH_OR_SLASH, DASHES, MONTH, WEEKDAY } from "./classes";
import { vetoesOfYear } from "./false-years";
import { exactly, oneOf, oneOrMore } from "./forms";
import type { DateContext, Item } from "./items";

/** Refuses `Dec 23 25` as 2023: beside a name, a year of two digits is the last number. */
function isShortYearNotLast(order: string): boolean {
  return !order.endsWith("y");
}

/** Refuses `Dec 99` as a month: two digits are its year only when joined to it, as in `Dec-99`. */
function isYearApart({ gap }: Item): boolean {
  return !exactly(DASH_OR_SLASH).test(gap);
}

/** Refuses `Dec 25-26`, but not `Dec-25-26`. */
function isRangeOfDays(day: Item, year: Item): boolean {
  return (
    day.knownAs !== "d" && year.gap !== day.gap && !exactly(oneOrMore(oneOf(" ,."))).test(year.gap)
  );
}

/** Refuses `Dec 14.05`, which has a time or a sum, but not `Dec.14.05`. */
function isDecimal(day: Item, year: Item): boolean {
  return year.gap === "." && day.gap !== "." && day.knownAs !== "d";
}

/** Refuses `Dec 25th-26`. */
function isRangeFromOrdinal(day: Item, year: Item): boolean {
  return day.knownAs === "d" && oneOf(DASHES, "/").test(year.gap);
}

/** Refuses Italian `mar 14`, which is a Tuesday. With a whole year, or as syslog has it, it is English. */
function mayBeWeekday(
  { draft, items, order, time, hasWeekday }: DateContext,
  year: Item | undefined,
): boolean {
  const isWeekday = WEEKDAY.test(draft.cells[items[0].span[0]].roles!);
  return isWeekday && order.startsWith("Md") && !hasWeekday && !year?.knownAs && !time?.hasSeconds;
}

/** Reads Hungarian `23. jan. 25.` with the year first, as that language has it. */
function isInYearFirstLanguage({ draft, items, locale }: DateContext): boolean {
  const isOwnName = items.some(({ span }) => MONTH.test(draft.cells[span[0]].roles!));
  // Programs write 25-JAN-23 in any language.
  return isOwnName && items[1].gap.includes(" ") && putsYearFirst(locale);
}

/** Reads a column's `99-Dec-31`. */
function isJoinedYearFirst({ items, order }: DateContext): boolean {
  return order === "yMd" && items[1].gap === items[2].gap && items[2].knownAs === undefined;
}

function withShortYear(context: DateContext, year: Item): Partial<Traits> | undefined {
  const { items, order } = context;
  if (items.length === 3 && isInYearFirstLanguage(context)) {
    // With only a space after it, the first number may still be the day.
    const isMarked = items[1].gap !== " ";
    if (order[0] === "y" || isMarked) return order[0] === "y" ? {} : undefined;
  }
  if (isJoinedYearFirst(context)) return { confidence: Confidence.NeedsYearFirstRows };
  if (isShortYearNotLast(order)) return undefined;
  if (items.length === 2)
    return isYearApart(year) ? undefined : { confidence: Confidence.NeedsClearYear };
  const day = items[1];
  const isOther = isRangeOfDays(day, year) || isRangeFromOrdinal(day, year) || isDecimal(day, year);
  return order === "Mdy" && isOther ? undefined : {};
}

/** The traits of the date, if its items may come in this order. */
export function withKnownMonth(context: DateContext): Partial<Traits> | undefined {
  const year = context.items[context.order.indexOf("y")] as Item | undefined;
  if (mayBeWeekday(context, year)) return undefined;
  const traits = !year || year.knownAs ? {} : withShortYear(context, year);
  const vetoes = year && context.items.length === 3 ? vetoesOfYear(context, year) : [];
  return traits && vetoes ? { ...traits, vetoes } : undefined;
}
