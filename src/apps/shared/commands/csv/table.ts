// A table in a file, to be gone through once or more.

import { tidyAndTrim } from "../../../../core/engine/reading/tidy";
import type { ParseOptions } from "../../../../core/engine/settings/options";
import { lazy } from "../../../../core/util/cache";
import { quote } from "../../../../core/util/quote";
import { counted } from "../../../../parts/auto/columns/explain";
import { unquoted } from "../../cells";
import type { TextFile } from "../../file/text-file";
import { RowCutter, type TableRow } from "../../table/rows";
import { isDataRow, structureOfTable, type TableStructure } from "../../table/structure";
import type { Output } from "../output";
import type { Request } from "../request";
import { Join } from "./join";

type Take = (row: Readonly<TableRow>) => void;

export class Table {
  readonly file: TextFile;
  readonly structure: TableStructure;
  readonly names: readonly string[];
  readonly output: Output;
  readonly joins: readonly Join[];
  /** The first rows of data. */
  readonly sample = lazy(() => this.firstRows());
  /** Each join under the index of its first column. */
  private readonly joinsByIndex: (Join | undefined)[] = [];
  private readonly isFormatGiven: boolean;
  private readonly options: ParseOptions;
  /** The options of the columns that have an order of their own. */
  readonly ownOptions: ReadonlyMap<number, ParseOptions>;

  constructor(
    file: TextFile,
    { delimiter, joins = [], orders = [], formats, options }: Request,
    output: Output,
  ) {
    this.output = output;
    this.file = file;
    this.structure = structureOfTable(
      file.sample,
      file.isCutOff,
      delimiter && file.encoding.rawOf(delimiter),
    );
    this.names = this.structure.names.map((name) => file.encoding.textOf(name));
    this.isFormatGiven = formats !== undefined;
    this.options = options;
    this.ownOptions = new Map(
      orders.map(([column, dateOrder]) => [this.indexOf(column), { ...options, dateOrder }]),
    );
    this.joins = joins.map((given) => new Join(given, this, options));
    for (const join of this.joins) this.joinsByIndex[join.indexes[0]] = join;
    const twice = this.joins
      .flatMap(({ indexes }) => indexes)
      .find((index, place, all) => all.indexOf(index) < place);
    if (twice !== undefined) throw new Error(`--join names column ${this.labelOf(twice)} twice.`);
  }

  /** Shows `take` each row of data, and yields the text of the rows that it has been shown. */
  async *rows(doing: string, take: Take, takeHeader?: Take): AsyncGenerator<string> {
    const cutter = new RowCutter(this.structure.delimiter);
    let line = 0;
    const takeData = (row: Readonly<TableRow>): void => {
      if (isDataRow(row, this.structure)) take(row);
      else if (row.index === this.structure.header) takeHeader?.(row);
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

  /** A cell's raw text, without the space around it. */
  rawOf(cell: string): string {
    return (cell.includes('"') ? unquoted(cell) : cell).replace(/^[ \t]+|[ \t\r]+$/g, "");
  }

  optionsOf(column: number): ParseOptions {
    return this.ownOptions.get(column) ?? this.options;
  }

  joinAt(column: number): Join | undefined {
    return this.joinsByIndex[column];
  }

  /** The text in which a row has its date for this column, which may be a joined one. */
  dateTextOf(cells: readonly string[], column: number): string {
    const join = this.joinAt(column);
    if (!join) return this.textOf(cells[column] ?? "");
    return this.isFormatGiven ? join.plainTextOf(cells) : join.textOf(cells);
  }

  sampleOf(column: number): string[] {
    return this.sample().map(({ cells }) => this.textOf(cells[column] ?? "").trim());
  }

  titleOf(column: number): string {
    const indexes = this.joinAt(column)?.indexes;
    return indexes
      ? `Columns ${indexes.map((index) => this.labelOf(index)).join(" + ")}`
      : `Column ${this.labelOf(column)}`;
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

  private firstRows(): Pick<TableRow, "cells" | "line">[] {
    const { file, structure } = this;
    const rows: Pick<TableRow, "cells" | "line">[] = [];
    new RowCutter(structure.delimiter).cut(file.sample, !file.isCutOff, (row) => {
      if (isDataRow(row, structure)) rows.push({ cells: row.cells, line: row.line });
    });
    return rows;
  }
}
