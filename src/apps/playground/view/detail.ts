// Shows one row in full: how it was read, or why it was not.

import { firstWord } from "../../../core/engine/explain/reasons";
import type { Mend } from "../../../core/engine/layouts/mend";
import { isBlank } from "../../../core/engine/scan";
import { clip } from "../../../core/util/quote";
import { formatThatReads } from "../../../core/values/any-value";
import { IN_FLAGS } from "../../shared/commands/wording";
import { whyStray } from "../../shared/line-reader";
import { trace } from "../../shared/trace";
import { inFields } from "../fields";
import { isRead, type Sheet } from "../sheets/sheet";
import { type Choices, choicesOfTrial } from "../state";
import { button, type Child, element } from "./dom";
import { anatomy } from "./highlights";

/** Makes a choice for the text at hand. */
export type Pick = (choices: Partial<Choices>) => void;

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
export function mendNote(mend: Mend, pick: Pick): Child {
  const choices = mend.changes.length === 1 ? choicesOfTrial(mend.changes[0]) : undefined;
  const sentence = inFields(mend.sentence(IN_FLAGS));
  return (
    sentence &&
    element("p", "note mend", sentence, ...(choices ? [button(() => pick(choices), "Use it")] : []))
  );
}

function reasonNote(sentence: string): HTMLElement {
  return element("p", "reason bad", inFields(sentence[0].toUpperCase() + sentence.slice(1)));
}

export function detailOf(
  { rows, readings, options, needsYear }: Sheet,
  index: number,
  pick: Pick,
): Child[] {
  const { text, number, line } = rows[index];
  const heading = (note: string): HTMLElement =>
    element("h2", "", `Line ${number}`, element("small", "", note));
  if (isBlank(text)) return [heading(line === undefined ? "is blank" : "has no timestamp")];
  const results = readings.map(({ resultOf }) => resultOf(rows[index], index));
  const shown = results.flatMap((result, place) => {
    if (!isRead(result)) return [];
    const highlights = trace(
      text,
      formatThatReads(text, readings[place].reader.formats, options),
      options,
    );
    const what = needsYear
      ? "needs a year"
      : `${result.range ?? result.value[Symbol.toStringTag]} ${result.printed}`;
    return element(
      "div",
      "",
      heading(what),
      highlights.length > 0 ? anatomy(highlights) : element("code", "place", clip(text)),
    );
  });
  if (shown.length > 0) return [element("div", "readings", ...shown)];
  const [why] = results;
  if (typeof why === "function")
    return [heading("cannot be read"), element("code", "place", clip(text)), reasonNote(why())];
  const { reason, mends, position } = whyStray(text, readings[0].reader, options);
  return [
    heading("cannot be read"),
    place(text, position),
    reasonNote(`${reason}.`),
    ...mends.map((mend) => mendNote(mend, pick)),
  ];
}
