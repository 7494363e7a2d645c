// Why a column's verdict may be wrong, where the rows cannot settle that.

import type { Wording } from "../../../core/engine/layouts/mend";
import { roughToday } from "../../../core/engine/reading/now";
import { Reading } from "../../../core/engine/reading/reading";
import { pivotOf, usualPivot, yearAround } from "../../../core/engine/resolve/year";
import { DATE_ORDERS, givesYear, type Settings } from "../../../core/engine/settings/settings";
import { has, Has } from "../../../core/gregorian/field-set";
import { startOfYear, yearOf } from "../../../core/gregorian/iso";
import { Confidence } from "../guess";
import { isDayAndName, notationOf } from "../notation";
import type { Interpretation } from "./interpretation";
import {
  areSeasons,
  countWhere,
  hasTwoParts,
  isAllNumbers,
  lookalikesOf,
  monthsBeside,
} from "./objections";
import { MOST_TYPOS, NEARLY_ALL, type Plan, rowCount, sidesOfYear } from "./plan";
import type { Tallies, Tally } from "./tally";

/** Why the verdict on a column may be wrong. */
export interface Doubt {
  /** Branch on this, not on the message. */
  readonly code: "numbers" | "month-year" | "century" | "order" | "outlier";
  readonly message: string;
}

type Doubter = (plan: Plan, tallies: Tallies, wording: Wording) => string | false;

/** Among so many rows of any date, a good many would show their order. */
const GREAT_MANY = 30;
const YEAR_DAYS = 366;
/** Ids often count up from 1000000000, which as a Unix time is in 2001. */
const FIRST_LIKELY_DAY = startOfYear(2003);

function daysOf(interpretations: readonly Interpretation[]): [first: number, last: number] {
  return [
    Math.min(...interpretations.map(({ firstDay }) => firstDay)),
    Math.max(...interpretations.map(({ lastDay }) => lastDay)),
  ];
}

/** What is due within a year is no surprise. */
function isFarAhead(epochDay: number, settings: Settings): boolean {
  return epochDay > roughToday(new Reading(settings)) + YEAR_DAYS;
}

function mayBeIds(plan: Plan, settings: Settings): boolean {
  const interpretations = [...plan.values()];
  const [first, last] = daysOf(interpretations);
  const rows = rowCount(plan.keys());
  if (interpretations[0].guess.kind === "month") return false;
  // A whole year, a month and a day are seldom chance, but a year and a serial number are usual.
  if (interpretations[0].guess.kind !== "count")
    return interpretations.some(
      ({ guess }) =>
        has(guess.fields, Has.DayOfYear) || (guess.date.yearDigits !== 4 && rows < GREAT_MANY),
    );
  if (new Set(interpretations.map(({ basePattern }) => basePattern)).size > 1) return true;
  // Any ten digits are some Unix time. Only being round or having a fraction speaks for these.
  const areAll = (test: (interpretation: Interpretation) => boolean): boolean =>
    rows > MOST_TYPOS && interpretations.every(test);
  if (areAll(({ isAlwaysOnTheHour }) => isAlwaysOnTheHour)) return false;
  const isTimeLike = areAll(
    ({ isAlwaysOnTheMinute, least }) => isAlwaysOnTheMinute || !!least.text?.includes("."),
  );
  return !isTimeLike || first < FIRST_LIKELY_DAY || isFarAhead(last, settings);
}

/** As `2023-001`, `DEC8` and `April 4063` may be. */
function mayBeCode({ guess, least, firstDay, lastDay }: Interpretation): boolean {
  const isOrdinal = guess.format === "iso" && /^\s*\d+-\d+\s*$/.test(least.text ?? "");
  return (
    isOrdinal ||
    (isDayAndName(guess) && guess.date.order === "Md" && guess.date.gaps[0] === "") ||
    (guess.kind === "month" && firstDay < lastDay - 1000 * YEAR_DAYS && yearOf(lastDay) < 9999)
  );
}

const numbers: Doubter = (plan, tallies) => {
  const interpretations = [...plan.values()];
  if (areSeasons(plan)) return "The rows could as well be seasons, each a year and the next.";
  if (isAllNumbers(plan))
    return mayBeIds(plan, tallies.settings) && "The rows could as well be ids or amounts.";
  if (interpretations.every(mayBeCode)) return "The rows could as well be codes.";
  // Nobody writes a score or a fraction with a zero in front.
  const isScore = ({ formats }: Interpretation): boolean =>
    [...formats]
      .map(notationOf)
      .some(
        ({ fields, isBareNumbers, date }) =>
          fields === (Has.Month | Has.Day) &&
          isBareNumbers &&
          !date.isPadded &&
          /[-/]/.test(date.gaps[0]),
      );
  if (interpretations.some(isScore) && hasTwoParts(plan))
    return "The rows could as well be scores or fractions.";
  const lookalikes = lookalikesOf(plan, tallies);
  const isPlain = ({ guess }: Interpretation): boolean =>
    guess.isBareNumbers && guess.date.yearDigits !== 4;
  const read = rowCount(plan.keys());
  return (
    lookalikes > 1 &&
    read < (read + lookalikes) * NEARLY_ALL &&
    interpretations.every(isPlain) &&
    `${lookalikes} rows of the same shape do not fit, so the others could be codes or scores as well.`
  );
};

function bitsIn(masks: readonly number[]): number {
  return (masks.reduce((all, mask) => all | mask) >>> 0).toString(2).replaceAll("0", "").length;
}

const monthYear: Doubter = (plan, tallies) => {
  const interpretations = [...plan.values()];
  // A spreadsheet shows August 2009 as 9-Aug, but no year is written as in "Aug 9".
  const mayHaveYear = ({ formats }: Interpretation): boolean =>
    [...formats]
      .map(notationOf)
      .every((one) => isDayAndName(one) && (one.date.isPadded || one.date.order === "dM"));
  const hasMoreDays =
    bitsIn(interpretations.map(({ days }) => days)) >
    bitsIn(interpretations.map(({ months }) => months));
  const isToldToBeDays = hasMoreDays && givesYear(tallies.settings);
  return (
    ((interpretations.every(mayHaveYear) && !isToldToBeDays) ||
      (hasTwoParts(plan) && monthsBeside(plan, tallies) > 0)) &&
    "The rows are read as a day and a month, and could as well be a month and a year."
  );
};

const century: Doubter = (plan, { settings }, wording) => {
  const interpretations = [...plan.values()].filter(({ guess }) => guess.date.yearDigits === 2);
  if (interpretations.length === 0) return false;
  const [first, last] = daysOf(interpretations);
  const isWide = last - first > 60 * YEAR_DAYS;
  const pivot = pivotOf(new Reading(settings));
  if (pivot === "past") return false;
  // A reference far from today moves the window, which may not have been meant.
  const byClock = usualPivot(new Reading({ ...settings, reference: undefined }));
  const isMoved = [first, last]
    .map(yearOf)
    .some((year) => yearAround(byClock, year % 100) !== year);
  if (!isWide && (settings.pivotYear !== undefined || !(isMoved || isFarAhead(last, settings))))
    return false;
  return `The years have two digits, and are read as ${yearOf(first)} to ${yearOf(last)}, in the window ${pivot - 50}-${pivot + 49}. If that is wrong, set ${wording.option("pivotYear")}.`;
};

const order: Doubter = (plan, { settings, byKey }) => {
  if (settings.dateOrder !== undefined) return false;
  const sides = DATE_ORDERS.map((other) => {
    const alternativeOf = (
      { guess }: Interpretation,
      { interpretations }: Tally,
    ): Interpretation | undefined =>
      interpretations.find(
        (interpretation) =>
          interpretation.guess.order === other && interpretation.guess.kind === guess.kind,
      );
    return {
      deciding: countWhere(
        plan,
        (interpretation, tally) =>
          !!interpretation.guess.order && !alternativeOf(interpretation, tally),
      ),
      open: countWhere(
        plan,
        (interpretation, tally) =>
          (alternativeOf(interpretation, tally) ?? interpretation).outcome !==
          interpretation.outcome,
      ),
    };
  });
  const side = sides.find(
    ({ deciding, open }) => deciding > 0 && deciding <= MOST_TYPOS && open >= GREAT_MANY,
  );
  if (side)
    return `The order of ${side.open} rows rests on ${side.deciding === 1 ? "one, which may be a typo" : "two, which may be typos"}.`;
  const { first, last, open } = sidesOfYear([...byKey.values()].filter(({ isSure }) => isSure));
  const isYearLast = [...plan.values()].every(
    ({ guess }) => guess.confidence !== Confidence.NeedsYearFirstRows,
  );
  return (
    first > 0 &&
    last === 0 &&
    open > 0 &&
    isYearLast &&
    "A stray row has its year first, which the others may have too."
  );
};

/** Three empty spans of 50 years part the few from the rest. */
const GAP = 3;

const outlier: Doubter = (plan) => {
  const interpretations = [...plan.values()];
  const groups = [0];
  let empty = 0;
  interpretations[0].ages.forEach((_, age) => {
    const rows = interpretations.reduce((sum, { ages }) => sum + ages[age], 0);
    if (rows > 0 && empty >= GAP) groups.push(0);
    groups[groups.length - 1] += rows;
    empty = rows > 0 ? 0 : empty + 1;
  });
  const most = Math.max(...groups);
  const few = groups.reduce((sum, rows) => sum + rows) - most;
  return (
    few > 0 &&
    few < most &&
    few <= Math.max(MOST_TYPOS, most / 20) &&
    `${few === 1 ? "One year lies" : `${few} years lie`} centuries from the rest, and may be mistyped.`
  );
};

const DOUBTERS: readonly (readonly [Doubt["code"], Doubter])[] = [
  ["numbers", numbers],
  ["month-year", monthYear],
  ["century", century],
  ["order", order],
  ["outlier", outlier],
];

export function doubtsAbout(plan: Plan, tallies: Tallies, wording: Wording): Doubt[] {
  return DOUBTERS.flatMap(([code, doubter]) => {
    const message = doubter(plan, tallies, wording);
    return message ? { code, message } : [];
  });
}
