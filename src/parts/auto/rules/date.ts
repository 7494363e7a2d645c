// Finds the date in an outline whose time and zones have been claimed.
//
// date := [weekday] (named | numbers | packed) [era]      the weekday and the era stand anywhere
//
// `named-month.ts`, `numbers.ts` and `packed.ts` have the three kinds.

import { dateOf } from "../../../core/gregorian/iso";
import type { Reading } from "../../../core/engine/reading/reading";
import { Claimed, type Draft, type Span } from "../draft";
import { type DateKind, PLAIN, type Traits } from "../guess";
import { Role } from "../role";
import { CLAIMED, DIGIT, MONTH, WEEKDAY } from "./classes";
import { zeroOrMore, either, ending, inTurn, oneOf } from "./forms";
import {
  hasLeftOvers,
  hasWrongLength,
  isKnownOtherwise,
  type Item,
  itemsOf,
  type DateContext,
} from "./items";
import { withKnownMonth } from "./named-month";
import { withNumbers } from "./numbers";
import { packedDates } from "./packed";
import type { TimeFound } from "./time";

export interface DateFound extends Traits {
  readonly draft: Draft;
}

/** By how many items there are. */
const ORDERS: readonly (readonly string[])[] = [
  [],
  [],
  ["dM", "Md", "My", "yM"],
  ["dMy", "Mdy", "yMd", "ydM", "Myd"],
];

const ERA = inTurn(Role.Era);

/** Reads PostgreSQL's `0044-03-15 12:00:00+00 BC`. */
const ERA_AFTER_TIME = ending(oneOf(CLAIMED), " ", ERA);

const ERA_BY_NUMBER = either(
  ERA_AFTER_TIME,
  inTurn(DIGIT, zeroOrMore(oneOf(" ,.", Role.DateWord, Role.YearMark)), ERA),
  inTurn(ERA, zeroOrMore(oneOf(" ,.")), DIGIT),
);

/** Refuses `Mon Mon 25 Dec 2023`, and two eras. */
function isRepeated(spans: readonly Span[]): boolean {
  return spans.length > 1;
}

/** Refuses `2023 25 Dec AD`, whose era is not by a number. */
function hasStrayEra({ outline }: Draft): boolean {
  return ERA.test(outline) && !ERA_BY_NUMBER.test(outline);
}

/** Refuses Arabic `2023-08-20 2:07 م` as two in the morning AD: after a time, that letter is PM. */
function isHalfOfDay({ outline, cells }: Draft): boolean {
  return ERA_AFTER_TIME.test(outline) && !!cells.at(-1)!.roles?.includes(Role.Period);
}

/** Refuses `15 Mar 44 BC`, since a short year of an era is no 20xx. */
function isShortYearOfEra(year: Item | undefined, hasEra: boolean): boolean {
  return hasEra && year?.digits !== 4;
}

/** Refuses `25 10:30 Dec 2023`: a time may part only the year from the rest, as in C's asctime. */
function isSplitByTime(items: readonly Item[], year: Item | undefined): boolean {
  return items.some(
    (item, index) =>
      index > 0 && item !== year && items[index - 1] !== year && item.gap.includes(Claimed.Time),
  );
}

/** Refuses `Mon Dec 2023` and `Dec 2023 10:30`: a weekday or a time is of one day, and a month has many. */
function lacksDay(kind: DateKind, hasWeekday: boolean, hasTime: boolean): boolean {
  return kind === "month" && (hasWeekday || hasTime);
}

/** Refuses `Monday 10:30`, which does not say which Monday. */
function lacksDate(kind: DateKind, hasWeekday: boolean): boolean {
  return kind === "none" && hasWeekday;
}

/** If the day or the month has one digit, neither is padded. */
function lettersOf(draft: Draft, item: Item, letter: string, isPadded: boolean): string {
  if (item.digits === 0) return draft.outline[item.span[0]] === Role.LongMonth ? "MMMM" : "MMM";
  return letter.repeat(isPadded || letter.toLowerCase() === "y" ? item.digits : 1);
}

/** Refuses `4th Thursday of November 2021` as the 4th, even in a year in which that is a Thursday. */
const NTH_WEEKDAY = inTurn(
  DIGIT,
  oneOf(Role.Ordinal, "."),
  " ",
  WEEKDAY,
  " ",
  either(Role.DateWord, MONTH),
);

function mayCountWeekdays({ result }: Reading): boolean {
  const { day } = dateOf(result.epochDay);
  return day >= 2 && day <= 5;
}

function dateInOrder(context: DateContext): DateFound | undefined {
  const { draft, items, order, hasEra } = context;
  const isMisplaced = (item: Item, index: number): boolean =>
    isKnownOtherwise(item, order[index]) || hasWrongLength(item, order[index]);
  const month = items[order.indexOf("M")];
  const year = items[order.indexOf("y")] as Item | undefined;
  if (items.some(isMisplaced) || isSplitByTime(items, year) || isShortYearOfEra(year, hasEra))
    return undefined;
  const traits = month.knownAs ? withKnownMonth(context) : withNumbers(context);
  if (!traits) return undefined;

  const claimed = draft.copy();
  const letters = hasEra ? order.replace("y", "Y") : order;
  const isPadded = items.every((item) => item.digits !== 1);
  items.forEach((item, index) =>
    claimed.claim(item.span, lettersOf(draft, item, letters[index], isPadded)),
  );
  const kind = !year ? "yearless" : items.length === 2 ? "month" : "whole";
  const monthToken = month.digits > 0 ? draft.cells[month.span[0]].token : -1;
  return { ...PLAIN, kind, monthToken, ...traits, draft: claimed };
}

/** Each way in which the rest of the outline is one date, or nothing but signs beside a time. */
export function datesIn(
  given: Draft,
  time: TimeFound | undefined,
  locale: string,
  isMinguo: boolean,
): DateFound[] {
  const draft = given.copy();
  const [weekdays, eras] = [draft.spansOf(WEEKDAY), draft.spansOf(ERA)];
  if (isRepeated(weekdays) || isRepeated(eras) || hasStrayEra(draft) || isHalfOfDay(draft))
    return [];
  for (const span of weekdays)
    draft.claim(span, draft.outline[span[0]] === Role.LongWeekday ? "EEEE" : "EEE");
  for (const span of eras) draft.claim(span, "G");
  if (hasLeftOvers(draft)) return [];

  const [hasWeekday, hasEra, hasTime] = [weekdays.length > 0, eras.length > 0, !!time];
  const items = itemsOf(draft, isMinguo);
  const found = (ORDERS[items.length] ?? []).flatMap(
    (order) => dateInOrder({ draft, items, order, time, hasWeekday, hasEra, locale }) ?? [],
  );
  if (items.length === 0 && hasTime) found.push({ ...PLAIN, kind: "none", draft });
  for (const [pattern, traits] of items.length === 1 && !hasEra
    ? packedDates(items[0].span[1] - items[0].span[0], time, isMinguo)
    : []) {
    found.push({ ...PLAIN, ...traits, separator: "packed", draft: draft.copy() });
    found.at(-1)!.draft.claim(items[0].span, pattern);
  }
  const ofWeekday = NTH_WEEKDAY.test(given.outline) ? [mayCountWeekdays] : [];
  return found
    .filter(({ kind }) => !lacksDay(kind, hasWeekday, hasTime) && !lacksDate(kind, hasWeekday))
    .map((date) => ({ ...date, vetoes: [...date.vetoes, ...ofWeekday] }));
}
