import "../../entries/calendars";
import "../../entries/pure";
import "../../entries/relative";
import { linesOfSpellings } from "../shared/spellings/spell";
import { ConvertCard } from "./convert-card";
import { type Change, detailOf } from "./detail";
import { button, byId, copyOnClick } from "./dom";
import { onDrop } from "./drop";
import { EXAMPLES } from "./examples";
import type { HeldFile } from "./file";
import { showHelp } from "./help";
import { RowList } from "./row-list";
import { type Sheet, sheetOf, speltOf } from "./sheet";
import { run, type Work } from "./slices";
import { addressOf, FIELDS, fillForm, type State, stateOfAddress, stateOfForm } from "./state";
import { choicesOf, codeOf, columnsOf, problemOf, verdictOf } from "./verdict";

/** Browsers limit how often the address may change. */
const ADDRESS_DELAY_MILLIS = 300;
/** A longer address takes so long to set that it waits until a field is left. */
const LONGEST_QUICK_TEXT = 50_000;

const onlyStray = byId<HTMLInputElement>("only-stray");
let sheet: Sheet | undefined;
let addressTimer: number | undefined;
/** The last file that was dropped, and its text as the text area gives it back. */
let dropped: { file: HeldFile; text: string } | undefined;
const convertCard = new ConvertCard();

const change: Change = (state) => {
  for (const [name, value] of Object.entries(state)) byId<HTMLInputElement>(name).value = value;
  // The button that was pressed is gone, so the keyboard goes to what it has changed.
  byId(Object.keys(state)[0]).focus({ preventScroll: true });
  update();
};

const list = new RowList(byId("rows"), (index) =>
  byId("detail").replaceChildren(...detailOf(sheet!, index, change)),
);

function showRows(): void {
  const { rows = [], strays = [], inference, columns = [] } = sheet ?? {};
  byId("rows-card").hidden = byId("detail").hidden = rows.length === 0;
  if (rows.length === 0) return;
  onlyStray.disabled = strays.length === 0;
  const listed = onlyStray.checked && !onlyStray.disabled ? strays : [...rows.keys()];
  byId("rows-title").textContent =
    `Rows: ${rows.length.toLocaleString("en")}${strays.length > 0 ? `, of which ${strays.length.toLocaleString("en")} stray` : ""}`;
  // Of a typed pattern, what it does not read is the news.
  const firstRead = Math.max(0, columns[0].values.findIndex(Boolean));
  list.show(
    sheet!,
    listed,
    strays.length > 0 && (!inference || listed === strays) ? strays[0] : firstRead,
  );
}

function showColumns(): void {
  const box = byId("columns");
  const hadFocus = box.contains(document.activeElement);
  box.replaceChildren(...columnsOf(sheet!, change));
  if (hadFocus) box.querySelector<HTMLElement>("[aria-pressed=true]")?.focus();
}

function* show(state: State): Work<void> {
  const main = document.querySelector("main")!;
  main.ariaBusy = "true";
  try {
    sheet = yield* sheetOf(state);
    yield;
    byId("verdict").replaceChildren(...verdictOf(sheet));
  } catch (error) {
    sheet = undefined;
    byId("verdict").replaceChildren(...problemOf(error as Error, change));
  }
  const code = sheet && codeOf(sheet);
  byId("code").textContent = code ?? "";
  byId("code-row").hidden = !code;
  byId("spellings").textContent = code ? linesOfSpellings(yield* speltOf(sheet!)).join("\n") : "";
  if (sheet) showColumns();
  byId("choices").replaceChildren(...(sheet ? choicesOf(sheet, change) : []));
  byId<HTMLInputElement>("pattern").placeholder = code
    ? sheet!.columns[0].reader.formats.join(" or ")
    : "dd/MM/yyyy";
  convertCard.show(sheet, dropped?.text === state.text ? dropped.file : state.text);
  showRows();
  main.ariaBusy = "false";
}

function keepAddress(): void {
  const state = stateOfForm();
  history.replaceState(null, "", addressOf(state) ?? addressOf({ ...state, text: "" }));
}

function update(): void {
  const state = stateOfForm();
  run(show(state));
  clearTimeout(addressTimer);
  if (state.text.length <= LONGEST_QUICK_TEXT)
    addressTimer = window.setTimeout(keepAddress, ADDRESS_DELAY_MILLIS);
}

function load(state: Partial<State>): void {
  fillForm(state);
  update();
}

for (const name of FIELDS) {
  byId(name).addEventListener("input", update);
  byId(name).addEventListener("change", keepAddress);
}
onDrop(
  (text, file) => {
    const area = byId<HTMLTextAreaElement>("text");
    area.value = text;
    dropped = { file, text: area.value };
    change({ text: dropped.text, column: "" });
  },
  (reason) =>
    byId("verdict").replaceChildren(...problemOf(new Error(reason), change, "Check the file")),
);
onlyStray.addEventListener("change", showRows);
addEventListener("hashchange", () => load(stateOfAddress() ?? {}));
byId("examples").append(
  ...Object.entries(EXAMPLES).map(([name, state]) => button(() => load(state), name)),
);
copyOnClick(byId("copy"), () => byId("code").textContent);
copyOnClick(byId("share"), () => addressOf(stateOfForm()), "Too long for a link");
showHelp();
load(stateOfAddress() ?? Object.values(EXAMPLES)[0]);
