import { wrongType } from "../../util/checks";
import { share } from "../../util/copies";
import { setDefaultZone } from "../../zone/date-time-zone";
import type { ParseOptions } from "./options";
import { BUILT_IN, checkPlainObject, type Settings, withOptions } from "./settings";

/** Process-wide defaults. */
export interface Configuration extends ParseOptions {
  /** The clock, in epoch milliseconds. By default `Date.now`. */
  readonly now?: (() => number) | undefined;
}

interface Configured {
  /** The keys that have been set, as checked. */
  readonly given: Configuration;
  readonly defaults: Settings;
}

let state: { current: Configured } = { current: { given: {}, defaults: BUILT_IN } };

/** @internal Replaced, never changed, so that what was derived from them can tell that it is stale. */
export function defaults(): Settings {
  return state.current.defaults;
}

/** @internal */
export function configuredClock(): Configuration["now"] {
  return state.current.given.now;
}

/** @internal From now on all copies have one configuration. What was set in this one is added to it. */
export function shareConfiguration(): void {
  const own = state;
  state = share("configuration", own);

  if (state !== own) configure(own.current.given);
}

/**
 * Sets process-wide defaults, at once. Keys that are left out stay as they are, and a key set to
 * `undefined` goes back to its default.
 * @example configure({ zone: "UTC", mode: "strict" })
 */
export function configure(configuration: Configuration): void {
  checkPlainObject("The configuration", configuration);
  const all = { ...state.current.given, ...configuration };
  const { now, ...options } = all;
  if (now !== undefined && typeof now !== "function") throw wrongType("now", "a function", now);
  const settings = withOptions(BUILT_IN, options);
  setDefaultZone(settings.zone);
  const set = Object.entries({ ...settings, now }).filter(
    ([name]) => all[name as keyof Configuration] !== undefined,
  );
  state.current = { given: Object.fromEntries(set), defaults: { ...settings, zone: undefined } };
}
