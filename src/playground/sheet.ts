// What the page makes of its state, with nothing of how that is shown.

import { isBlank } from "../engine/scan";
import type { ParseOptions } from "../engine/settings/options";
import { DATE_ORDERS } from "../engine/settings/settings";
import { inferFormat } from "../guess/columns/infer";
import type { ColumnFormat, FormatInference } from "../guess/columns/inference";
import { unquoted } from "../toolkit/cells";
import { checkFormat } from "../toolkit/faults";
import { type LineReader, readerOfFormats, readerOfFound } from "../toolkit/line-reader";
import type { AnyValue } from "../values/any-value";
import { optionsOf, type State } from "./state";

/** The rows as one format reads them. */
export interface Column {
  readonly format: ColumnFormat;
  readonly reader: LineReader;
  readonly values: readonly (AnyValue | null)[];
}

export interface Sheet {
  readonly rows: readonly string[];
  readonly options: ParseOptions;
  /** With none, the pattern was typed. */
  readonly inference: FormatInference | undefined;
  /** One, or one for each format that is left open. */
  readonly columns: readonly Column[];
  /** The indexes of the rows that no column reads. */
  readonly strays: readonly number[];
}

function formatsOf(inference: FormatInference): readonly ColumnFormat[] {
  if (inference.status === "none") return ["auto"];
  return inference.status === "found" ? [inference.format] : inference.candidates;
}

function rowsOf({ text }: State): string[] {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n").map(unquoted);
}

/** Throws if the pattern or an option is at fault. */
export function sheetOf(state: State): Sheet {
  const rows = rowsOf(state);
  let options = optionsOf(state);
  if (state.pattern) checkFormat(state.pattern, options);
  let inference = state.pattern ? undefined : inferFormat(rows, options);
  if (
    inference &&
    inference.status !== "none" &&
    inference.lacksYear &&
    options.defaultYear === undefined
  ) {
    options = { ...options, defaultYear: "recent" };
    if (inference.status === "found") inference = inferFormat(rows, options);
  }
  const columns = (inference ? formatsOf(inference) : [state.pattern]).map((format) => {
    const reader =
      inference?.status === "found"
        ? readerOfFound(inference, options)
        : readerOfFormats([format].flat(), options);
    return { format, reader, values: rows.map((row) => reader.read(row)) };
  });
  const strays = [...rows.keys()].filter(
    (index) => columns.every(({ values }) => !values[index]) && !isBlank(rows[index]),
  );
  return { rows, options, inference, columns, strays };
}

/** What to put in the form to choose one of the open formats. */
export function choiceOf(
  { rows, options }: Sheet,
  { format, reader: { formats } }: Column,
): Partial<State> {
  const order = DATE_ORDERS.find(
    (dateOrder) =>
      String(formatsOf(inferFormat(rows, { ...options, dateOrder }))) === String(format),
  );
  return order ? { order } : { pattern: formats[0] };
}
