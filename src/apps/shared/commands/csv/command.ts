// `implicit-time csv`: the same table, with its dates rewritten.

import { quote } from "../../../../core/util/quote";
import { type ByteSource, MalformedInput, TextFile } from "../../file/text-file";
import type { SurveyedColumn } from "../../table/survey";
import { Exit, type Output, writeJson } from "../output";
import { printerFor } from "../print";
import { openReport } from "../report";
import type { Request } from "../request";
import { differenceAt } from "../wording";
import { type Choice, choose } from "./choose";
import { rewrite } from "./rewrite";
import { Table } from "./table";

/** The separator and the header are judged by so much. */
const SAMPLE_BYTES = 262_144;
const JSON_START = /^\s*(?:\[\s*)*\{\s*"[^"\n]*"\s*:|^\s*\[\s*\[?\s*"[^\n]*(?:[,\]]\s*\n|\]\s*$)/;

/** The first cell of an open column that its formats read differently. */
function exampleOf(
  table: Table,
  { index, inference }: SurveyedColumn,
  { options }: Request,
): string[] {
  for (const { cells, line } of table.sample()) {
    const difference = differenceAt(table.dateTextOf(cells, index).trim(), inference, options);
    if (difference) return [`In that order, line ${line}, ${difference}.`];
  }
  return [];
}

function reportLines(
  table: Table,
  { chosen, open, left, joinable }: Choice,
  request: Request,
): string[] {
  const lines = open.flatMap((column) => {
    const [first, ...rest] = [
      ...openReport(column.inference).lines,
      ...exampleOf(table, column, request),
    ];
    return [`${table.titleOf(column.index)}: ${first}`, ...rest.map((line) => `  ${line}`)];
  });
  const suggestions = joinable.map(
    (join) =>
      `To make one column of the parts of a date, give --join ${/^[\w,]+$/.test(join) ? join : quote(join)}.`,
  );
  if (open.length > 0) return [...lines, "Nothing was written."];
  for (const { index, report, settledBy } of chosen) {
    lines.push(...report.lines(table.titleOf(index), "cell"));
    if (settledBy !== undefined)
      lines.push(
        settledBy === index
          ? "  Its order is the one that its name gives."
          : `  Its order is that of column ${table.labelOf(settledBy)}.`,
      );
  }
  lines.push(
    ...left.map(
      ({ index, reason }) =>
        `${table.titleOf(index)}${table.names[index] ? "," : ""} is left as it is: ${reason}.`,
    ),
  );
  if (chosen.length === 0)
    lines.push(
      `${left.length > 0 ? "No column was rewritten" : "No column holds dates"}. Choose one with --column, or give the separator with --delimiter.`,
    );
  else if (left.length > 0)
    lines.push("To rewrite such a column all the same, choose the columns with --column.");
  return [...lines, ...suggestions];
}

function reportData(table: Table, { chosen, open, left, joinable }: Choice): object {
  const { file, structure, names } = table;
  const about = (index: number): object => {
    const join = table.joinAt(index);
    return {
      column: index + 1,
      name: join?.name ?? names[index] ?? null,
      joined: join?.indexes.map((each) => each + 1),
    };
  };
  const columns = [
    ...chosen.map(({ index, report }) => [index, report.toJSON()] as const),
    ...open.map(({ index, inference }) => [index, openReport(inference).data] as const),
  ];
  return {
    encoding: file.encoding.name,
    delimiter: structure.delimiter === "\0" ? null : file.encoding.textOf(structure.delimiter),
    hasHeader: structure.header !== undefined,
    columns: columns
      .sort(([a], [b]) => a - b)
      .map(([index, data]) => ({ ...about(index), ...data })),
    left: left.map(({ index, reason }) => ({ ...about(index), reason })),
    joinable,
  };
}

export interface ConvertedTable {
  readonly exit: Exit;
  /** An empty file has neither. */
  readonly table?: Table;
  readonly choice?: Choice;
}

export async function csv(
  [source]: readonly ByteSource[],
  request: Request,
  output: Output,
): Promise<ConvertedTable> {
  printerFor(request);
  const file = await TextFile.open(source, !request.formats || !request.columns, SAMPLE_BYTES);
  if (file.sample === "" && !request.json) {
    await output.write(file.encoding.bytesOfRaw(file.mark));
    return { exit: Exit.AllRead };
  }
  if (request.delimiter === undefined && JSON_START.test(file.sample))
    throw new MalformedInput(
      `${source.name} is JSON, not a table. For a log with an object on each line, use implicit-time log.`,
    );
  const table = new Table(file, request, output);
  const choice = await choose(table, request);
  const { chosen, open } = choice;
  if (open.length === 0 || request.json) await rewrite(table, chosen, request);
  if (request.json) await writeJson(output, reportData(table, choice));
  else output.complain(reportLines(table, choice, request).join("\n"));
  const isAllRead =
    chosen.length > 0 &&
    open.length === 0 &&
    chosen.every(({ report }) => report.counts.stray === 0);
  return { exit: isAllRead ? Exit.AllRead : Exit.NotAllRead, table, choice };
}
