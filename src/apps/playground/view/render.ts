// The one function that makes the screen from the state.

import { clip } from "../../../core/util/quote";
import { linesOfSpellings } from "../../shared/spellings/spell";
import { countsFor, FIELD_LIST, inFields } from "../fields";
import { codeOf } from "../sheets/code";
import { KINDS, type Outcome } from "../sheets/outcome";
import type { Progress } from "../slices";
import type { State } from "../state";
import { columnsOf } from "./columns";
import { detailOf, type Pick } from "./detail";
import { button, byId, type Child, element } from "./dom";
import { RowList } from "./row-list";
import { choicesOf, headline, note, problemOf, verdictOf } from "./verdict";

/** A text box that holds more is slow to lay out. It then shows only the start, which cannot be edited. */
export const LONGEST_IN_BOX = 200_000;
const SHOWN_OF_LONG = 5000;

export interface Screen {
  readonly state: State;
  /** While there is progress, this is still that of an earlier state, and is not shown. */
  readonly outcome: Outcome;
  readonly progress?: Progress | undefined;
  /** Why a file was not taken. */
  readonly refusal?: string | undefined;
  readonly onlyStray: boolean;
}

const list = new RowList(byId("rows"));

function fill(id: string, ...children: Child[]): void {
  byId(id).replaceChildren(...children);
}

function setValue(id: string, value: string): void {
  const field = byId<HTMLInputElement>(id);
  // Setting the same value again would move the caret.
  if (field.value !== value) field.value = value;
}

function renderForm({ state, outcome: { kind, sheet } }: Screen): void {
  const { text, file } = state;
  const isLong = text.length > LONGEST_IN_BOX;
  setValue("text", (isLong ? text.slice(0, SHOWN_OF_LONG) : text).replace(/\r\n?/g, "\n"));
  Object.assign(byId("text"), { readOnly: isLong, className: kind === "prose" ? "wraps" : "" });
  fill(
    "source",
    file ? `From ${clip(file.name, 60)}. ` : "",
    isLong ? "The box shows only the start of this long text. All of it is read." : "",
  );
  for (const [name, field] of FIELD_LIST) {
    setValue(name, state[name]);
    if (name !== "pattern")
      byId(name).parentElement!.hidden = !countsFor(field, kind) || (name === "encoding" && !file);
    // A field that counts is never out of sight.
    if (field.isRare && state[name] !== "") byId<HTMLDetailsElement>("more").open = true;
  }
  for (const name of KINDS)
    byId<HTMLInputElement>(`kind-${name}`).checked = name === (state.kind || kind);
  fill("guessed", state.kind ? "as chosen" : "guessed");
  byId<HTMLInputElement>("pattern").placeholder =
    sheet?.inference?.status === "found"
      ? sheet.readings[0].reader.formats.join(" or ")
      : "dd/MM/yyyy";
}

function verdictFor({ outcome: { kind, sheet, problem }, refusal }: Screen, pick: Pick): Child[] {
  if (refusal)
    return [
      headline("bad", "Check the file"),
      element(
        "p",
        "note mend",
        inFields(refusal),
        button(() => pick({}), "Back to the text"),
      ),
    ];
  if (problem) return problemOf(problem, kind, pick);
  return sheet
    ? verdictOf(kind, sheet)
    : [headline("", "Ready"), note("Paste dates, a table, a log or prose, or take an example.")];
}

function renderResults(screen: Screen, pick: Pick): void {
  const { state, outcome, refusal, onlyStray } = screen;
  const sheet = refusal ? undefined : outcome.sheet;
  const code = sheet && codeOf(outcome.kind, sheet);
  fill("verdict", ...verdictFor(screen, pick));
  fill("columns", ...(sheet ? columnsOf(state, sheet, pick) : []));
  fill("choices", ...(sheet ? choicesOf(state, sheet, pick) : []));
  fill("code", code ?? "");
  fill("spellings", code ? linesOfSpellings(sheet.spelt).join("\n") : "");
  byId("code-row").hidden = !code;

  const { commandLine = "", report = "", result } = sheet?.conversion ?? {};
  byId("convert").hidden = !sheet?.conversion;
  fill("convert-title", `The converted ${outcome.kind}`);
  fill("preview", result?.start ?? "");
  fill("report", inFields(report));
  fill("command", commandLine);
  byId("command-row").hidden = !result;

  byId("rows-card").hidden = byId("detail").hidden = !sheet?.rows.length;
  if (!sheet?.rows.length) return;
  const { rows, strays, first = 0 } = sheet;
  const isFiltered = onlyStray && strays.length > 0;
  Object.assign(byId("only-stray"), { disabled: strays.length === 0, checked: isFiltered });
  fill(
    "rows-title",
    `Rows: ${rows.length.toLocaleString("en")}${strays.length > 0 ? `, of which ${strays.length.toLocaleString("en")} stray` : ""}`,
  );
  // Of a typed pattern, what it does not read is the news.
  const selected = strays.length > 0 && (state.pattern || isFiltered) ? strays[0] : first;
  list.show(sheet, isFiltered ? strays : [...rows.keys()], selected, (index) =>
    fill("detail", ...detailOf(sheet, index, pick)),
  );
}

export function render(screen: Screen, pick: Pick): void {
  const { progress, outcome, refusal } = screen;
  const focused = document.activeElement;
  renderForm(screen);
  document.querySelector("main")!.ariaBusy = String(progress !== undefined);
  byId("working").hidden = !progress;
  fill("doing", progress?.doing ?? "");
  byId<HTMLProgressElement>("progress").value = progress?.share ?? 0;
  for (const id of ["download", "copy-result"])
    byId<HTMLButtonElement>(id).disabled =
      progress !== undefined || refusal !== undefined || !outcome.sheet?.conversion?.result;
  if (progress) return;
  renderResults(screen, pick);
  // A button that is gone hands the keyboard to its like, or else to the verdict, where no key changes anything.
  if (focused && !focused.isConnected)
    (document.getElementById(focused.id) ?? byId("verdict")).focus({ preventScroll: true });
}
