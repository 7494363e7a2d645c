// Writes the table with the chosen columns rewritten.

import { isBlank } from "../../../../core/engine/scan";
import type { TableRow } from "../../table/rows";
import { converterFor } from "../convert";
import { reasonOfPrinting } from "../print";
import type { Request } from "../request";
import { strayInFlags } from "../wording";
import type { Chosen } from "./choose";
import { Editor } from "./edit";
import type { Join } from "./join";
import type { Table } from "./table";

export async function rewrite(
  table: Table,
  chosen: readonly Chosen[],
  request: Request,
): Promise<void> {
  const { file, structure, output, joins } = table;
  const convert = converterFor(request);
  const editor = new Editor(structure.delimiter);

  /** The raw text of a cell's date, if it has one that can be read and written. */
  const rawOfDate = (
    { index, reader, report }: Chosen,
    { cells, line }: Readonly<TableRow>,
  ): string | undefined => {
    const text = table.dateTextOf(cells, index);
    const hasGap = table.joinAt(index)?.hasGap(cells);
    const value = text === "" || hasGap ? null : reader.read(text);
    if (value === null) {
      const why = (): string =>
        hasGap
          ? "one of its columns is empty."
          : strayInFlags(text, reader, table.optionsOf(index)) + file.hintFor(text);
      if (isBlank(text)) report.counts.blank++;
      else report.noteStray(line, text.trim(), why);
      return undefined;
    }
    try {
      const converted = convert(value, text, reader);
      const raw = file.encoding.rawOf(converted.printed);
      report.note(converted.value, text, converted.isZoned);
      return raw;
    } catch (error) {
      const reason = reasonOfPrinting(error);
      report.noteStray(line, text, () => reason);
      return undefined;
    }
  };

  const takePlain = (row: Readonly<TableRow>): void => {
    for (const column of chosen) {
      const raw = rawOfDate(column, row);
      if (raw !== undefined) editor.replace(row, column.index, raw);
    }
  };

  /** Each cell gets its entry of `raws`, and goes if that is `null`. */
  const edit = (
    row: Readonly<TableRow>,
    raws: (string | null | undefined)[],
    rawOfJoin: (join: Join) => string | undefined,
  ): void => {
    for (const join of joins) {
      const raw = rawOfJoin(join);
      // A short row may lack some of the columns.
      const present = join.indexes.filter((index) => index < row.cells.length);
      for (const index of present) raws[index] = index === present[0] ? raw : null;
    }
    let isFirst = true;
    for (let index = 0; index < raws.length; index++) {
      const raw = raws[index];
      if (raw === null) editor.remove(row, index, isFirst);
      else isFirst = false;
      if (typeof raw === "string") editor.replace(row, index, raw);
    }
  };
  const takeJoined = (row: Readonly<TableRow>): void => {
    const raws: (string | undefined)[] = [];
    for (const column of chosen) {
      const raw = rawOfDate(column, row);
      if (raw !== undefined) raws[column.index] = raw;
    }
    edit(
      row,
      raws,
      ({ indexes }) =>
        raws[indexes[0]] ??
        indexes
          .map((index) => table.rawOf(row.cells[index] ?? ""))
          .filter(Boolean)
          .join(" "),
    );
  };
  const takeHeader = (row: Readonly<TableRow>): void =>
    edit(row, [], ({ name }) => name && file.encoding.rawOf(name));

  let { mark } = file;
  for await (const piece of table.rows(
    "Rewriting",
    joins.length > 0 ? takeJoined : takePlain,
    takeHeader,
  )) {
    const raw = mark + editor.finish(piece);
    if (!request.json) await output.write(file.encoding.bytesOfRaw(raw));
    mark = "";
  }
}
