// Infers the format of every column of a table, and tells which of them are dates to be rewritten.

import { IN_CODE, type Wording } from "../../../core/engine/layouts/mend";
import { isUnixName } from "../../../core/engine/layouts/name";
import { settingsOf } from "../../../core/engine/read";
import type { ParseOptions } from "../../../core/engine/settings/options";
import { givesYear, type Settings } from "../../../core/engine/settings/settings";
import { has, Has } from "../../../core/gregorian/field-set";
import { explanationOf, monthAndYearOfColumn } from "../../../parts/auto/columns/explain";
import type { ColumnFormat, FormatInference } from "../../../parts/auto/columns/inference";
import { Tallies } from "../../../parts/auto/columns/tally";
import { verdictOn } from "../../../parts/auto/columns/verdict";
import { notationOf } from "../../../parts/auto/notation";
import { areCodes, isLikeVersions, orderNamed, saysDate } from "./names";

/** A column that has had so many cells and no date among them is not looked at any more. */
const ENOUGH_TO_GIVE_UP = 10_000;
const MOST_COLUMNS = 4096;

export interface SurveyedColumn {
  /** From 0. */
  readonly index: number;
  readonly inference: FormatInference;
  /** The index of the column that has settled its order, which is its own if its name has. */
  readonly settledBy?: number | undefined;
  /** Why it may hold versions, ids or other codes, if it may. */
  readonly whyCodes: string | undefined;
}

/** How a column writes the day, month and year, if they are numbers. */
interface NumericDate {
  /** What it looks like whichever of the short numbers is which, as `n/n/Y`. */
  readonly look: string;
  readonly order: string;
}

function numericDateOf(format: ColumnFormat): NumericDate | undefined {
  const all = [format].flat().map((one) => {
    const { order, gaps, yearDigits, hasNamedMonth } = notationOf(one).date;
    const numbers = [...order].map((letter) => (letter === "y" && yearDigits === 4 ? "Y" : "n"));
    const look = numbers.map((number, index) => number + (gaps[index] ?? "")).join("");
    return hasNamedMonth || order.length < 2 ? undefined : { look, order };
  });
  return all.every((one) => isSame(one, all[0])) ? all[0] : undefined;
}

function isSame(a: NumericDate | undefined, b: NumericDate | undefined): boolean {
  return a?.look === b?.look && a?.order === b?.order;
}

/** The dates that a column's own rows leave possible, if they rule any out. */
function datesLeft(inference: FormatInference, isNamed: boolean): (NumericDate | undefined)[] {
  if (inference.status === "ambiguous") return inference.candidates.map(numericDateOf);
  if (inference.status !== "found") return [];
  return isNamed || explanationOf(inference, IN_CODE).isSettledByRows
    ? [numericDateOf(inference.format)]
    : [];
}

function formatsIn(inference: FormatInference): string[] {
  if (inference.status === "none") return [];
  return (inference.status === "found" ? [inference.format] : inference.candidates).flat();
}

export const CODES = "its name says that it holds codes, and not dates";

export class TableSurvey {
  private readonly settings: Settings;
  private readonly wanted: readonly number[];
  private readonly ordered: ReadonlySet<number>;
  private readonly tallies: Tallies[] = [];

  /** Only the `wanted` columns are sure to be looked at to the end. Some columns may have options with an order of their own. */
  constructor(
    options: ParseOptions,
    wanted: readonly number[],
    own: ReadonlyMap<number, ParseOptions>,
  ) {
    this.settings = settingsOf(undefined, options);
    this.wanted = wanted;
    this.ordered = new Set(own.keys());
    for (const [column, given] of own)
      this.tallies[column] = new Tallies(settingsOf(undefined, given));
  }

  /** Whether cells of this column are still to be added. */
  looksAt(column: number): boolean {
    if (column >= MOST_COLUMNS) return false;
    const { strays, missing, byKey } = (this.tallies[column] ??= new Tallies(this.settings));
    return (
      byKey.size > 0 || strays.count - missing < ENOUGH_TO_GIVE_UP || this.wanted.includes(column)
    );
  }

  add(column: number, cell: string, line: number): void {
    this.tallies[column].add(cell, line - 1);
  }

  /** A column's name may settle its order, and columns of one shape settle each other's. */
  result(names: readonly string[]): SurveyedColumn[] {
    const own = Array.from(this.tallies, (_, index) => this.onItsOwn(index, names[index]));
    const dates = own.map(({ index, inference, whyCodes, settledBy }) =>
      whyCodes && !this.wanted.includes(index)
        ? []
        : datesLeft(inference, settledBy === index || this.ordered.has(index)),
    );
    // Of a thousand columns that leave the same dates, one can speak for all.
    const speakers = [
      ...new Map(
        [...dates.entries()].reverse().map(([index, some]) => [JSON.stringify(some), index]),
      ).values(),
    ];
    return own.map((column) => {
      const { index, inference } = column;
      if (inference.status !== "ambiguous") return column;
      const shapes = dates[index].map((date) => date?.look);
      const alike = speakers.filter((other) =>
        dates[other].some((date) => date && shapes.includes(date.look)),
      );
      const prefers = (format: ColumnFormat): boolean =>
        alike.every((other) => dates[other].some((date) => isSame(date, numericDateOf(format))));
      if (inference.candidates.filter(prefers).length !== 1) return column;
      const [settledBy] = alike.sort((a, b) => dates[a].length - dates[b].length || a - b);
      return { ...column, inference: verdictOn(this.tallies[index], { prefers }), settledBy };
    });
  }

  private onItsOwn(index: number, name: string | undefined): SurveyedColumn {
    const tallies = this.tallies[index] ?? new Tallies(this.settings);
    const inference = verdictOn(tallies);
    const formats = formatsIn(inference);
    const order = orderNamed(name ?? "");
    const mayBeVersions =
      formats.length > 0 &&
      formats.every(isLikeVersions) &&
      !tallies.settings.dateOrder &&
      !order &&
      !saysDate(name ?? "");
    const whyCodes = areCodes(name, formats)
      ? CODES
      : mayBeVersions
        ? "it may be versions, such as 1.2.10"
        : undefined;
    const prefers = (format: ColumnFormat): boolean => numericDateOf(format)?.order === order;
    return order &&
      inference.status === "ambiguous" &&
      inference.candidates.filter(prefers).length === 1
      ? { index, inference: verdictOn(tallies, { prefers }), settledBy: index, whyCodes }
      : { index, inference, whyCodes };
  }
}

/** Why a column is not rewritten unless it is asked for. */
export function whyLeft(
  { inference, whyCodes }: SurveyedColumn,
  options: ParseOptions,
  wording: Wording,
): string | undefined {
  if (inference.status === "none") return "it holds no dates";

  if (inference.type === "LocalTime") return "it holds times of day alone";
  if (inference.doubts.some(({ code }) => code === "numbers")) return "it may be mere numbers";
  const formats = inference.status === "found" ? [] : inference.candidates.flat();
  if (formats.some(isUnixName)) return "it may be mere numbers";
  if (whyCodes) return whyCodes;
  const month = !givesYear(options) && monthAndYearOfColumn(inference);
  if (month) return `it may be months and years, for which there is ${wording.format(month)}`;
  const mayLackYear =
    inference.lacksYear || formats.some((format) => !has(notationOf(format).fields, Has.AnyYear));
  return mayLackYear && !givesYear(options)
    ? `it has no year, which ${wording.option("defaultYear")} would give it`
    : undefined;
}
