// What a text is, to judge by its start. Each test looks at whole lines, and none at a piece between commas alone.

import type { ParseOptions } from "../../core/engine/settings/options";
import type { ParseErrorCode } from "../../core/errors";
import { readAnyValue } from "../../core/values/any-value";
import { inferFormat } from "../../parts/auto/columns/infer";
import type { FormatInference } from "../../parts/auto/columns/inference";
import { findDates } from "../../parts/find/find-dates";
import { inferTimestamp } from "../../parts/find/infer-timestamp";
import { isTrace } from "../../parts/find/log/entries";
import { ENTRY_IN, type WithStamps } from "../../parts/find/log/inference";
import { isIndented } from "../../parts/find/log/places";
import { unquoted } from "./cells";
import { whyNotRead } from "./faults";
import { linesOfText } from "./file/lines";
import { fieldNamed } from "./table/names";
import { parseRows } from "./table/rows";
import { structureOfTable, type TableStructure } from "./table/structure";

const SAMPLE_CHARACTERS = 32_768;
const SAMPLE_LINES = 200;
/** How many lines are tried one by one. */
const FEW_LINES = 10;

/** One date a line, a table with dates in it, a log, or sentences with dates in them. */
export type TextKind = "dates" | "table" | "log" | "prose";

const WITH_SECONDS = /:\d\d?:\d|\d{6}/;
const AFTER_A_WORD = /[\p{Ll}\p{Lo}],? ?$/u;
/** What is said of a text that has been taken for a date from end to end. */
const FAULTS_OF_DATES: readonly ParseErrorCode[] = [
  "out-of-range",
  "conflict",
  "ambiguous-name",
  "ambiguous-order",
];

function isMost<T>(items: readonly T[], test: (item: T) => unknown): boolean {
  return items.filter(test).length * 2 > items.length;
}

function hasDates(cells: readonly string[], options: ParseOptions): boolean {
  return inferFormat(cells.map(unquoted), options).status !== "none";
}

function areDates(lines: readonly string[], options: ParseOptions): boolean {
  const isWrongDate = (line: string): boolean =>
    line.length < 80 &&
    (readAnyValue(line, ["auto"], options) !== null ||
      FAULTS_OF_DATES.includes(whyNotRead(line, ["auto"], options).code));
  return hasDates(lines, options) || isMost(lines.slice(0, FEW_LINES).map(unquoted), isWrongDate);
}

/** A program's stamps start its lines, or have seconds in line after line. People write `on 4 March`. */
function isLog(lines: readonly string[], options: ParseOptions): boolean {
  const log = inferTimestamp(lines, options) as FormatInference as FormatInference & WithStamps;
  if (log.status === "none") return false;
  const stamped = lines.flatMap((line) => {
    const stamp = log[ENTRY_IN](line)?.stamp;
    return stamp ? { text: stamp.text, before: line.slice(0, stamp.index) } : [];
  });
  const isRepeated = stamped.length > 1;
  if (
    isRepeated &&
    isMost(stamped, ({ text, before }) => before.length < 2 && WITH_SECONDS.test(text))
  )
    return true;
  const others =
    lines.filter((line) => !isIndented(line) && !isTrace(line)).length - stamped.length;
  return (
    others < stamped.length * (stamped.length > 2 ? 2 : 1) &&
    isMost(stamped, ({ text, before }) =>
      AFTER_A_WORD.test(before)
        ? isRepeated && WITH_SECONDS.test(text)
        : isRepeated || WITH_SECONDS.test(text),
    )
  );
}

function isTable(
  rows: readonly string[][],
  { delimiter, width, names }: TableStructure,
  lines: readonly string[],
  options: ParseOptions,
): boolean {
  if (width < 2) return false;
  const text = lines
    .slice(0, FEW_LINES)
    .join("\n")
    .replace(/"[^"]*"/g, "");
  // The comma in 10:00:01,500 is no separator, and nor is that in March 4, 2024.
  const isInDate = findDates(text, options).some(
    (match) => /,(?: |\d{3}$)/.test(match.text) && !/:\d\d,\d{3},/.test(text),
  );
  const areSentences =
    !/,[^\s\d]/.test(text) &&
    (/\p{L}[.!?](?:\s|$)/u.test(text) || rows.some(({ length }) => length !== width));
  if (
    delimiter === "," &&
    (isInDate || (areSentences && /, /.test(text))) &&
    !/^[^\n]*\S,\S[^\n]*\n/.test(names.length > 1 ? text : "")
  )
    return false;
  const columns = Array.from({ length: Math.min(width, SAMPLE_LINES) }, (_, index) =>
    rows.map((cells) => cells[index] ?? ""),
  );
  return (
    names.some((name) => fieldNamed(name) === "day") ||
    columns.some((cells) => hasDates(cells, options))
  );
}

/** With `formats`, lines that these read whole are dates, whatever else they look like. */
export function kindOfText(
  text: string,
  options: ParseOptions,
  formats: readonly string[] = [],
): TextKind {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const isCutOff = sample.length < text.length;
  const lines = linesOfText(sample)
    .filter((line) => line.trim() !== "")
    .slice(0, SAMPLE_LINES);
  if (lines.length === 0) return "dates";
  if (/^\s*\[?\s*\{\s*"/.test(sample)) return isLog(lines, options) ? "log" : "prose";
  const structure = structureOfTable(sample, isCutOff);
  const { delimiter, firstRow, names } = structure;
  const fits = (line: string): unknown =>
    formats.length > 0 && readAnyValue(unquoted(line), formats, options);
  const hasName = names.length === 1 && lines.length > 1;
  const body = lines.slice(Number(hasName));
  if (isMost(body.slice(0, FEW_LINES), fits)) return hasName && !fits(lines[0]) ? "table" : "dates";
  if (names.length < 2 && areDates(body, options))
    return hasName && !hasDates([lines[0]], options) ? "table" : "dates";
  const rows = parseRows(sample, delimiter, isCutOff)
    .data.slice(firstRow, SAMPLE_LINES)
    .filter((cells) => cells.join("").trim() !== "");
  if (isTable(rows, structure, lines, options)) return "table";
  if (hasDates(lines, options) || !/\p{L}/u.test(sample)) return "dates";
  if (isLog(lines, options)) return "log";
  const alone = new Set(lines.map((line) => unquoted(line).trim()));
  return findDates(sample, options).some((match) => !alone.has(match.text)) ? "prose" : "dates";
}
