import { wrongType } from "../../util/checks";
import { setDefaultZone } from "../../zone/date-time-zone";
import { setClock } from "./clock";
import type { ParseOptions } from "./options";
import { BUILT_IN, checkPlainObject, type Settings, withOptions } from "./settings";

/** Process-wide defaults. */
export interface Configuration extends ParseOptions {
  /** The clock, in epoch milliseconds. By default `Date.now`. */
  readonly now?: (() => number) | undefined;
}

let configured: Configuration = {};

/** Replaced, never changed, so that what was derived from it can tell that it is stale. */
export let defaults: Settings = BUILT_IN;

/**
 * Sets process-wide defaults, at once. Keys that are left out stay as they are, and a key set to
 * `undefined` goes back to its default.
 * @example configure({ zone: "UTC", mode: "strict" })
 */
export function configure(configuration: Configuration): void {
  checkPlainObject("The configuration", configuration);
  const { now, ...options } = { ...configured, ...configuration };
  if (now !== undefined && typeof now !== "function") throw wrongType("now", "a function", now);
  const settings = withOptions(BUILT_IN, options);
  setDefaultZone(settings.zone);
  defaults = { ...settings, zone: undefined };
  configured = { ...settings, now };
  setClock(now);
}
