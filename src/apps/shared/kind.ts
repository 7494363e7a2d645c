import type { ParseOptions } from "../../core/engine/settings/options";
import { inferFormat } from "../../parts/auto/columns/infer";
import { inferTimestamp } from "../../parts/find/index";
import { unquoted } from "./cells";
import { linesOfText } from "./file/lines";
import { parseRows } from "./table/rows";
import { structureOfTable } from "./table/structure";

const SAMPLE_CHARACTERS = 65_536;
const SAMPLE_LINES = 200;

/** What a text is, to judge by its start: one date a line, a table with dates in it, or a log. */
export function kindOfText(text: string, options: ParseOptions): "column" | "table" | "log" {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const isCutOff = sample.length < text.length;
  const lines = linesOfText(sample).slice(0, SAMPLE_LINES);
  const structure = structureOfTable(sample, isCutOff);
  const rows = parseRows(sample, structure.delimiter, isCutOff).data.slice(
    structure.firstRow,
    SAMPLE_LINES,
  );
  const hasDates = (cells: readonly string[]): boolean =>
    inferFormat(cells.map(unquoted), options).status !== "none";
  if (hasDates(lines) && structure.names.length < 2) return "column";

  const columns = Array.from({ length: structure.width > 1 ? structure.width : 0 }, (_, index) =>
    rows.map((cells) => cells[index] ?? ""),
  );
  // The comma in 10:00:01,500 is no separator.
  const isFraction = structure.header === undefined && /:\d\d,\d{3}[^,]/.test(lines[0]);
  if (!isFraction && columns.some(hasDates)) return "table";
  const log = inferTimestamp(lines, options);
  const isLog =
    log.status !== "none" && !hasDates(lines) && lines.some((line) => /\p{L}/u.test(line));
  return isLog ? "log" : "column";
}
