// A table and a log. The command's own code converts them, and all that is shown comes from that one run.

import { counted } from "../../../parts/auto/columns/explain";
import { inferFormat } from "../../../parts/auto/columns/infer";
import type { Choice } from "../../shared/commands/csv/choose";
import { csv } from "../../shared/commands/csv/command";
import type { Table } from "../../shared/commands/csv/table";
import { log } from "../../shared/commands/log/command";
import type { Watcher } from "../../shared/commands/log/file";
import type { Output } from "../../shared/commands/output";
import { joinBytes } from "../../shared/file/bytes";
import { linesOf, linesOfText, withoutEnd } from "../../shared/file/lines";
import type { ByteSource } from "../../shared/file/text-file";
import { readerOfFormats } from "../../shared/line-reader";
import { LONGEST_ROW } from "../../shared/table/rows";
import { sourceOf, textOf } from "../file";
import type { Slices } from "../slices";
import type { State } from "../state";
import { type Asked, joinsIn } from "./request";
import {
  type Conversion,
  formatsOf,
  needsYear,
  readersOf,
  readingWith,
  type Result,
  type Row,
  type Sheet,
  type TableColumn,
} from "./sheet";

const PREVIEW_BYTES = 4096;
const PREVIEW_LINES = 6;
const SAMPLE_ROWS = 50;

/** Keeps what the command writes and says. */
class Run implements Output {
  readonly source: ByteSource;
  private readonly asked: Asked;
  private readonly slices: Slices;
  private readonly chunks: Uint8Array[] = [];
  private readonly complaints: string[] = [];

  constructor({ text, file }: State, asked: Asked, slices: Slices) {
    const { files, encoding } = asked.request;
    this.source = sourceOf(
      file ?? { name: files[0], bytes: new TextEncoder().encode(text) },
      encoding,
      slices,
    );
    this.asked = asked;
    this.slices = slices;
  }

  write(data: string | Uint8Array): Promise<void> {
    this.chunks.push(typeof data === "string" ? new TextEncoder().encode(data) : data);
    return Promise.resolve();
  }

  complain(message: string): void {
    this.complaints.push(message);
  }

  progress(doing: string): void {
    this.slices.doing = doing;
  }

  /** With `whyNone`, the result is held back, and that is said in place of the report. */
  async conversion(whyNone?: string): Promise<Conversion> {
    const {
      commandLine,
      request: { output, encoding },
    } = this.asked;
    const report = whyNone ?? this.complaints.join("\n");
    if (whyNone || this.chunks.length === 0) return { commandLine, report };
    const file = { name: output!, bytes: joinBytes(this.chunks) };
    const text = await textOf({ ...file, bytes: file.bytes.subarray(0, PREVIEW_BYTES) }, encoding);
    const lines = linesOfText(text);
    const isCut = lines.length > PREVIEW_LINES || file.bytes.length > PREVIEW_BYTES;
    return {
      commandLine,
      report,
      result: {
        file,
        encoding,
        start: [...lines.slice(0, PREVIEW_LINES), ...(isCut ? ["…"] : [])].join("\n"),
      },
    };
  }
}

const NO_YEAR = "The dates have no year. Give one as --default-year.";

function columnsOf(
  state: State,
  table: Table,
  { chosen, open, left, surveyed }: Choice,
): TableColumn[] {
  const joined = table.joins.flatMap(({ indexes }) => indexes.slice(1));
  const indexes = Array.from(
    { length: Math.max(table.structure.width, table.names.length) },
    (_, index) => index,
  );
  return indexes.flatMap((index) => {
    const strays = chosen.find((column) => column.index === index)?.report.counts.stray;
    const isOpen = open.some((column) => column.index === index);
    const whyLeft = left.find((column) => column.index === index)?.reason;
    const isConverted = (strays !== undefined || isOpen) && state.columns !== "none";
    const isDated = (): boolean =>
      (
        surveyed.at(index)?.inference ??
        inferFormat(table.sampleOf(index).slice(0, SAMPLE_ROWS), table.optionsOf(index))
      ).status !== "none";
    if (joined.includes(index) || !(isConverted || whyLeft || isDated())) return [];
    const join = table.joinAt(index);
    const nameOf = (each: number): string => table.names[each] || `Column ${each + 1}`;
    return {
      number: index + 1,
      name: (join?.indexes ?? [index]).map(nameOf).join(" + "),
      isConverted,
      join: join && joinsIn(state)[table.joins.indexOf(join)],
      remark: !isConverted ? whyLeft : isOpen ? "needs a choice" : counted(strays!, "stray cell"),
    };
  });
}

export async function sheetOfTable(
  state: State,
  asked: Asked,
  slices: Slices,
): Promise<Sheet | undefined> {
  const { request } = asked;
  const run = new Run(state, asked, slices);
  const { table, choice } = await csv([run.source], request, run);
  if (!table || !choice) return undefined;
  const columns = columnsOf(state, table, choice);
  const shown =
    columns.find(({ number }) => String(number) === state.column) ??
    columns.find(({ number }) => choice.open.some(({ index }) => index + 1 === number)) ??
    columns.find(({ isConverted }) => isConverted) ??
    columns.at(0);
  const index = (shown?.number ?? 1) - 1;
  const [rows, gaps] = [[] as Row[], new Set<number>()];
  const pieces = table.rows("Listing the rows", ({ cells, line }) => {
    if (table.joinAt(index)?.hasGap(cells)) gaps.add(line);
    rows.push({ number: line, text: table.dateTextOf(cells, index).trim() });
  });
  while (!(await pieces.next()).done);

  const options = table.optionsOf(index);
  const inference = request.formats ? undefined : choice.surveyed.at(index)?.inference;
  const chosen = choice.chosen.find((column) => column.index === index);
  const readings = (chosen ? [chosen.reader] : readersOf(inference, request.formats, options)).map(
    (reader) => {
      const reading = readingWith(reader, request);
      const resultOf = (row: Row, place: number): Result =>
        gaps.has(row.number) ? () => "one of its columns is empty." : reading.resultOf(row, place);
      return { ...reading, resultOf };
    },
  );
  const lacksYear = needsYear(inference, request);
  const whyNone =
    state.columns === "none"
      ? "No column is chosen."
      : lacksYear && request.formats
        ? NO_YEAR
        : undefined;
  return {
    options,
    rows,
    inference,
    readings,
    needsYear: lacksYear,
    table: { columns, shown: shown?.number, joinable: choice.joinable },
    conversion: await run.conversion(whyNone),
  };
}

export async function sheetOfLog(
  state: State,
  asked: Asked,
  slices: Slices,
): Promise<Sheet | undefined> {
  const { request } = asked;
  const { formats, options } = request;
  const run = new Run(state, asked, slices);
  const [rows, results]: [Row[], Result[]] = [[], []];
  const watch: Watcher = (line, { stamp, text } = { text: "" }, result) => {
    rows.push({
      number: rows.length + 1,
      text,
      line: withoutEnd(line),
      start: stamp?.index ?? Math.max(0, line.indexOf(text)),
    });
    results.push(
      typeof result === "object"
        ? { value: result.instant, printed: result.printed }
        : (result ?? null),
    );
  };
  const file = (await log([run.source], request, run, watch)).logs.at(0);
  if (!file) return undefined;
  const { inference, obstacle } = file;
  const lacksYear = needsYear(inference, request);
  const conversion = await run.conversion(lacksYear && formats ? NO_YEAR : undefined);
  const sheet = { options, rows, inference, needsYear: lacksYear, conversion };
  const readers = (inference ? formatsOf(inference) : [formats!]).map((format) =>
    readerOfFormats([format].flat(), options),
  );
  const readings = readers.map((reader) => readingWith(reader, request));
  if (!obstacle)
    return { ...sheet, readings: [{ ...readings[0], resultOf: (_, index) => results[index] }] };
  // Nothing was written, so the lines have not been seen yet.
  for await (const lines of linesOf(file.file.pieces(), LONGEST_ROW))
    for (const line of lines.map((raw) => file.file.encoding.textOf(withoutEnd(raw))))
      watch(line, file.log.entryIn(line));
  return { ...sheet, readings };
}
