// Finds the date in an outline whose time and zones have been claimed.

import type { DateOrder } from "../engine/settings/options";
import { Claimed, type Draft, type Span } from "./draft";
import { IN_OUR_CENTURIES, PLAIN, Standing, type Traits } from "./guess";
import { Role } from "./lexicon";
import type { TimeFound } from "./time";

export interface DateFound extends Traits {
  readonly draft: Draft;
}

/** A number, or the name of a month. */
interface Item {
  readonly span: Span;
  /** 0 for a name. */
  readonly digits: number;
  /** `d`, `M` or `y`, if its form or a mark beside it tells which it is. */
  readonly told: string | undefined;
  /** What stands between it and the item before. */
  readonly gap: string;
}

const ITEM = /['’]?(0+)( ?[YOD]|o)?|[ML]/dg;
const TOLD: Record<string, string> = { Y: "y", O: "M", D: "d", o: "d" };
/** All that may be left around and between the items. A dash at either end would be a sign or a range. */
const LEFT_OVER = /^(?![-–—+/\\:.])[^a-eg-zA-Z0+]*(?<![-–—/\\:])$/;
const ORDERS: readonly (readonly string[])[] = [
  [],
  [],
  ["dM", "Md", "My", "yM"],
  ["dMy", "Mdy", "yMd", "ydM", "Myd"],
];
const DATE_ORDER: Record<string, DateOrder | undefined> = {
  dMy: "DMY",
  Mdy: "MDY",
  yMd: "YMD",
  dM: "DMY",
  Md: "MDY",
};

function itemsOf(draft: Draft): Item[] {
  let last = 0;
  return Array.from(draft.outline.matchAll(ITEM), (match): Item => {
    const [whole, digits = "", mark = ""] = match;
    const span = match.indices![1] ?? match.indices![0]!;
    const gap = draft.outline.slice(last, span[0]);
    last = match.index + whole.length;
    const isYear =
      digits.length === 4 ||
      (digits.length === 2 && /^['’]/.test(whole) && !/^['’]/.test(draft.outline.slice(-1)));
    const told = digits ? (TOLD[mark.trim()] ?? (isYear ? "y" : undefined)) : "M";
    return {
      span: mark === Role.Ordinal ? [span[0], last] : span,
      digits: digits.length,
      told,
      gap,
    };
  });
}

function canBe({ digits, told }: Item, letter: string): boolean {
  if (told !== undefined && told !== letter) return false;
  return letter === "y" ? digits === 2 || digits === 4 : digits <= 2;
}

/** The gap without its spaces, commas and small words. */
function signsOf({ gap }: Item): string {
  return gap.replace(/[ ,f'’]/g, "");
}

/** The traits of a date whose month has a name or a mark, if its items may come in this order. */
function withToldMonth(items: readonly Item[], order: string): Partial<Traits> | undefined {
  const year = items[order.indexOf("y")] as Item | undefined;
  if (year && !year.told) {
    if (!order.endsWith("y")) return undefined;
    if (items.length === 2)
      return /^[-/]$/.test(year.gap) ? { standing: Standing.YearLike } : undefined;
    // "Dec 25-26" is a range, and "Dec-25-26" is not.
    const isApart = /^[ ,.]+$/.test(year.gap) || year.gap === items[1].gap;
    if (order === "Mdy" && !isApart && items[1].told !== "d") return undefined;
    if (order === "Mdy" && items[1].told === "d" && /[-–—/]/.test(year.gap)) return undefined;
  }
  return {};
}

/** The same for a date that is all numbers. */
function withNumbers(
  items: readonly Item[],
  order: string,
  hasTime: boolean,
  rest: string,
): Partial<Traits> | undefined {
  if (items.slice(1).some(({ gap }) => /[=#]/.test(gap))) return undefined;
  const [first, second, third] = items as [Item, Item, Item?];
  const separator = signsOf(second);
  const isYearFirst = order[0] === "y" && first.told === "y";
  const traits = {
    separator,
    order: isYearFirst || items.some(({ told }) => told === "d") ? undefined : DATE_ORDER[order],
  };
  if (third) {
    if (
      !DATE_ORDER[order] ||
      (separator === ":" && !isYearFirst && !(hasTime && third.told)) ||
      separator.length > 1
    )
      return undefined;
    // 25/12-2023 and 25.12 2023 are dates, but 3-4/2023 is a range of months.
    const isAlike = separator === signsOf(third) || (/[./]/.test(separator) && third.told === "y");
    if (!isAlike && !(isYearFirst && /f/.test(second.gap + third.gap))) return undefined;
    return {
      ...traits,
      standing: order === "yMd" && !isYearFirst ? Standing.YearLike : Standing.Sure,
    };
  }
  if (!order.includes("y")) {
    // 10.30 is a time or a number, and 25.12. a date.
    const isDate =
      /^[-/]$/.test(second.gap) || (separator === "." && (hasTime || rest.startsWith(".")));
    return isDate ? traits : undefined;
  }
  const [year, month] = order === "yM" ? [first, second] : [second, first];
  if (year.digits === 2)
    return order === "My" && second.gap === "/" && month.digits === 2
      ? { standing: Standing.Column }
      : undefined;
  const isMonth = /^[-/]$/.test(second.gap) || (separator === "." && month.digits === 2);
  return isMonth ? { guards: [IN_OUR_CENTURIES] } : undefined;
}

/** Patterns for a run of so many digits, and their traits. */
function packedDates(
  digits: number,
  time: TimeFound | undefined,
): (readonly [pattern: string, Partial<Traits>])[] {
  const guards = [IN_OUR_CENTURIES];
  const orders = (
    day: string,
    month: string,
    year: string,
    standing: Standing,
  ): (readonly [string, Partial<Traits>])[] => [
    [`${day}MM${year}`, { order: "DMY", standing, guards }],
    [`${month}dd${year}`, { order: "MDY", standing, guards }],
  ];
  if (digits === 8) {
    // With only an hour, the year last would make a date of many a Unix time.
    const isHourAlone = time?.draft.outline === "00000000==";
    return [
      ["yyyyMMdd", { guards }],
      ...(isHourAlone ? [] : orders("dd", "MM", "yyyy", Standing.Sure)),
    ];
  }
  // A spreadsheet drops the zero in front.
  if (digits === 7 && !time)
    return [["yyyyDDD", { guards }], ...orders("d", "M", "yyyy", Standing.Backed)];
  if (digits !== 6) return [];
  const standing = time ? Standing.Sure : Standing.Ordered;
  const month = ["yyyyMM", { kind: "month", standing: Standing.Column, guards }] as const;
  return [...orders("dd", "MM", "yy", standing), ["yyMMdd", { order: "YMD", standing }], month];
}

/** If the day or the month has one digit, neither is padded. */
function lettersOf(draft: Draft, item: Item, letter: string, isPadded: boolean): string {
  if (item.digits === 0) return draft.outline[item.span[0]] === Role.LongMonth ? "MMMM" : "MMM";
  return letter.repeat(isPadded || /y/i.test(letter) ? item.digits : 1);
}

/** Each way in which the rest of the outline is one date, or nothing but signs beside a time. */
export function datesIn(given: Draft, time: TimeFound | undefined): DateFound[] {
  const draft = given.copy();
  const [weekdays, eras] = [draft.spansOf(/[EF]/g), draft.spansOf(/G/g)];
  if (weekdays.length > 1 || eras.length > 1) return [];
  if (eras.length > 0 && !/0[ ,.fY]*G|G[ ,.]*0/.test(draft.outline)) return [];
  for (const span of weekdays)
    draft.claim(span, draft.outline[span[0]] === Role.LongWeekday ? "EEEE" : "EEE");
  for (const span of eras) draft.claim(span, "G");
  if (!LEFT_OVER.test(draft.outline.replace(ITEM, Claimed.Other))) return [];

  const items = itemsOf(draft);
  const found: DateFound[] = [];
  if (items.length === 0) found.push({ ...PLAIN, kind: "none", draft });
  if (items.length === 1 && eras.length === 0) {
    for (const [pattern, traits] of packedDates(items[0].digits, time)) {
      found.push({ ...PLAIN, ...traits, separator: "packed", draft: draft.copy() });
      found.at(-1)!.draft.claim(items[0].span, pattern);
    }
  }
  for (const order of ORDERS[items.length] ?? []) {
    if (!items.every((item, index) => canBe(item, order[index]))) continue;
    const [month, year] = [
      items[order.indexOf("M")],
      items[order.indexOf("y")] as Item | undefined,
    ];
    // A time may part only the year from the rest, as in C's asctime.
    // A short year of an era is no 20xx.
    const isSplit = items.some(
      (item, index) =>
        index > 0 && item !== year && items[index - 1] !== year && item.gap.includes(Claimed.Time),
    );
    if (isSplit || (eras.length > 0 && year?.digits !== 4)) continue;
    const rest = draft.outline.slice(items.at(-1)!.span[1]);
    const traits = month.told
      ? withToldMonth(items, order)
      : withNumbers(items, order, time !== undefined, rest);
    if (!traits) continue;
    const claimed = draft.copy();
    const letters = eras.length > 0 ? order.replace("y", "Y") : order;
    const isPadded = items.every(({ digits }) => digits !== 1);
    items.forEach((item, index) =>
      claimed.claim(item.span, lettersOf(draft, item, letters[index], isPadded)),
    );
    const kind = !year ? "yearless" : items.length === 2 ? "month" : "whole";
    const monthToken = month.digits > 0 ? draft.cells[month.span[0]].token : -1;
    found.push({ ...PLAIN, kind, monthToken, ...traits, draft: claimed });
  }
  // A weekday or a time is of one day, and a month alone has many.
  const needsDay = weekdays.length > 0;
  return found.filter(({ kind }) =>
    kind === "month" ? !needsDay && !time : kind !== "none" || (!needsDay && eras.length === 0),
  );
}
