// Holds the state, changes it on what the user does, and has the screen made again.

import "../../entries/calendars";
import "../../entries/pure";
import "../../entries/relative";
import { onDrop } from "./drop";
import { EXAMPLES } from "./examples";
import { FIELD_LIST } from "./fields";
import { type HeldFile, hold, textOf } from "./file";
import { KINDS, outcomeOf } from "./sheets/outcome";
import { Slices } from "./slices";
import {
  addressOf,
  EMPTY,
  isEdited,
  type State,
  stateOfAddress,
  withAnotherText,
  withPicked,
  withTyped,
} from "./state";
import type { Pick } from "./view/detail";
import { button, byId, copyOnClick, save } from "./view/dom";
import { buildForm } from "./view/form";
import { showHelp } from "./view/help";
import { LONGEST_IN_BOX, render, type Screen } from "./view/render";

/** Browsers limit how often the address may change. */
const ADDRESS_DELAY_MILLIS = 300;
/** A longer address takes so long to set that only "Copy link" makes it. */
const LONGEST_IN_ADDRESS = 50_000;

const box = byId<HTMLTextAreaElement>("text");
const opening = withPicked(EMPTY, Object.values(EXAMPLES)[0]);
let screen: Screen = { state: EMPTY, outcome: { kind: "dates" }, onlyStray: false };
let work = new AbortController();
let addressTimer: number | undefined;

const pick: Pick = (choices) => update(withPicked(screen.state, choices));

function show(changes: Partial<Screen>): void {
  render((screen = { ...screen, ...changes }), pick);
}

/** Stops the work that is running, and gives slices for the next. */
function newWork(): [Slices, AbortSignal] {
  work.abort();
  const { signal } = (work = new AbortController());
  return [new Slices(signal, (progress) => show({ progress })), signal];
}

function update(state: State): void {
  const [slices, signal] = newWork();
  screen = { ...screen, state, refusal: undefined };
  void outcomeOf(state, slices).then(
    (outcome) => signal.aborted || show({ outcome, progress: undefined }),
  );
  clearTimeout(addressTimer);
  const address = addressOf(
    state.text.length > LONGEST_IN_ADDRESS ? withAnotherText(state, "") : state,
  );
  addressTimer = window.setTimeout(
    () => history.replaceState(null, "", address),
    ADDRESS_DELAY_MILLIS,
  );
}

/** Shows what a link holds. The link stays in the address bar, however long it is. */
function follow(address: string): void {
  update(stateOfAddress(address) ?? opening);
  clearTimeout(addressTimer);
}

function refuse(refusal: string): void {
  work.abort();
  show({ refusal, progress: undefined });
}

/** Reads a file in place of the text. The text stays if the file is refused. */
function open(read: (slices: Slices) => Promise<State>): void {
  const [slices, signal] = newWork();
  show({ progress: { doing: "Opening the file", share: 0 } });
  read(slices).then(
    (state) => signal.aborted || update(state),
    (error: Error) => signal.aborted || refuse(error.message),
  );
}

function openFile(given: File): void {
  open(async (slices) => {
    const file = await hold(given, slices);
    return withAnotherText(screen.state, await textOf(file, undefined, slices), file);
  });
}

function decodeAgain(file: HeldFile, encoding: string): void {
  screen = { ...screen, state: { ...screen.state, encoding } };
  open(async (slices) => ({
    ...screen.state,
    text: await textOf(file, encoding.trim() || undefined, slices),
  }));
}

function isAllSelected(): boolean {
  return box.selectionEnd - box.selectionStart === box.value.length;
}

buildForm();
showHelp();

let isReplaced = false;
box.addEventListener("beforeinput", () => (isReplaced = isAllSelected()));
box.addEventListener("input", () => {
  const { state } = screen;
  const isAnother = isReplaced || !isEdited(state.text.replace(/\r\n?/g, "\n"), box.value);
  isReplaced = false;
  update(
    isAnother && state.text !== ""
      ? withAnotherText(state, box.value)
      : { ...state, text: box.value, file: undefined },
  );
});
box.addEventListener("paste", (event) => {
  const text = event.clipboardData?.getData("text") ?? "";
  if (
    text === "" ||
    !(screen.state.text === opening.text || box.readOnly || text.length > LONGEST_IN_BOX)
  )
    return;
  event.preventDefault();
  const { value, selectionStart, selectionEnd } = box;
  const isAdded = screen.state.text !== opening.text && !box.readOnly;
  update(
    withAnotherText(
      screen.state,
      isAdded ? value.slice(0, selectionStart) + text + value.slice(selectionEnd) : text,
    ),
  );
});

for (const [name] of FIELD_LIST) {
  const field = byId<HTMLInputElement>(name);
  field.addEventListener("input", () => {
    const { state } = screen;
    if (name === "encoding" && state.file) decodeAgain(state.file, field.value);
    else update(withTyped(state, name, field.value));
  });
}
for (const kind of KINDS) byId(`kind-${kind}`).addEventListener("change", () => pick({ kind }));

const chooser = byId<HTMLInputElement>("chooser");
byId("choose").addEventListener("click", () => chooser.click());
chooser.addEventListener("change", () => {
  if (chooser.files?.length) openFile(chooser.files[0]);
  chooser.value = "";
});
onDrop(openFile, refuse);

byId("clear").addEventListener("click", () => {
  update(withAnotherText(screen.state, ""));
  box.focus();
});
byId("only-stray").addEventListener("change", () =>
  show({ onlyStray: byId<HTMLInputElement>("only-stray").checked }),
);
byId("examples").append(
  ...Object.entries(EXAMPLES).map(([name, example]) =>
    button(() => update(withPicked(EMPTY, example)), name),
  ),
);
addEventListener("hashchange", ({ newURL }) => follow(newURL));

byId("download").addEventListener("click", () =>
  save(screen.outcome.sheet!.conversion!.result!.file),
);
copyOnClick(byId("copy-result"), () => {
  const { file, encoding } = screen.outcome.sheet!.conversion!.result!;
  return textOf(file, encoding, new Slices(work.signal, () => {}));
});
copyOnClick(byId("copy"), () => byId("code").textContent);
copyOnClick(byId("share"), () => addressOf(screen.state), "Too long for a link");
follow(location.href);
