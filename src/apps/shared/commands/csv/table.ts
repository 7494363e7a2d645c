// A table in a file, to be gone through once or more.

import { tidyAndTrim } from "../../../../core/engine/reading/tidy";
import { quote } from "../../../../core/util/quote";
import { counted } from "../../../../parts/auto/columns/explain";
import { unquoted } from "../../cells";
import type { TextFile } from "../../file/text-file";
import { RowCutter, type TableRow } from "../../table/rows";
import { isDataRow, structureOfTable, type TableStructure } from "../../table/structure";
import type { Output } from "../output";

export class Table {
  readonly file: TextFile;
  readonly structure: TableStructure;
  readonly names: readonly string[];
  readonly output: Output;

  constructor(file: TextFile, delimiter: string | undefined, output: Output) {
    this.output = output;
    this.file = file;
    this.structure = structureOfTable(
      file.sample,
      file.isCutOff,
      delimiter && file.encoding.rawOf(delimiter),
    );
    this.names = this.structure.names.map((name) => file.encoding.textOf(name));
  }

  /** Shows `take` each row of data, and yields the text of the rows that it has been shown. */
  async *rows(doing: string, take: (row: Readonly<TableRow>) => void): AsyncGenerator<string> {
    const cutter = new RowCutter(this.structure.delimiter);
    let line = 0;
    const takeData = (row: Readonly<TableRow>): void => {
      if (isDataRow(row, this.structure)) take(row);
      line = row.line;
    };
    for await (const piece of this.file.pieces()) {
      yield cutter.cut(piece, false, takeData);
      this.output.progress(doing, line);
    }
    yield cutter.cut("", true, takeData);
  }

  /** The text of a cell, also if a space stands before its quote. */
  textOf(cell: string): string {
    return this.file.encoding.textOf(cell.includes('"') ? unquoted(cell) : cell);
  }

  titleOf(column: number): string {
    return `Column ${this.labelOf(column)}`;
  }

  /** Its number, and its name if it has one. */
  labelOf(column: number): string {
    return `${column + 1}${this.names[column] ? `, ${quote(this.names[column], 40)}` : ""}`;
  }

  /** The index of a column that `--column` names. A name beats a number. */
  indexOf(given: string): number {
    const { names, structure } = this;
    const plain = (name: string): string => tidyAndTrim(name).normalize().toLowerCase();
    for (const isIt of [
      (name: string) => name === given,
      (name: string) => plain(name) === plain(given),
    ]) {
      const found = [...names.keys()].filter((index) => isIt(names[index]));
      if (found.length === 1) return found[0];
      if (found.length > 1)
        throw new Error(
          `The columns ${found.map((index) => index + 1).join(" and ")} are both named ${quote(given)}: give the number.`,
        );
    }
    const width = Math.max(structure.width, names.length);
    if (/^\d+$/.test(given) && Number(given) >= 1 && Number(given) <= width)
      return Number(given) - 1;
    const known =
      names.length > 0
        ? `: ${names
            .slice(0, 30)
            .map((name) => quote(name, 40))
            .join(", ")}`
        : ", and no header";
    throw new Error(
      `There is no column ${quote(given)}. The table has ${counted(width, "column")}${known}.`,
    );
  }
}
