import "../pure";
import { type Change, detailOf } from "./detail";
import { button, byId, copyOnClick } from "./dom";
import { EXAMPLES } from "./examples";
import { showHelp } from "./help";
import { RowList } from "./row-list";
import { type Sheet, sheetOf } from "./sheet";
import { addressOf, FIELDS, fillForm, type State, stateOfAddress, stateOfForm } from "./state";
import { choicesOf, codeOf, problemOf, verdictOf } from "./verdict";

/** Browsers limit how often the address may change. */
const ADDRESS_DELAY_MILLIS = 300;

const onlyStray = byId<HTMLInputElement>("only-stray");
let sheet: Sheet | undefined;
let addressTimer: number | undefined;

const change: Change = (state) => {
  fillForm({ ...stateOfForm(), ...state });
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

function update(): void {
  const state = stateOfForm();
  try {
    sheet = sheetOf(state);
    byId("verdict").replaceChildren(...verdictOf(sheet));
  } catch (error) {
    sheet = undefined;
    byId("verdict").replaceChildren(...problemOf(error as Error, change));
  }
  const code = sheet && codeOf(sheet);
  byId("code").textContent = code ?? "";
  byId("code-row").hidden = !code;
  byId("choices").replaceChildren(...(sheet ? choicesOf(sheet, change) : []));
  byId<HTMLInputElement>("pattern").placeholder = code
    ? String(sheet!.columns[0].format)
    : "dd/MM/yyyy";
  showRows();
  clearTimeout(addressTimer);
  addressTimer = setTimeout(
    () => history.replaceState(null, "", addressOf(state) ?? addressOf({ ...state, text: "" })),
    ADDRESS_DELAY_MILLIS,
  );
}

function load(state: Partial<State>): void {
  fillForm(state);
  update();
}

for (const name of FIELDS) byId(name).addEventListener("input", update);
onlyStray.addEventListener("change", showRows);
addEventListener("hashchange", () => load(stateOfAddress() ?? {}));
byId("examples").append(
  ...Object.entries(EXAMPLES).map(([name, state]) => button(() => load(state), name)),
);
copyOnClick(byId("copy"), () => byId("code").textContent);
copyOnClick(byId("share"), () => addressOf(stateOfForm()), "Too long for a link");
showHelp();
load(stateOfAddress() ?? Object.values(EXAMPLES)[0]);
