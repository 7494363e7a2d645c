import { wrongType } from "../../util/checks";
import { meeting, openMeeting } from "../../util/copies";
import type { ParseOptions } from "./options";
import { BUILT_IN, OPTION_NAMES, optionsGiven, type Settings, withOptions } from "./settings";

/** Process-wide defaults. */
export interface Configuration extends ParseOptions {
  /** The clock, in epoch milliseconds. By default `Date.now`. */
  readonly now?: (() => number) | undefined;
}

const NOTHING_SET: Configuration = {};

/** What has been set, by any copy of any release. */
function configured(): Configuration {
  return (meeting().configuration as Configuration | undefined) ?? NOTHING_SET;
}

let known: { given: Configuration; defaults: Settings } = {
  given: NOTHING_SET,
  defaults: BUILT_IN,
};

/** An option that only a later release has is left to that. */
function adopt(given: Configuration): Settings {
  const options = Object.fromEntries(OPTION_NAMES.map((name) => [name, given[name]]));
  known = { given, defaults: { ...withOptions(BUILT_IN, options), zone: undefined } };
  return known.defaults;
}

/** @internal Replaced, never changed, so that what was derived from them can tell that it is stale. */
export function defaults(): Settings {
  const given = configured();
  return given === known.given ? known.defaults : adopt(given);
}

/** @internal */
export function configuredClock(): Configuration["now"] {
  return configured().now;
}

/**
 * Sets process-wide defaults, at once. Keys that are left out stay as they are, and a key set to
 * `undefined` goes back to its default.
 * @example configure({ zone: "UTC", mode: "strict" })
 */
export function configure(configuration: Configuration): void {
  const given: Configuration = optionsGiven("The configuration", configuration, "now");
  const { now, ...options } = given;
  if (now !== undefined && typeof now !== "function") throw wrongType("now", "a function", now);
  const checked = { ...withOptions(BUILT_IN, options), now };
  const all: Record<string, unknown> = { ...configured() };
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) delete all[name];
    else all[name] = checked[name as keyof Configuration];
  }
  openMeeting().configuration = Object.freeze(all);
}
