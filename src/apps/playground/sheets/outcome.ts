// From the state to all that is shown of it.

import { Try } from "../../../core/option/try";
import { kindOfText, type TextKind } from "../../shared/kind";
import type { Slices } from "../slices";
import type { State } from "../state";
import { sheetOfLog, sheetOfTable } from "./converted";
import { sheetOfDates, sheetOfProse } from "./dates";
import { askedOf } from "./request";
import { type Sheet, type Summary, summaryOf } from "./sheet";

export const KINDS: readonly TextKind[] = ["dates", "table", "log", "prose"];

export interface Outcome {
  /** As it was chosen, or else guessed. */
  readonly kind: TextKind;
  /** There is none for an empty text, or if there is a problem. */
  readonly sheet?: Sheet & Summary;
  /** What is wrong with the pattern, a field or the table. */
  readonly problem?: Error;
}

function kindOf(state: State): TextKind {
  const chosen = KINDS.find((kind) => kind === state.kind);
  if (chosen) return chosen;
  // A field that is half typed does not change the kind.
  const request = Try(() => askedOf(state, "dates").request).getOrElse(undefined);
  return kindOfText(state.text, request?.options ?? {}, request?.formats);
}

export async function outcomeOf(state: State, slices: Slices): Promise<Outcome> {
  const kind = kindOf(state);
  try {
    const asked = askedOf(state, kind);
    if (state.text.trim() === "") return { kind };
    const sheet =
      kind === "table" || kind === "log"
        ? await (kind === "table" ? sheetOfTable : sheetOfLog)(state, asked, slices)
        : await (kind === "dates" ? sheetOfDates : sheetOfProse)(state.text, asked.request, slices);
    slices.doing = "Counting";
    return sheet ? { kind, sheet: { ...sheet, ...(await summaryOf(sheet, slices)) } } : { kind };
  } catch (error) {
    return { kind, problem: error as Error };
  }
}
