// From the tallies of a column to the ways of reading all of it.

import { plainestOf } from "../../../core/engine/layouts/pattern/merge";
import type { DateOrder } from "../../../core/engine/settings/options";
import { DATE_ORDERS } from "../../../core/engine/settings/settings";
import { Confidence, type DateKind } from "../guess";
import type { Interpretation } from "./interpretation";
import type { Row } from "./rows";
import type { Tally } from "./tally";

/** One interpretation for each tally that is read. */
export type Plan = ReadonlyMap<Tally, Interpretation>;

/** A row that allows only some orders of day, month and year. */
export interface Evidence {
  readonly row: Row;
  readonly orders: readonly DateOrder[];
}

export interface Survey {
  /** Those that give different dates, likeliest first. In a conflict, one for each side. */
  readonly plans: readonly Plan[];
  /** The tallies whose rows are dates. */
  readonly tallies: readonly Tally[];
  readonly isConflict: boolean;
  /** The rows that ruled orders out, or the two that conflict. */
  readonly evidence: readonly Evidence[];
}

const KINDS: readonly DateKind[] = ["whole", "yearless", "month", "none", "count"];
/** A column of packed digits with a few typos is not thereby one of Unix times. */
export const NEARLY_ALL = 0.9;
/** So many rows that go against all the others may be typos. */
export const MOST_TYPOS = 2;

export function rowCount(tallies: Iterable<Tally>): number {
  return [...tallies].reduce((sum, { rows }) => sum + rows.count, 0);
}

/** The rows that show the year to be first, as `99-Dec-31` does, and those that show it to be last. */
export function sidesOfYear(all: readonly Tally[]): { first: number; last: number; open: number } {
  const isFirst = ({ guess }: Interpretation): boolean =>
    guess.confidence === Confidence.NeedsYearFirstRows;
  const open = all.filter(
    ({ interpretations }) => interpretations.some(isFirst) && !interpretations.every(isFirst),
  );
  const openPatterns = open.flatMap(({ interpretations }) =>
    interpretations.map(({ basePattern }) => basePattern),
  );
  const last = all.filter(
    ({ interpretations }) =>
      !interpretations.some(isFirst) &&
      interpretations.some(({ basePattern }) => openPatterns.includes(basePattern)),
  );
  return {
    first: rowCount(all.filter(({ interpretations }) => interpretations.every(isFirst))),
    last: rowCount(last),
    open: rowCount(open),
  };
}

/** The interpretations of each tally that has some of this kind. */
function interpretationsOfKind(
  all: readonly Tally[],
  kind: DateKind,
): Map<Tally, Interpretation[]> {
  const { first, last, open } = sidesOfYear(all);
  // One typo such as 32-Jan-23 must not turn a whole column round.
  const isYearFirst = first > last && (first > MOST_TYPOS || first * 10 > open);
  const onItsSide = (interpretations: readonly Interpretation[]): readonly Interpretation[] => {
    const own = interpretations.filter(
      ({ guess }) => (guess.confidence === Confidence.NeedsYearFirstRows) === isYearFirst,
    );
    return isYearFirst && own.length === 0 && last === 0 ? interpretations : own;
  };
  const isSure = ({ guess }: Interpretation): boolean =>
    guess.confidence !== Confidence.NeedsSurerRows;
  const backed = new Set(
    all.flatMap(({ interpretations }) =>
      interpretations.filter(isSure).map(({ basePattern }) => basePattern),
    ),
  );
  const entries = all.map((tally): [Tally, Interpretation[]] => {
    const interpretations = onItsSide(tally.interpretations).filter(
      ({ guess, basePattern }) => guess.kind === kind && backed.has(basePattern),
    );
    // 1012024 among rows such as 10142024 has lost a zero, whatever else it could be.
    return [
      tally,
      interpretations.every(isSure)
        ? interpretations
        : interpretations.filter((interpretation) => !isSure(interpretation)),
    ];
  });
  return new Map(entries.filter(([, interpretations]) => interpretations.length > 0));
}

/** Packed digits show their order only by their values, so `yyyyMMdd` has one like any other. */
function orderOf({ guess }: Interpretation): DateOrder | undefined {
  return guess.order ?? (guess.separator === "packed" ? "YMD" : undefined);
}

function allows(interpretation: Interpretation, order: DateOrder): boolean {
  return (orderOf(interpretation) ?? order) === order;
}

function ordersOf(interpretations: readonly Interpretation[]): DateOrder[] {
  return DATE_ORDERS.filter((order) =>
    interpretations.some((interpretation) => allows(interpretation, order)),
  );
}

/** Goes through the rows in their order, and keeps those that rule something out. */
function narrow(all: readonly Evidence[]): { left: readonly DateOrder[]; deciding: Evidence[] } {
  let left = DATE_ORDERS;
  const deciding = [...all]
    .sort((a, b) => a.row.index - b.row.index)
    .filter(({ orders }) => {
      const before = left.length;
      left = left.filter((order) => orders.includes(order));
      return left.length < before;
    });
  return { left, deciding };
}

/** Interpretations in one order can still differ, as in which half of `15.09.37 at 200132` is the time. */
function plansAmong(entries: readonly (readonly [Tally, readonly Interpretation[]])[]): Plan[] {
  const basePatternOfOne = ({ basePattern }: Interpretation): string => basePattern;
  const alternatives = entries.flatMap(([, interpretations]) =>
    interpretations.length > 1 ? interpretations.map(basePatternOfOne) : [],
  );
  const plans = (alternatives.length > 0 ? [...new Set(alternatives)].sort() : [""]).map(
    (basePattern): Plan => {
      const choose = (interpretations: readonly Interpretation[]): Interpretation =>
        interpretations.find(
          (interpretation) => basePatternOfOne(interpretation) === basePattern,
        ) ?? interpretations[0];
      return new Map(entries.map(([tally, interpretations]) => [tally, choose(interpretations)]));
    },
  );
  // The rows that fit only one of the alternatives settle it for the others.
  const sizes = plans.map((plan) => new Set([...plan.values()].map(basePatternOfOne)).size);
  return plans.filter((_, index) => sizes[index] === Math.min(...sizes));
}

function surveyOfKind(interpretationsOf: ReadonlyMap<Tally, readonly Interpretation[]>): Survey {
  // Rows with other separators may come from another source, and settle nothing for these.
  const separatorOf = (interpretations: readonly Interpretation[]): string | undefined =>
    interpretations.find(orderOf)?.guess.separator;
  const separators = [...new Set([...interpretationsOf.values()].map(separatorOf))].filter(
    (separator) => separator !== undefined,
  );
  const groups = separators.map((separator) =>
    narrow(
      [...interpretationsOf]
        .filter(([, interpretations]) => separatorOf(interpretations) === separator)
        .map(([{ rows }, interpretations]) => ({
          row: rows.first[0],
          orders: ordersOf(interpretations),
        })),
    ),
  );
  const clash = groups.find(({ left }) => left.length === 0)?.deciding.slice(-2);

  const all = DATE_ORDERS.flatMap((wanted) => {
    const entries = [...interpretationsOf].flatMap(([tally, interpretations]) => {
      const left = groups[separators.indexOf(separatorOf(interpretations)!)]?.left ?? DATE_ORDERS;
      const order = clash || left.includes(wanted) ? wanted : left[0];
      const fitting = interpretations.filter((interpretation) => allows(interpretation, order));
      return fitting.length > 0 ? [[tally, fitting] as const] : [];
    });
    return plansAmong(entries);
  });
  const isPartOf = (a: Plan, b: Plan): boolean =>
    a.size < b.size && [...a.keys()].every((tally) => b.has(tally));
  const plans = all.filter((plan) => !all.some((other) => isPartOf(plan, other)));
  const evidence = clash ?? groups.flatMap(({ deciding }) => deciding);
  return {
    plans,
    tallies: [...interpretationsOf.keys()],
    isConflict: clash !== undefined,
    evidence,
  };
}

/** Less is likelier: dates that lie close together, or that are the first of each month. */
function spreadOf(plan: Plan): number {
  const interpretations = [...plan.values()];
  const days =
    Math.max(...interpretations.map(({ lastDay }) => lastDay)) -
    Math.min(...interpretations.map(({ firstDay }) => firstDay));
  return days > 366 && interpretations.every(({ isAlwaysFirstOfMonth }) => isAlwaysFirstOfMonth)
    ? 0
    : days;
}

function agree(a: Plan, b: Plan): boolean {
  return (
    a.size === b.size &&
    [...a].every(([tally, interpretation]) => b.get(tally)?.outcome === interpretation.outcome)
  );
}

/** Nothing here but the evidence depends on the order in which the rows came. */
export function surveyOf(all: readonly Tally[]): Survey {
  const kinds = KINDS.map((kind) => interpretationsOfKind(all, kind));
  const best = kinds.reduce((a, b) => (rowCount(b.keys()) > rowCount(a.keys()) ? b : a));
  const least = rowCount(best.keys()) * (best === kinds.at(-1) ? NEARLY_ALL : 1);
  const alternatives = kinds.filter(
    (kind) => rowCount(kind.keys()) >= least && [...kind.keys()].some((tally) => best.has(tally)),
  );
  const surveys = alternatives.map(surveyOfKind);
  const sound = surveys.filter(({ isConflict }) => !isConflict);
  const kept = sound.length > 0 ? sound : surveys;
  const plans = kept.flatMap((survey) => survey.plans);
  return {
    plans: plans
      .filter((plan, index) => plans.findIndex((other) => agree(plan, other)) === index)
      .sort((a, b) => spreadOf(a) - spreadOf(b)),
    tallies: [...best.keys()],
    isConflict: sound.length < kept.length,
    evidence: kept[0]?.evidence ?? [],
  };
}

/** For a log, in which one program may write a year, another none, and a third a Unix time. */
export function surveyOfAnyKinds(all: readonly Tally[]): Survey {
  // `1710050401` also fits `yyMMddHHmm`, and another program's dates must not tip it that way.
  const written = all.filter(({ interpretations }) =>
    interpretations.every(({ guess }) => guess.kind !== "count"),
  );
  const survey = surveyOf(written.length > 0 ? written : all);
  const isDated = ({ interpretations }: Tally): boolean =>
    interpretations.every(({ guess }) => guess.kind !== "none");
  const rest = all.filter((tally) => !survey.tallies.includes(tally) && isDated(tally));
  if (rest.length === 0 || rest.length === all.length || !survey.tallies.every(isDated))
    return survey;
  const others = surveyOfAnyKinds(rest);
  // A few lines that stay open are strays, and do not hold up the others.
  const areFew = rowCount(rest) < rowCount(survey.tallies);
  if (others.plans.length === 0 || others.isConflict || (others.plans.length > 1 && areFew))
    return survey;
  return {
    ...survey,
    plans: survey.plans.flatMap((plan) =>
      others.plans.map((other) => new Map([...plan, ...other])),
    ),
    tallies: [...survey.tallies, ...others.tallies],
  };
}

/** The plainest pattern that reads a plan's rows, or else a name, or else an array. */
export function formatOf(plan: Plan): string | string[] {
  const basePatterns = new Map<string, string[]>();
  for (const { basePattern, formats } of plan.values()) {
    basePatterns.set(basePattern, [...(basePatterns.get(basePattern) ?? []), ...formats]);
  }
  const guesses = [...plan.values()].map(({ guess }) => guess);
  // Two units of Unix time would each read every row.
  if (
    guesses.some(({ kind, isForeign }) => isForeign || (kind === "count" && basePatterns.size > 1))
  )
    return "auto";
  const formats = [...basePatterns.values()].map(plainestOf).sort();
  if (formats.length === 1) return formats[0];
  // The format "iso" would take 1403-02-20 for a Gregorian date.
  return [...plan].every(([{ isIso }, { isConverted }]) => isIso && !isConverted) ? "iso" : formats;
}
