// What the form holds, which is also what the address holds.

import type { Trial } from "../../core/engine/layouts/mend";
import type { ParseOptions } from "../../core/engine/settings/options";
import { typedYear } from "../shared/typed-year";
import { byId } from "./dom";

export const FIELDS = [
  "text",
  "pattern",
  "zone",
  "locale",
  "mode",
  "order",
  "year",
  "column",
  "calendar",
] as const;
export type State = Record<(typeof FIELDS)[number], string>;

/** Browsers refuse an address of over 2,097,152 characters. */
const LONGEST_ADDRESS = 2_000_000;

function stateFrom(valueOf: (name: keyof State) => string | null | undefined): State {
  return Object.fromEntries(FIELDS.map((name) => [name, valueOf(name) ?? ""])) as State;
}

export function stateOfForm(): State {
  return stateFrom((name) => byId<HTMLInputElement>(name).value);
}

export function fillForm(state: Partial<State>): void {
  for (const name of FIELDS) byId<HTMLInputElement>(name).value = state[name] ?? "";
}

export function stateOfAddress(): State | undefined {
  const given = new URLSearchParams(location.hash.slice(1));
  return FIELDS.some((name) => given.has(name)) ? stateFrom((name) => given.get(name)) : undefined;
}

/** The address that holds all of the state, or `undefined` if that is too long for a browser. */
export function addressOf(state: State): string | undefined {
  const fields = Object.entries(state).filter(([name, value]) => value !== "" || name === "text");
  const query = state.text.length > LONGEST_ADDRESS ? "" : String(new URLSearchParams(fields));
  return query && query.length <= LONGEST_ADDRESS
    ? new URL(`#${query}`, location.href).href
    : undefined;
}

export function optionsOf({ zone, locale, mode, order, year, calendar }: State): ParseOptions {
  const given = {
    zone,
    locale,
    mode,
    dateOrder: order,
    defaultYear: typedYear(year),
    calendar,
  };
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value !== ""));
}

/** What to put in the form for a change, if the form has a field for all of it. */
export function stateOfTrial({
  pattern,
  options = {},
  ...rest
}: Trial): Partial<State> | undefined {
  const { zone, locale, mode, dateOrder: order, ...others } = options;
  if (Object.keys({ ...rest, ...others }).length > 0) return undefined;
  const given = { pattern, zone, locale, mode: mode === "smart" ? "" : mode, order };
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
}
