// Shows one row in full: how it was read, or why it was not.

import { firstWord } from "../../core/engine/explain/reasons";
import { IN_CODE, type Mend } from "../../core/engine/layouts/mend";
import { isBlank } from "../../core/engine/scan";
import { clip } from "../../core/util/quote";
import { whyStray } from "../shared/line-reader";
import { formatThatReads } from "../../core/values/any-value";
import { button, type Child, element } from "./dom";
import { anatomy } from "./highlights";
import type { Sheet } from "./sheet";
import { type State, stateOfTrial } from "./state";
import { trace } from "../shared/trace";

export type Change = (state: Partial<State>) => void;

const CONTEXT = 60;

/** A text with a mark on the place of a fault. */
export function place(text: string, position: number): HTMLElement {
  const word = firstWord(text.slice(position));
  const before = text.slice(Math.max(0, position - CONTEXT), position);
  return element(
    "code",
    "place",
    clip(before, 4 * CONTEXT),
    element("mark", "", clip(word) || " "),
    clip(text.slice(position + word.length), CONTEXT),
  );
}

/** A mend that stands for one change to the form has a button to take it. */
export function mendNote(mend: Mend, change: Change): HTMLElement {
  const state = mend.changes.length === 1 ? stateOfTrial(mend.changes[0]) : undefined;
  const take = state ? [button(() => change(state), "Use it")] : [];
  return element("p", "note mend", mend.sentence(IN_CODE), ...take);
}

export function detailOf(
  { kind, rows, columns, options }: Sheet,
  index: number,
  change: Change,
): Child[] {
  const row = rows[index];
  const heading = (note: string): HTMLElement =>
    element("h2", "", `Row ${index + 1}`, element("small", "", note));
  if (isBlank(row)) return [heading(kind === "log" ? "has no timestamp" : "is blank")];
  const readings = columns.flatMap(({ reader: { formats }, values: { [index]: value } }) => {
    if (!value) return [];
    const highlights = trace(row, formatThatReads(row, formats, options), options);
    const shown = highlights.length > 0 ? anatomy(highlights) : element("code", "place", clip(row));
    return element("div", "", heading(`${value[Symbol.toStringTag]} ${String(value)}`), shown);
  });
  if (readings.length > 0) return [element("div", "readings", ...readings)];
  const { reason, mends, position } = whyStray(row, columns[0].reader, options);
  return [
    heading("cannot be read"),
    place(row, position),
    element("p", "reason bad", `${reason[0].toUpperCase()}${reason.slice(1)}.`),
    ...mends.map((mend) => mendNote(mend, change)),
  ];
}
