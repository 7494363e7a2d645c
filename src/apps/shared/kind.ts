import type { ParseOptions } from "../../core/engine/settings/options";
import { inferFormat } from "../../parts/auto/columns/infer";
import type { FormatInference } from "../../parts/auto/columns/inference";
import { findDates } from "../../parts/find/find-dates";
import { inferTimestamp } from "../../parts/find/infer-timestamp";
import { ENTRY_IN, type WithStamps } from "../../parts/find/log/inference";
import { unquoted } from "./cells";
import { linesOfText } from "./file/lines";
import { parseRows } from "./table/rows";
import { structureOfTable } from "./table/structure";

const SAMPLE_CHARACTERS = 65_536;
const SAMPLE_LINES = 200;

/** One date a line, a table with dates in it, a log, or sentences with dates in them. */
export type TextKind = "column" | "table" | "log" | "prose";

const WITH_SECONDS = /:\d\d?:\d|\d{6}/;
const AFTER_A_WORD = /[\p{Ll}\p{Lo}],? ?$/u;

/** A program's stamps have seconds, or stand apart in line after line. People write `on 4 March`. */
function isLog(lines: readonly string[], options: ParseOptions): boolean {
  const log = inferTimestamp(lines, options) as FormatInference as FormatInference & WithStamps;
  if (log.status === "none") return false;
  const stamped = lines.flatMap((line) => {
    const stamp = log[ENTRY_IN](line)?.stamp;
    return stamp ? { text: stamp.text, before: line.slice(0, stamp.index) } : [];
  });
  const typical = stamped.filter(
    ({ text, before }) =>
      WITH_SECONDS.test(text) || (stamped.length > 1 && !AFTER_A_WORD.test(before)),
  );
  return typical.length * 2 > stamped.length;
}

/** What a text is, to judge by its start. */
export function kindOfText(text: string, options: ParseOptions): TextKind {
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
  if (hasDates(lines) || !/\p{L}/u.test(sample)) return "column";
  if (isLog(lines, options)) return "log";
  const alone = new Set(lines.map((line) => unquoted(line).trim()));
  return findDates(sample, options).some((match) => !alone.has(match.text)) ? "prose" : "column";
}
