// From the start of a table: its separator, its header, and where its data begin.

import { inferFormat } from "../../../parts/auto/columns/infer";
import { MISSING } from "../../../parts/auto/columns/tally";
import { unquoted } from "../cells";
import { parseRows, type TableRow } from "./rows";

export interface TableStructure {
  readonly delimiter: string;
  /** The index of the header among the rows, if there is one. */
  readonly header: number | undefined;
  readonly names: readonly string[];
  /** The index of the first row of data. Those above are titles and the header. */
  readonly firstRow: number;
  /** How many cells most rows have. */
  readonly width: number;
}

/** A comma comes last, since the others' tables may have one in every amount. */
const DELIMITERS: readonly string[] = ["\t", ";", "|", ","];
const SAMPLE_ROWS = 200;
const MOST_TITLES = 50;
const LIKE_A_DATE = /\d[-/. ]\w+[-/. ,]+\d|\d{4}[-/]\d|\p{L}{3}[-. ]+\d\d/u;

type Rows = readonly (readonly string[])[];

function filled(cells: readonly string[]): number {
  return cells.filter((cell) => cell.trim() !== "").length;
}

/** The most usual of the numbers, and how often it comes. Of two as usual, the greater. */
function modeOf(numbers: readonly number[]): [number: number, times: number] {
  const times = new Map<number, number>();
  for (const number of numbers) times.set(number, (times.get(number) ?? 0) + 1);
  return [...times].sort((a, b) => b[1] - a[1] || b[0] - a[0]).at(0) ?? [0, 0];
}

/** A name, and not a date or an amount. */
function isWord(cell: string): boolean {
  return /[^\s\d!-@]/.test(cell) && !/\d\d|^\W*\d/.test(cell);
}

function delimiterOf(rowsWith: (delimiter: string) => Rows): string {
  const scores = DELIMITERS.map((delimiter) => {
    const rows = rowsWith(delimiter).filter(filled);
    const split = rows.map(({ length }) => length).filter((length) => length > 1);
    // Rows may be ragged, so being split at all counts as well as being split alike.
    const broken = rows.filter((cells) =>
      cells.some((cell) => /^[^"]*"$|^"/.test(cell.trim())),
    ).length;
    return split.length * 2 < rows.length ? 0 : split.length + modeOf(split)[1] - broken / 2;
  });
  return Math.max(...scores) > 0 ? DELIMITERS[scores.indexOf(Math.max(...scores))] : ",";
}

/** The header has words over the columns that have none, and no data above it. */
function headerOf(rows: Rows): [header: number | undefined, firstRow: number] {
  const body = rows.filter(filled);
  const usual = modeOf(body.map(filled))[0];
  const valued = Array.from(
    { length: Math.max(0, ...body.map(({ length }) => length)) },
    (_, column) => column,
  ).filter((column) => {
    const cells = body.map((cells) => cells[column]?.trim() ?? "").filter(Boolean);
    return (
      cells.length > 0 &&
      cells.filter((cell) => /\d/.test(cell) && !isWord(cell)).length * 2 >=
        Math.min(cells.length, body.length - 1)
    );
  });
  const among = (cells: readonly string[], test: (cell: string) => boolean): number =>
    valued.filter((column) => test(cells[column] ?? "")).length;
  // The names in `Date,1 Mo,3 Mo` have digits, but there is a word above each column of dates.
  const dated = valued.filter(
    (column) =>
      body.filter((cells) => LIKE_A_DATE.test(cells[column] ?? "")).length * 2 >=
      Math.max(1, body.length - 1),
  );
  const isHeading = (cells: readonly string[]): boolean =>
    dated.length > 0 &&
    dated.every((column) => isWord(cells[column] ?? "") && !MISSING.test(cells[column].trim()));
  const isData = (cells: readonly string[]): boolean =>
    filled(cells) > 0 &&
    !isHeading(cells) &&
    filled(cells) >= usual * 0.75 &&
    among(cells, (cell) => /\d/.test(cell) && !isWord(cell)) * 2 > valued.length;

  const firstData = valued.length > 0 ? rows.findIndex(isData) : -1;
  const above = rows.slice(0, Math.min(firstData < 0 ? rows.length : firstData, MOST_TITLES));
  const scores = above.map((cells) =>
    filled(cells) * 2 > usual ? among(cells, isWord) * 1000 + filled(cells) : 0,
  );
  const best = Math.max(1, ...scores);
  // A title as wide as the table has a blank line under it, or else the header.
  const lastGap = above.map(filled).lastIndexOf(0, scores.lastIndexOf(best));
  const header = scores.indexOf(best, lastGap + 1);
  if (header >= 0) return [header, header + 1];
  const first = rows.findIndex(
    (cells) => filled(cells) * 2 > usual || among(cells, (cell) => /^\d/.test(cell)) > 0,
  );
  return [undefined, Math.max(0, first)];
}

/** `isCutOff` says that the table goes on after the sample. */
export function structureOfTable(
  sample: string,
  isCutOff: boolean,
  given?: string,
): TableStructure {
  const rowsWith = (delimiter: string): Rows =>
    parseRows(sample, delimiter, isCutOff).data.slice(0, SAMPLE_ROWS);
  const stated = /^"?sep=(.)"?\s*[\r\n]/i.exec(sample)?.[1];
  let delimiter = given ?? stated ?? delimiterOf(rowsWith);
  // In a lone column of "Dec 25, 2023", the comma is the date's.
  const lines = rowsWith("\0").map(([line]) => line);
  if (
    !given &&
    !stated &&
    delimiter === "," &&
    !/,\S/.test(lines.join("\n")) &&
    /\d, \d|[a-z], \d/.test(lines.join("\n")) &&
    inferFormat(lines).status !== "none"
  )
    delimiter = "\0";
  const rows = rowsWith(delimiter).map((cells, index) => (stated && index === 0 ? [] : cells));
  const [header, firstRow] = headerOf(rows);
  const names = header === undefined ? [] : rows[header].map((name) => unquoted(name).trim());
  const width = modeOf(
    rows
      .slice(firstRow)
      .filter(filled)
      .map(({ length }) => length),
  )[0];
  return { delimiter, header, names, firstRow, width };
}

/** Neither a title or the header, nor an empty line. */
export function isDataRow(
  { index, cells }: Readonly<TableRow>,
  { firstRow, width }: TableStructure,
): boolean {
  return index >= firstRow && (width < 2 || cells.length > 1 || cells[0].trim() !== "");
}
