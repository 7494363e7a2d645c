// The words of relative dates that `Intl` does not have.

import type { RelativeUnit } from "./phrases";

/** Commas stand between the words that have one value. */
function tableOf<T extends string | number>(
  entries: readonly (readonly [words: string, T])[],
): ReadonlyMap<string, T> {
  return new Map(
    entries.flatMap(([words, value]) => words.split(",").map((word) => [word, value] as const)),
  );
}

function numbered(words: string, first: number, step: number = 1): [string, number][] {
  return words.split(" ").map((word, index) => [word, first + index * step]);
}

/** A source for a regular expression that matches any word of a table, longest first. */
export function anyIn(table: ReadonlyMap<string, unknown>): string {
  return [...table.keys()].sort((a, b) => b.length - a.length).join("|");
}

export const ONES = tableOf(
  numbered(
    "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen",
    1,
  ),
);
export const TENS = tableOf(
  numbered("twenty thirty forty fifty sixty seventy eighty ninety", 20, 10),
);
export const ORDINALS = tableOf([
  ...numbered(
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth",
    1,
  ),
  ["thirtieth", 30],
]);

export const UNITS = tableOf<RelativeUnit>([
  ["second,seconds,sec,secs", "seconds"],
  ["minute,minutes,min,mins", "minutes"],
  ["hour,hours,hr,hrs", "hours"],
  ["day,days", "days"],
  ["week,weeks,wk,wks", "weeks"],
  ["month,months", "months"],
  ["quarter,quarters", "quarters"],
  ["year,years,yr,yrs", "years"],
]);

/** Days from today. */
export const DAYS = tableOf([
  ["today", 0],
  ["tomorrow,tmrw,tmr", 1],
  ["yesterday", -1],
]);

export const WEEKDAYS = tableOf(
  numbered(
    "monday,mon tuesday,tue,tues wednesday,wed,weds thursday,thu,thur,thurs friday,fri saturday,sat sunday,sun",
    1,
  ),
);

/** Weeks, months or years from this one. */
export const STEPS = tableOf([
  ["this,current", 0],
  ["next", 1],
  ["last,previous", -1],
]);

/** Before a weekday these have one meaning, which is the nearest in that direction. */
export const NEAREST = tableOf([
  ["coming,upcoming,this coming,this upcoming", 1],
  ["past,this past", -1],
]);

/** The hours that a part of the day can have, from the first up to the last. */
export const PARTS_OF_DAY: ReadonlyMap<string, readonly [from: number, to: number]> = new Map([
  ["morning", [0, 12]],
  ["afternoon", [12, 20]],
  ["evening", [16, 24]],
  ["night", [18, 24]],
]);

/** The word for one, by language. */
export const ONE: Readonly<Record<string, RegExp | undefined>> = {
  de: /\bein(?:e[mnr]?)?\b/i,
  fr: /\bune?\b/i,
  es: /\bun[ao]?\b/i,
  it: /\bun(?:[ao]\b|['’]|\b)/i,
  pt: /\buma?\b/i,
  nl: /(?<!\p{L})(?:een|één)(?!\p{L})/iu,
};
