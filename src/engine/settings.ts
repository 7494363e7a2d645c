// Options as users give them, and the complete settings that the engine works with.

import { MAX_YEAR, MIN_YEAR, DAY_MILLIS, yearOf } from "../calendar/iso";
import { DEFAULT_LOCALE, type LocaleLike, toLocaleTag } from "../locale/tag";
import { checkInteger, wrongType } from "../support/checks";
import { quote, tagOf } from "../support/quote";
import { type DateTimeZone, setDefaultZone, toZone, type ZoneLike } from "../zone/date-time-zone";
import type { Disambiguation } from "../zone/wall-clock";

/**
 * `"smart"` reads ordinary spellings and refuses what would come out wrong, `"strict"` wants the
 * exact form, and `"joda"` gives Joda-Time's answers, mistakes included.
 */
export type Mode = "smart" | "strict" | "joda";

/** How text is read. A call's options beat a formatter's, which beat `configure`. */
export interface ParseOptions {
  /** The zone of text that names none, and of the result. By default the host's. */
  readonly zone?: ZoneLike | undefined;
  /** The language of names and styles. By default `"en-US"`, whatever the host's. */
  readonly locale?: LocaleLike | undefined;
  /** By default `"smart"`. */
  readonly mode?: Mode | undefined;
  /** Whether the result keeps the offset in the text as its zone. */
  readonly offsetParsed?: boolean | undefined;
  /** Two-digit years fall in `pivotYear` − 50 to `pivotYear` + 49. By default this year − 30. */
  readonly pivotYear?: number | undefined;
  /** The year of text that has a month or day but no year. By default 2000. */
  readonly defaultYear?: number | undefined;
  /** By default a skipped local time is refused, and a repeated one is the earlier. */
  readonly disambiguation?: Disambiguation | undefined;
  /** More zone abbreviations, as `{ IST: "+05:30" }`. */
  readonly zoneNames?: Readonly<Record<string, ZoneLike>> | undefined;
}

/** Process-wide defaults. */
export interface Configuration extends ParseOptions {
  /** The clock, in epoch milliseconds. By default `Date.now`. */
  readonly now?: (() => number) | undefined;
}

export interface Settings {
  /** Only a zone that a call or formatter asked for. A configured one is the default zone. */
  zone: DateTimeZone | undefined;
  locale: string;
  mode: Mode;
  offsetParsed: boolean;
  pivotYear: number | undefined;
  defaultYear: number;
  disambiguation: Disambiguation | undefined;
  zoneNames: Readonly<Record<string, DateTimeZone>> | undefined;
}

const BUILT_IN: Readonly<Settings> = {
  zone: undefined,
  locale: DEFAULT_LOCALE,
  mode: "smart",
  offsetParsed: false,
  pivotYear: undefined,
  defaultYear: 2000,
  disambiguation: undefined,
  zoneNames: undefined,
};

const MODES: readonly Mode[] = ["smart", "strict", "joda"];
const DISAMBIGUATIONS: readonly Disambiguation[] = ["compatible", "earlier", "later", "reject"];

function checkChoice<T extends string>(name: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw wrongType(name, `one of ${choices.map((choice) => quote(choice)).join(", ")}`, value);
}

function checkYear(name: string, value: unknown): number {
  if (!Number.isInteger(value)) throw wrongType(name, "a whole number", value);
  return checkInteger(name, value, MIN_YEAR, MAX_YEAR);
}

function checkPlainObject(name: string, value: unknown): object {
  if (tagOf(value) === "Object") return value as object;
  throw wrongType(name, "a plain object", value);
}

function checkZoneNames(name: string, value: unknown): Record<string, DateTimeZone> {
  const entries = Object.entries(checkPlainObject(name, value));
  return Object.freeze(
    Object.fromEntries(entries.map(([key, zone]) => [key, toZone(zone, `${name}[${quote(key)}]`)])),
  );
}

function apply(settings: Settings, name: string, value: unknown): void {
  switch (name) {
    case "zone":
      settings.zone = toZone(value, name);
      return;
    case "locale":
      settings.locale = toLocaleTag(value, name);
      return;
    case "mode":
      settings.mode = checkChoice(name, value, MODES);
      return;
    case "offsetParsed":
      if (typeof value !== "boolean") throw wrongType(name, "true or false", value);
      settings.offsetParsed = value;
      return;
    case "pivotYear":
    case "defaultYear":
      settings[name] = checkYear(name, value);
      return;
    case "disambiguation":
      settings.disambiguation = checkChoice(name, value, DISAMBIGUATIONS);
      return;
    case "zoneNames":
      settings.zoneNames = checkZoneNames(name, value);
      return;
    default:
      throw new TypeError(
        `Unknown option ${quote(name)}: the options are ${Object.keys(BUILT_IN).join(", ")}`,
      );
  }
}

/** Checks `options` and lays them over `base`. */
export function withOptions(base: Settings, options: ParseOptions): Settings {
  const settings = { ...base };
  let isEmpty = true;
  if (typeof options === "object" && options !== null) {
    for (const name in options) {
      const value = options[name as keyof ParseOptions];
      if (value !== undefined || !Object.hasOwn(BUILT_IN, name)) apply(settings, name, value);
      isEmpty = false;
    }
  }
  if (isEmpty) checkPlainObject("The options", options);
  // Both choose the zone of the result, so the one that is asked for last wins.
  else if (options.zone !== undefined) settings.offsetParsed = options.offsetParsed ?? false;
  return settings;
}

let configured: ParseOptions = {};
let clock: (() => number) | undefined;

/** Replaced, never changed, so that what was derived from it can tell that it is stale. */
export let defaults: Settings = BUILT_IN;

/**
 * Sets process-wide defaults, at once. Keys that are left out stay as they are, and a key set to
 * `undefined` goes back to its default.
 * @example configure({ zone: "UTC", mode: "strict" })
 */
export function configure(configuration: Configuration): void {
  checkPlainObject("The configuration", configuration);
  const { now, ...options } = { now: clock, ...configured, ...configuration };
  if (now !== undefined && typeof now !== "function") throw wrongType("now", "a function", now);
  const settings = withOptions(BUILT_IN, options);
  setDefaultZone(settings.zone);
  defaults = { ...settings, zone: undefined };
  configured = settings;
  clock = now;
}

export function currentMillis(): number {
  const millis: unknown = clock ? clock() : Date.now();
  if (Number.isFinite(millis)) return Math.floor(millis as number);
  throw wrongType("The result of now()", "epoch milliseconds", millis);
}

export function defaultPivotYear(): number {
  return yearOf(Math.floor(currentMillis() / DAY_MILLIS)) - 30;
}
