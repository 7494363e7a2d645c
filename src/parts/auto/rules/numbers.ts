// A date that is all numbers, with separators.
//
// date := d s M s year | M s d s year | year s M s d          s is one sign, or a space
//       | d s M | M s d | M s yyyy | yyyy s M | MM "/" yy

import type { DateOrder } from "../../../core/engine/settings/options";
import { Confidence, type Traits } from "../guess";
import { Role } from "../role";
import { APOSTROPHE, CLAIMED, DASH_OR_SLASH } from "./classes";
import { either, exactly, oneOf } from "./forms";
import type { Item, DateContext } from "./items";
import { isOutsideOurCenturies } from "./packed";

const DATE_ORDER: Record<string, DateOrder | undefined> = {
  dMy: "DMY",
  Mdy: "MDY",
  yMd: "YMD",
  dM: "DMY",
  Md: "MDY",
};

const SOFT = new RegExp(either(oneOf(" ,", Role.DateWord), APOSTROPHE), "g");

/** The gap without its spaces, commas and small words. */
function signsOf({ gap }: Item): string {
  return gap.replace(SOFT, "");
}

/** Refuses `25 Mon 12 UTC 2023`: with no name to hold them together, nothing may part the numbers. */
function isParted(items: readonly Item[]): boolean {
  return items.slice(1).some(({ gap }) => oneOf(CLAIMED).test(gap));
}

/** Refuses `2023-13-12`, since nobody puts the day between the year and the month's number. */
function isUnusedOrder(order: string): boolean {
  return !DATE_ORDER[order];
}

/** Refuses `25--12--2023`. */
function isDoubled(separator: string): boolean {
  return separator.length > 1;
}

/** Refuses `25:12:23`, which is a clock. EXIF's `2023:12:25` is none, nor is `25:12:2023 10:30`. */
function isLikeClock([first, second, third]: readonly Item[], hasTime: boolean): boolean {
  return signsOf(second) === ":" && first.knownAs !== "y" && !(hasTime && third.knownAs);
}

/** Refuses `3-4/2023`, which is a range of months. */
function hasTwoSeparators([, second, third]: readonly Item[]): boolean {
  return signsOf(second) !== signsOf(third);
}

/** Reads `25/12-2023` and `25.12 2023`. */
function hasYearApart([, second, third]: readonly Item[]): boolean {
  return oneOf("./").test(signsOf(second)) && third.knownAs === "y";
}

/** Reads Lithuanian `2023 m. 12 25 d.`, whose small word has a dot of its own. */
function hasWordAfterYear([first, second, third]: readonly Item[]): boolean {
  return first.knownAs === "y" && (second.gap + third.gap).includes(Role.DateWord);
}

/** Reads `25/12` and `25-12`. */
function isJoined({ gap }: Item): boolean {
  return exactly(DASH_OR_SLASH).test(gap);
}

/** Reads `25.12.` and `25.12 10:30`, though `10.12` alone is a time or a number. */
function isDottedDay(second: Item, hasTime: boolean, rest: string): boolean {
  return signsOf(second) === "." && (hasTime || rest.startsWith("."));
}

/** Reads `12.2023` and `2023.12`, though `2023.5` is a number. */
function isDottedMonth(second: Item, month: Item): boolean {
  return signsOf(second) === "." && month.digits === 2;
}

/** Reads a column of `12/23`, as on a card. */
function isExpiry([first, second]: readonly Item[], order: string): boolean {
  return order === "My" && second.gap === "/" && first.digits === 2;
}

/** Refuses `45.2.1` and `37_4_2`, which are a version and a code, unless `dateOrder` says otherwise. */
function isLikeCode({ items, time }: DateContext): boolean {
  return (
    !time && exactly(oneOf("._")).test(items[1].gap) && items.some((item) => item.digits === 1)
  );
}

/** The traits of the date, if its items may come in this order. */
export function withNumbers(context: DateContext): Partial<Traits> | undefined {
  const { draft, items, order, time } = context;
  const [hasTime, rest] = [!!time, draft.outline.slice(items.at(-1)!.span[1])];
  if (isParted(items)) return undefined;
  const [first, second] = items;
  const separator = signsOf(second);
  const isSettled = first.knownAs === "y" || items.some(({ knownAs }) => knownAs === "d");
  const traits = { separator, order: isSettled ? undefined : DATE_ORDER[order] };
  if (items.length === 3) {
    if (isUnusedOrder(order) || isDoubled(separator) || isLikeClock(items, hasTime))
      return undefined;
    if (hasTwoSeparators(items) && !hasYearApart(items) && !hasWordAfterYear(items))
      return undefined;
    if (order !== "yMd" || first.knownAs === "y") return traits;
    return {
      ...traits,
      confidence: isLikeCode(context) ? Confidence.NeedsDateOrder : Confidence.NeedsClearYear,
    };
  }
  if (!order.includes("y"))
    return isJoined(second) || isDottedDay(second, hasTime, rest) ? traits : undefined;
  const [year, month] = order === "yM" ? [first, second] : [second, first];
  if (year.digits === 2)
    return isExpiry(items, order) ? { confidence: Confidence.NeedsColumn } : undefined;
  return isJoined(second) || isDottedMonth(second, month)
    ? { vetoes: [isOutsideOurCenturies] }
    : undefined;
}
