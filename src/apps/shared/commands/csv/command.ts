// `implicit-time csv`: the same table, with its dates rewritten.

import { isBlank } from "../../../../core/engine/scan";
import type { Span } from "../../../../parts/auto/draft";
import { type ByteSource, MalformedInput, TextFile } from "../../file/text-file";
import { closingQuote, RowCutter, type TableRow } from "../../table/rows";
import type { SurveyedColumn } from "../../table/survey";
import { Exit, type Output, writeJson } from "../output";
import { printerFor, reasonOfPrinting, zonerFor } from "../print";
import { openReport } from "../report";
import type { Request } from "../request";
import { differenceAt, strayInFlags } from "../wording";
import { type Choice, choose, type Chosen } from "./choose";
import { Table } from "./table";

/** The separator and the header are judged by so much. */
const SAMPLE_BYTES = 262_144;
const JSON_START = /^\s*(?:\[\s*)*\{\s*"[^"\n]*"\s*:|^\s*\[\s*\[?\s*"[^\n]*(?:[,\]]\s*\n|\]\s*$)/;

/** The text in place of a cell, which keeps its quotes and the space around its date. */
function rewritten(
  row: Readonly<TableRow>,
  index: number,
  printed: string,
  delimiter: string,
): [Span, string] {
  const [cell, start] = [row.cells[index], row.starts[index]];
  const isQuoted = row.text[start] === '"';
  const end = isQuoted ? closingQuote(row.text, start, cell) + 1 : start + cell.length;
  const needsQuotes = printed.includes(delimiter) || /["\r\n]/.test(printed);
  if (!isQuoted && !needsQuotes && !/^[ \t"]|[ \t\r]$/.test(cell)) return [[start, end], printed];
  const [, before, inner, after, lineEnd] = /^([ \t]*)(.*?)([ \t]*)(\r?)$/s.exec(cell)!;
  const escaped = printed.replaceAll('"', '""');
  if (isQuoted) return [[start, end], `"${before}${escaped}${after}${lineEnd}"`];
  const text = inner.startsWith('"')
    ? `${before}"${escaped}"${after}`
    : needsQuotes
      ? `"${before}${escaped}${after}"`
      : before + printed + after;
  return [[start, end], text + lineEnd];
}

async function rewrite(table: Table, chosen: readonly Chosen[], request: Request): Promise<void> {
  const { file, structure, output } = table;
  const [print, inResultZone] = [printerFor(request), zonerFor(request)];
  let raw = file.mark;
  let copied = 0;
  const take = (row: Readonly<TableRow>): void => {
    for (const { index, reader, report } of chosen) {
      const text = table.textOf(row.cells[index] ?? "");
      const value = text === "" ? null : reader.read(text);
      if (value === null) {
        if (isBlank(text)) report.counts.blank++;
        else
          report.noteStray(
            row.line,
            text.trim(),
            () => strayInFlags(text, reader, request.options) + file.hintFor(text),
          );
        continue;
      }
      try {
        const result = inResultZone(value);
        const [[start, end], cell] = rewritten(
          row,
          index,
          file.encoding.rawOf(print(result)),
          structure.delimiter,
        );
        raw += row.text.slice(copied, start) + cell;
        copied = end;
        report.note(result, text);
      } catch (error) {
        const reason = reasonOfPrinting(error);
        report.noteStray(row.line, text, () => reason);
      }
    }
  };
  for await (const text of table.rows("Rewriting", take)) {
    if (!request.json) await output.write(file.encoding.bytesOfRaw(raw + text.slice(copied)));
    [raw, copied] = ["", 0];
  }
}

/** The first cell of an open column that its formats read differently. */
function exampleOf(
  { structure, file }: Table,
  { index, inference }: SurveyedColumn,
  { options }: Request,
): string[] {
  const examples: string[] = [];
  new RowCutter(structure.delimiter).cut(file.sample, !file.isCutOff, (row) => {
    if (examples.length > 0 || row.index < structure.firstRow) return;
    const difference = differenceAt(
      file.encoding.textOf(row.cells[index] ?? "").trim(),
      inference,
      options,
    );
    if (difference) examples.push(`In that order, line ${row.line}, ${difference}.`);
  });
  return examples;
}

function reportLines(table: Table, { chosen, open, left }: Choice, request: Request): string[] {
  const lines = open.flatMap((column) => {
    const [first, ...rest] = [
      ...openReport(column.inference).lines,
      ...exampleOf(table, column, request),
    ];
    return [`${table.titleOf(column.index)}: ${first}`, ...rest.map((line) => `  ${line}`)];
  });
  if (open.length > 0) return [...lines, "Nothing was written."];
  for (const { index, report, settledBy } of chosen) {
    lines.push(...report.lines(table.titleOf(index), "cell"));
    if (settledBy !== undefined)
      lines.push(`  Its order is that of column ${table.labelOf(settledBy)}.`);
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
  return lines;
}

function reportData({ file, structure, names }: Table, { chosen, open, left }: Choice): object {
  const about = (index: number): object => ({ column: index + 1, name: names[index] ?? null });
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
  };
}

export async function csv(
  [source]: readonly ByteSource[],
  request: Request,
  output: Output,
): Promise<Exit> {
  printerFor(request);
  const file = await TextFile.open(source, !request.formats || !request.columns, SAMPLE_BYTES);
  if (file.sample === "" && !request.json) {
    await output.write(file.encoding.bytesOfRaw(file.mark));
    return Exit.AllRead;
  }
  if (request.delimiter === undefined && JSON_START.test(file.sample))
    throw new MalformedInput(
      `${source.name} is JSON, not a table. For a log with an object on each line, use implicit-time log.`,
    );
  const table = new Table(file, request.delimiter, output);
  const choice = await choose(table, request);
  const { chosen, open } = choice;
  if (open.length === 0 || request.json) await rewrite(table, chosen, request);
  if (request.json) await writeJson(output, reportData(table, choice));
  else output.complain(reportLines(table, choice, request).join("\n"));
  const isAllRead =
    chosen.length > 0 &&
    open.length === 0 &&
    chosen.every(({ report }) => report.counts.stray === 0);
  return isAllRead ? Exit.AllRead : Exit.NotAllRead;
}
