// What the page makes of its state, with nothing of how that is shown.

import { isBlank } from "../../core/engine/scan";
import { DATE_ORDERS } from "../../core/engine/settings/settings";
import { inferFormat } from "../../parts/auto/columns/infer";
import type { ColumnFormat, FormatInference } from "../../parts/auto/columns/inference";
import { checkFormat } from "../shared/faults";
import { type LineReader, readerOfFormats, readerOfFound } from "../shared/line-reader";
import { Samples } from "../shared/spellings/samples";
import { spellingsOf, type Spelt } from "../shared/spellings/spell";
import type { AnyValue } from "../../core/values/any-value";
import { forEach, type Work } from "./slices";
import { type Pasted, pastedOf, type TableColumn } from "./source";
import { optionsOf, type State } from "./state";

/** The rows as one format reads them. */
export interface Column {
  readonly format: ColumnFormat;
  readonly reader: LineReader;
  readonly values: readonly (AnyValue | null)[];
}

export interface Sheet extends Omit<Pasted, "inference" | "columns"> {
  /** With none, the pattern was typed. */
  readonly inference: FormatInference | undefined;
  /** The columns of a table that hold dates. */
  readonly dated: readonly TableColumn[];
  /** One, or one for each format that is left open. */
  readonly columns: readonly Column[];
  /** The indexes of the rows that no column reads. */
  readonly strays: readonly number[];
}

function formatsOf(inference: FormatInference): readonly ColumnFormat[] {
  if (inference.status === "none") return ["auto"];
  return inference.status === "found" ? [inference.format] : inference.candidates;
}

/** Throws if the pattern or an option is at fault. */
export function* sheetOf(state: State): Work<Sheet> {
  const given = optionsOf(state);
  if (state.pattern) checkFormat(state.pattern, given);
  const pasted = yield* pastedOf(state, given);
  const [inference, options] = state.pattern
    ? [undefined, given]
    : [pasted.inference, pasted.options];
  // A log's own reader takes whole lines.
  const inputs = pasted.lines && inference?.status === "found" ? pasted.lines : pasted.rows;
  const columns = (inference ? formatsOf(inference) : [state.pattern]).map((format) => {
    const reader = readerOfFormats([format].flat(), options);
    return { format, reader, values: [] as (AnyValue | null)[] };
  });
  const own =
    inference?.status === "found" &&
    (pasted.lines
      ? (line: string) => inference.read(line).orNull()
      : readerOfFound(inference, options).read);
  const strays: number[] = [];
  yield* forEach(inputs, (input, index) => {
    for (const { reader, values } of columns) values.push(own ? own(input) : reader.read(input));
    if (columns.every(({ values }) => !values[index]) && !isBlank(pasted.rows[index]))
      strays.push(index);
  });
  return { ...pasted, options, inference, dated: pasted.columns, columns, strays };
}

/** The format in other tools, for the rows that it reads. */
export function* speltOf({ rows, columns: [{ format, values }], options }: Sheet): Work<Spelt> {
  const samples = new Samples();
  const byYear = new Map<number, AnyValue>();
  yield* forEach(values, (value, index) => {
    if (value) samples.add(rows[index]);
    if (value && "year" in value) byYear.set(value.year, value);
  });
  return spellingsOf(format, { rows: samples.rows, ends: [...byYear.values()], options });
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
