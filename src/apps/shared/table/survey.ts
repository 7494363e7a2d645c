// Infers the format of every column of a table, and tells which of them are dates to be rewritten.

import { IN_CODE, type Wording } from "../../../core/engine/layouts/mend";
import { settingsOf } from "../../../core/engine/read";
import type { ParseOptions } from "../../../core/engine/settings/options";
import type { Settings } from "../../../core/engine/settings/settings";
import { explanationOf, monthAndYearOfColumn } from "../../../parts/auto/columns/explain";
import { familyOf } from "../../../parts/auto/columns/families";
import type { ColumnFormat, FormatInference } from "../../../parts/auto/columns/inference";
import { Tallies } from "../../../parts/auto/columns/tally";
import { verdictOn } from "../../../parts/auto/columns/verdict";
import { areCodes } from "./names";

/** A column that has had so many cells and no date among them is not looked at any more. */
const ENOUGH_TO_GIVE_UP = 10_000;
const MOST_COLUMNS = 4096;

export interface SurveyedColumn {
  /** From 0. */
  readonly index: number;
  readonly inference: FormatInference;
  /** The index of the column that has settled its order. */
  readonly settledBy?: number;
  /** Whether its name and its cells are those of versions, ids or other codes. */
  readonly isOfCodes: boolean;
}

/** The day, month and year of a pattern that has them as numbers, as in `d/M/yyyy`. */
function datePartOf(format: ColumnFormat): string | undefined {
  const parts = new Set(
    [format]
      .flat()
      .map(
        (one) =>
          /(?<!M)(?:[dM]|y+)(?:\W*(?:[dM]|y+)){1,2}(?!M)/.exec(
            familyOf(one).replace(/MMM/, "_"),
          )?.[0],
      ),
  );
  return parts.size === 1 ? [...parts][0] : undefined;
}

/** The date parts that a column's own rows leave possible, if they rule any out. */
function partsLeft(inference: FormatInference): (string | undefined)[] {
  if (inference.status === "ambiguous") return inference.candidates.map(datePartOf);
  if (inference.status !== "found") return [];
  return explanationOf(inference, IN_CODE).isSettledByRows ? [datePartOf(inference.format)] : [];
}

function shapeOfPart(part: string | undefined): string | undefined {
  return part?.replace(/yyyy/, "Y").replace(/yy|[dM]/g, "n");
}

function formatsIn(inference: FormatInference): string[] {
  if (inference.status === "none") return [];
  return (inference.status === "found" ? [inference.format] : inference.candidates).flat();
}

export const CODES = "its name says that it holds codes, and not dates";

export class TableSurvey {
  private readonly settings: Settings;
  private readonly wanted: readonly number[] | undefined;
  private readonly tallies: Tallies[] = [];

  /** With `wanted`, only those columns are sure to be looked at to the end. */
  constructor(options: ParseOptions, wanted?: readonly number[]) {
    this.settings = settingsOf(undefined, options);
    this.wanted = wanted;
  }

  /** Whether cells of this column are still to be added. */
  looksAt(column: number): boolean {
    if (column >= MOST_COLUMNS) return false;
    const { strays, missing, byKey } = (this.tallies[column] ??= new Tallies(this.settings));
    return (
      byKey.size > 0 ||
      strays.count - missing < ENOUGH_TO_GIVE_UP ||
      !!this.wanted?.includes(column)
    );
  }

  add(column: number, cell: string, line: number): void {
    this.tallies[column].add(cell, line - 1);
  }

  /** Columns of one shape settle each other's order. */
  result(names: readonly string[]): SurveyedColumn[] {
    const own = Array.from(this.tallies, (tallies) =>
      verdictOn(tallies ?? new Tallies(this.settings)),
    );
    const codes = own.map((inference, index) => areCodes(names[index], formatsIn(inference)));
    const parts = own.map((inference, index) =>
      codes[index] && !this.wanted?.includes(index) ? [] : partsLeft(inference),
    );
    return own.map((inference, index) => {
      const isOfCodes = codes[index];
      if (inference.status !== "ambiguous") return { index, inference, isOfCodes };
      const shapes = parts[index].map(shapeOfPart);
      const alike = [...parts.keys()].filter(
        (other) =>
          other !== index &&
          parts[other].some((part) => part && shapes.includes(shapeOfPart(part))),
      );
      const prefers = (format: ColumnFormat): boolean =>
        alike.every((other) => parts[other].includes(datePartOf(format)));
      if (inference.candidates.filter(prefers).length !== 1) return { index, inference, isOfCodes };
      const settledBy = alike.sort((a, b) => parts[a].length - parts[b].length)[0];
      return {
        index,
        inference: verdictOn(this.tallies[index], { prefers }),
        settledBy,
        isOfCodes,
      };
    });
  }
}

/** Why a column is not rewritten unless it is asked for. */
export function whyLeft(
  { inference, isOfCodes }: SurveyedColumn,
  { defaultYear }: ParseOptions,
  wording: Wording,
): string | undefined {
  if (inference.status === "none") return "it holds no dates";

  if (inference.type === "LocalTime") return "it holds times of day alone";
  if (inference.doubts.some(({ code }) => code === "numbers")) return "it may be mere numbers";
  const formats = inference.status === "found" ? [] : inference.candidates.flat();
  if (formats.some((format) => format.startsWith("unix"))) return "it may be mere numbers";
  if (isOfCodes) return CODES;
  const month = defaultYear === undefined && monthAndYearOfColumn(inference);
  if (month) return `it may be months and years, for which there is ${wording.format(month)}`;
  const mayLackYear = inference.lacksYear || formats.some((format) => !/y|iso|auto/.test(format));
  return mayLackYear && defaultYear === undefined
    ? `it has no year, which ${wording.option("defaultYear")} would give it`
    : undefined;
}
