// What was pasted, as rows of dates: the lines themselves, a table's column, a log's timestamps,
// or the dates in prose.

import { IN_CODE } from "../../core/engine/layouts/mend";
import type { ParseOptions } from "../../core/engine/settings/options";
import { FormatInferrer, inferFormat } from "../../parts/auto/columns/infer";
import type { FormatInference } from "../../parts/auto/columns/inference";
import { findDates } from "../../parts/find/find-dates";
import { TimestampInferrer } from "../../parts/find/infer-timestamp";
import { ENTRY_IN, type WithStamps } from "../../parts/find/log/inference";
import { unquoted } from "../shared/cells";
import { linesOfText } from "../shared/file/lines";
import { kindOfText, type TextKind } from "../shared/kind";
import { RowCutter } from "../shared/table/rows";
import { isDataRow, structureOfTable } from "../shared/table/structure";
import { TableSurvey, whyLeft } from "../shared/table/survey";
import { forEach, type Work } from "./slices";
import type { State } from "./state";

export interface TableColumn {
  /** From 1. */
  readonly number: number;
  readonly name: string | undefined;
  /** Why the command would leave it as it is. */
  readonly whyLeft: string | undefined;
}

export interface Pasted {
  readonly kind: TextKind;
  readonly rows: readonly string[];
  /** With a default year, if the rows need one and the form has none. */
  readonly options: ParseOptions;
  readonly inference: FormatInference;
  /** Of a table, the columns that hold dates, and the one that is shown. */
  readonly columns: readonly TableColumn[];
  readonly chosen?: TableColumn;
  /** Of a log or prose, the line that each row stands in, and where it starts in that. */
  readonly lines?: readonly string[];
  readonly starts?: readonly number[];
}

const CHUNK = 32_768;

function* ofColumn(text: string, options: ParseOptions): Work<Pasted> {
  const inferrer = new FormatInferrer(options);
  const rows = linesOfText(text);
  yield* forEach(rows, (line, index) => inferrer.add((rows[index] = unquoted(line))));
  return { kind: "column", rows, options, inference: inferrer.result(), columns: [] };
}

function* ofTable(text: string, options: ParseOptions, wanted: string): Work<Pasted> {
  const structure = structureOfTable(text.slice(0, CHUNK * 2), text.length > CHUNK * 2);
  const [cutter, survey] = [new RowCutter(structure.delimiter), new TableSurvey(options)];
  const table: (readonly string[])[] = [];
  for (let at = 0; at < text.length; at += CHUNK) {
    cutter.cut(text.slice(at, at + CHUNK), at + CHUNK >= text.length, (row) => {
      if (!isDataRow(row, structure)) return;
      const { cells } = row;
      table.push(cells);
      cells.forEach(
        (cell, column) =>
          survey.looksAt(column) && survey.add(column, unquoted(cell), table.length),
      );
    });
    yield;
  }
  const dated = survey
    .result(structure.names)
    .filter(({ inference }) => inference.status !== "none");
  if (dated.length === 0) return yield* ofColumn(text, options);
  const columns = dated.map(({ index, ...rest }) => ({
    number: index + 1,
    name: structure.names[index] || undefined,
    whyLeft: whyLeft({ index, ...rest }, { defaultYear: "recent" }, IN_CODE),
  }));
  const chosen =
    columns.find(({ number }) => String(number) === wanted) ??
    columns.find((column) => !column.whyLeft) ??
    columns[0];
  const rows = table.map((cells) => unquoted(cells[chosen.number - 1] ?? "").trim());
  return {
    kind: "table",
    rows,
    options,
    inference: dated[columns.indexOf(chosen)].inference,
    columns,
    chosen,
  };
}

function* ofLog(text: string, options: ParseOptions): Work<Pasted> {
  const inferrer = new TimestampInferrer(options);
  const lines = linesOfText(text);
  yield* forEach(lines, (line) => inferrer.add(line));
  const inference = inferrer.result();
  const [rows, starts]: [string[], number[]] = [[], []];
  const entryIn = (inference as FormatInference & WithStamps)[ENTRY_IN];
  let above: string | undefined;
  yield* forEach(lines, (line) => {
    const { stamp, text: row = "" } = entryIn(line, above) ?? {};
    if (stamp) above = line;
    rows.push(row);
    starts.push(stamp?.index ?? Math.max(0, line.indexOf(row)));
  });
  return { kind: "log", rows, options, inference, columns: [], lines, starts };
}

/** More of a line than this is not shown on either side of a date. */
const CONTEXT = 200;

function* ofProse(text: string, options: ParseOptions): Work<Pasted> {
  const [rows, lines, starts]: [string[], string[], number[]] = [[], [], []];
  yield* forEach(findDates(text, options), ({ index, text: row }) => {
    const before = text
      .slice(Math.max(0, index - CONTEXT), index)
      .split("\n")
      .at(-1)!;
    const [after] = text.slice(index + row.length, index + row.length + CONTEXT).split("\n");
    rows.push(row);
    lines.push(before + row + after);
    starts.push(before.length);
  });
  // Its dates have no one format, so each is read on its own.
  return { kind: "prose", rows, options, inference: inferFormat([]), columns: [], lines, starts };
}

let last: { text: string; key: string; pasted: Pasted } | undefined;

/** It is kept, so that typing a pattern does not cut and infer the text again. */
export function* pastedOf({ text, column }: State, options: ParseOptions): Work<Pasted> {
  const key = JSON.stringify([column, options]);
  if (last?.key === key && last.text === text) return last.pasted;
  const kind = kindOfText(text, options);
  const make = { column: ofColumn, table: ofTable, log: ofLog, prose: ofProse }[kind];
  yield;
  let pasted = yield* make(text, options, column);
  const { inference } = pasted;
  if (inference.status !== "none" && inference.lacksYear && options.defaultYear === undefined) {
    const withYear = { ...options, defaultYear: "recent" } as const;
    pasted =
      inference.status === "found"
        ? yield* make(text, withYear, column)
        : { ...pasted, options: withYear };
  }
  last = { text, key, pasted };
  return pasted;
}
