// What the other rows of a column say against reading it in some way.

import { has, Has } from "../../../core/gregorian/field-set";
import { Confidence } from "../guess";
import type { Interpretation } from "./interpretation";
import { MOST_TYPOS, NEARLY_ALL, type Plan, rowCount } from "./plan";
import type { Tallies, Tally } from "./tally";

/** Almost any ten digits are some Unix time, so hardly one may fail to be. */
const NEARLY_ALL_COUNTS = 0.98;

/** How many of the plan's rows have an interpretation that passes the test. */
export function countWhere(
  plan: Plan,
  test: (interpretation: Interpretation, tally: Tally) => boolean,
): number {
  return rowCount(
    [...plan]
      .filter(([tally, interpretation]) => test(interpretation, tally))
      .map(([tally]) => tally),
  );
}

export function isAllNumbers(plan: Plan): boolean {
  return [...plan.keys()].every(({ isNumber }) => isNumber);
}

/** Whether the rows have only two parts, as `2005-06`, `3/4` and `15-Jan` have. Much else looks like that. */
export function hasTwoParts(plan: Plan): boolean {
  return [...plan.values()].every(
    ({ guess }) => guess.kind !== "whole" && !has(guess.fields, Has.Time | Has.Weekday),
  );
}

/** How many stray rows have the shape of the plan's, but values that no date has. */
export function lookalikesOf(plan: Plan, { lookalikes }: Tallies): number {
  const basePatterns = new Set([...plan.values()].map(({ basePattern }) => basePattern));
  return [...basePatterns].reduce(
    (sum, basePattern) => sum + (lookalikes.get(basePattern) ?? 0),
    0,
  );
}

/** Whether every row is like `2005-06`, over several years. */
export function areSeasons(plan: Plan): boolean {
  const interpretations = [...plan.values()];
  const isSeason = ({ guess, isAlwaysSeason }: Interpretation): boolean =>
    isAlwaysSeason && guess.date.order === "yM" && !guess.date.hasNamedMonth && guess.hasOnlySigns;
  return (
    interpretations.every(isSeason) &&
    interpretations.some(({ firstDay, lastDay }) => lastDay > firstDay)
  );
}

/** How many rows beside a plan of days and months can only be a month and a year, as `Sep-63` is. */
export function monthsBeside(plan: Plan, { byKey }: Tallies): number {
  const isShortMonth = ({ guess }: Interpretation): boolean =>
    guess.kind === "month" && guess.confidence !== Confidence.Sure;
  if (![...plan.values()].every(({ guess }) => guess.kind === "yearless")) return 0;
  return rowCount(
    [...byKey.values()].filter(({ interpretations }) => interpretations.every(isShortMonth)),
  );
}

function areOtherNumbers(plan: Plan, { byKey, numbers }: Tallies): boolean {
  const interpretations = [...plan.values()];
  const all = numbers + rowCount([...byKey.values()].filter(({ isNumber }) => isNumber));
  if (interpretations[0].guess.kind === "count") {
    const late = interpretations.reduce((sum, interpretation) => sum + interpretation.late, 0);
    return rowCount(plan.keys()) - late < all * NEARLY_ALL_COUNTS;
  }
  const inOneFormat = interpretations.map(({ basePattern }) =>
    countWhere(plan, (interpretation) => interpretation.basePattern === basePattern),
  );
  return Math.max(...inOneFormat) < all * NEARLY_ALL;
}

/** Why the rows are no dates, though the plan reads many of them. */
export function objectionTo(plan: Plan, tallies: Tallies): string | undefined {
  const read = rowCount(plan.keys());
  const lookalikes = lookalikesOf(plan, tallies);
  if (areSeasons(plan) && lookalikes > 0) return "the rows are seasons, such as 2005-06";
  if (isAllNumbers(plan))
    return areOtherNumbers(plan, tallies)
      ? "the rows are numbers, and too many of them are no likely date"
      : undefined;
  if (!hasTwoParts(plan)) return undefined;
  if (monthsBeside(plan, tallies) > read * (1 - NEARLY_ALL_COUNTS))
    return "some rows are a month and a year, so the others are no days";
  return read < (read + lookalikes) * NEARLY_ALL
    ? "too many rows of the same shape are no dates"
    : undefined;
}

/** Whether times such as `01:12:2` were cut off, as they were if the column pads its numbers. */
export function hasCutOffRows(all: readonly Tally[]): boolean {
  const short = all.filter(({ endsShort }) => endsShort);
  const has = (form: RegExp): boolean =>
    all.some(({ rows }) => rows.first.some(({ text }) => form.test(text.trim())));
  if (short.length === 0 || short.length === all.length) return false;
  return has(/:0\d$/) || (rowCount(short) <= MOST_TYPOS && has(/(?:^|[ T:])0\d:/));
}
