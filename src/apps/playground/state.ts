// All that the user has given. Everything on the screen is made from this.

import type { Trial } from "../../core/engine/layouts/mend";
import { FIELD_LIST, type FieldName } from "./fields";
import type { HeldFile } from "./file";

/** What is chosen for one text. */
const OF_THE_TEXT = [
  /** Empty while it is guessed. */
  "kind",
  /** The number of the column that is shown. */
  "column",
  /** The columns that are converted, as `2,3` or `none`. Empty while they are found. */
  "columns",
  /** As `2=DMY,3=MDY`. */
  "orders",
  /** The fields that an example or a button has filled in for this text, as `order,year`. */
  "picked",
] as const;

export type Choices = Record<FieldName | (typeof OF_THE_TEXT)[number], string>;

export interface State extends Readonly<Choices> {
  readonly text: string;
  /** The file that the text is from, until the text is edited. */
  readonly file?: HeldFile | undefined;
}

const NAMES = ["text", ...FIELD_LIST.map(([name]) => name), ...OF_THE_TEXT] as const;
/** These describe one text, even if they were typed. */
const FIELDS_OF_THE_TEXT = ["joins", "separator", "encoding", "since", "until"];

export const EMPTY = Object.fromEntries(NAMES.map((name) => [name, ""])) as Record<
  (typeof NAMES)[number],
  string
>;

export function listIn(text: string): string[] {
  return text.split(",").filter(Boolean);
}

/** With fields that a button or an example has set, and that go when the text goes. */
export function withPicked(state: State, choices: Partial<State>): State {
  const fields = FIELD_LIST.flatMap(([name]) => (name in choices ? name : []));
  return {
    ...state,
    ...choices,
    picked: [...new Set([...listIn(state.picked), ...fields])].join(),
  };
}

/** With a field as the user has typed it, which stays for the next text. */
export function withTyped(state: State, name: FieldName, value: string): State {
  return {
    ...state,
    [name]: value,
    picked: listIn(state.picked)
      .filter((other) => other !== name)
      .join(),
  };
}

export function withAnotherText(state: State, text: string, file?: HeldFile): State {
  const gone = [...OF_THE_TEXT, ...FIELDS_OF_THE_TEXT, ...listIn(state.picked)].filter(
    (name) => name in EMPTY,
  );
  return { ...state, ...Object.fromEntries(gone.map((name) => [name, ""])), text, file };
}

/** Whether at least half of a text is still there, at the start and the end of the next. */
export function isEdited(before: string, after: string): boolean {
  const most = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < most && before[start] === after[start]) start++;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return (start + end) * 2 >= before.length;
}

/** What to put in the form for a mend, if the form has a field for all of it. */
export function choicesOfTrial({
  pattern,
  options = {},
  ...rest
}: Trial): Partial<Choices> | undefined {
  const {
    zone,
    locale,
    mode,
    dateOrder: order,
    disambiguation: repeated,
    calendar,
    prefer,
    weekdays,
    ...others
  } = options;
  if (Object.keys({ ...rest, ...others }).length > 0) return undefined;
  const given = {
    pattern,
    zone,
    locale,
    mode: mode === "smart" ? "" : mode,
    order,
    repeated,
    calendar,
    prefer,
    weekdays,
  };
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
}

/** Browsers refuse an address of over 2,097,152 characters. */
const LONGEST_ADDRESS = 2_000_000;

export function stateOfAddress(address: string): State | undefined {
  const given = new URLSearchParams(new URL(address).hash.slice(1));
  const names = NAMES.filter((name) => given.has(name));
  return names.length > 0
    ? { ...EMPTY, ...Object.fromEntries(names.map((name) => [name, given.get(name)])) }
    : undefined;
}

/** The address that holds the state, or `undefined` if that is too long for a browser. */
export function addressOf(state: State): string | undefined {
  // The text has been decoded, so a link needs no encoding.
  const names = NAMES.filter(
    (name) => name === "text" || (state[name] !== "" && name !== "encoding"),
  );
  const query =
    state.text.length > LONGEST_ADDRESS
      ? ""
      : String(new URLSearchParams(names.map((name) => [name, state[name]])));
  return query && query.length <= LONGEST_ADDRESS
    ? new URL(`#${query}`, location.href).href
    : undefined;
}
