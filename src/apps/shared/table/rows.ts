// Cuts a table that comes in pieces into rows, and keeps where each cell stands in the text.

import Papa from "papaparse";
import { withLineFeeds } from "../file/lines";
import { MalformedInput } from "../file/text-file";

/** A longer row is taken for a quote that never closes. */
export const LONGEST_ROW = 1_048_576;

/** One row. It is used again for the next. */
export interface TableRow {
  /** The piece of text that it stands in. */
  text: string;
  /** Without their quotes. */
  cells: readonly string[];
  /** Where each cell starts in `text`, at its quote if it has one. */
  readonly starts: number[];
  /** The line that it starts on, from 1. */
  line: number;
  /** Its place among all rows, from 0. */
  index: number;
}

/** Where the quoted cell that starts at `start` has its closing quote. */
export function closingQuote(text: string, start: number, cell: string): number {
  let at = start + 1 + cell.length;
  for (let quote = cell.indexOf('"'); quote >= 0; quote = cell.indexOf('"', quote + 1)) {
    if (text[at - cell.length + quote + 1] === '"') at++;
  }
  return at;
}

function countOf(text: string, part: string): number {
  return text.includes(part) ? text.split(part).length - 1 : 0;
}

export function parseRows(
  text: string,
  delimiter: string,
  isCutOff: boolean,
): Papa.ParseResult<string[]> {
  // The CR of a CRLF is trailing space of the last cell, so a file may mix its line ends.
  return new Papa.Parser({ delimiter, newline: "\n" }).parse(
    withLineFeeds(text, isCutOff),
    0,
    isCutOff,
  ) as Papa.ParseResult<string[]>;
}

export class RowCutter {
  private readonly delimiter: string;
  private readonly row: TableRow = { text: "", cells: [], starts: [], line: 1, index: 0 };
  private rest: string = "";

  constructor(delimiter: string) {
    this.delimiter = delimiter;
  }

  /** Shows `take` each row that is now whole, and returns the text of those rows. */
  cut(piece: string, isLast: boolean, take: (row: Readonly<TableRow>) => void): string {
    const { row } = this;
    row.text = this.rest + piece;
    const text = withLineFeeds(row.text, !isLast);
    const { data, errors } = parseRows(text, this.delimiter, !isLast);
    let at = 0;
    for (const [index, cells] of data.entries()) {
      if (at >= text.length) break;
      row.cells = cells;
      const [start, lines] = [at, this.place(text, at)];
      at = Math.min(text.length, row.starts[cells.length]);
      const fault =
        errors.length > 0 ? errors.find((error) => error.row === index)?.code : undefined;
      // A stray quote within a line does no harm. One that swallows the next line would hide its dates.
      if (
        fault &&
        (lines > 0 || errors.some(({ code, row }) => row === index && code === "MissingQuotes"))
      )
        throw this.malformed(
          this.hasStrayQuote(text.slice(start))
            ? 'has a stray quote in a cell: within quotes, write it twice, as in "5"" nail"'
            : "has a quote that never closes",
        );
      if (at - start > LONGEST_ROW) throw this.tooLong();
      take(row);
      row.line += 1 + lines;
      row.index++;
    }
    this.rest = row.text.slice(at);
    if (this.rest.length > LONGEST_ROW) throw this.tooLong();
    return row.text.slice(0, at);
  }

  /** Fills `starts`, with one more for the next row. Returns how many line ends the cells hold. */
  private place(text: string, start: number): number {
    const { cells, starts } = this.row;
    let lines = 0;
    let at = start;
    for (let index = 0; index < cells.length; index++) {
      const after = index + 1 < cells.length ? this.delimiter : "\n";
      starts[index] = at;
      if (text[at] === '"') {
        lines += countOf(cells[index], "\n");
        const end = text.indexOf(after, closingQuote(text, at, cells[index]));
        at = end < 0 ? text.length : end;
      } else {
        at += cells[index].length;
      }
      at += after.length;
    }
    starts[cells.length] = at;
    return lines;
  }

  /** Whether a cell in the row's first line goes on after its closing quote, as `"5" nail` does. */
  private hasStrayQuote(row: string): boolean {
    const { errors } = parseRows(row.slice(0, row.search(/\n|$/)), this.delimiter, false);
    return errors.some(({ code }) => code === "InvalidQuotes");
  }

  private tooLong(): MalformedInput {
    const quote = this.hasStrayQuote(this.rest)
      ? "a stray quote in a cell"
      : "a quote that never closes";
    const cause =
      countOf(this.rest, '"') % 2 === 1 || this.hasStrayQuote(this.rest) ? `: it has ${quote}` : "";
    return this.malformed(
      `is longer than ${LONGEST_ROW.toLocaleString("en-US")} characters${cause}`,
    );
  }

  private malformed(fault: string): MalformedInput {
    return new MalformedInput(`The row that starts on line ${this.row.line} ${fault}.`);
  }
}
