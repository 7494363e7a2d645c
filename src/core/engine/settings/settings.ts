// The complete settings that the engine works with, and how options are checked and laid over them.

import { MAX_YEAR, MIN_YEAR } from "../../gregorian/iso";
import { DEFAULT_LOCALE, toLocaleTag } from "../../locale/tag";
import { checkChoice, checkInteger, wrongType } from "../../util/checks";
import { ours, releaseKey } from "../../util/copies";
import { ORDER_MILLIS } from "../../util/members";
import { quote, tagOf } from "../../util/quote";
import { DateTimeZone, defaultZone, toZone, zoneOfHost } from "../../zone/date-time-zone";
import type { Disambiguation } from "../../zone/wall-clock";
import { importedParts, missingPart } from "../parts";
import type { DateOrder, ParseOptions, Reference } from "./options";
import { type Mode, MODES } from "./rules";

/** The key under which options and settings carry the defaults of a `createParser`, which replace those of `configure`. */
export const OWN_DEFAULTS: unique symbol = Symbol.for(releaseKey("OWN_DEFAULTS"));

export interface Settings {
  /** Only a zone that a call or formatter asked for. A configured one is the default zone. */
  zone: DateTimeZone | undefined;
  locale: string;
  mode: Mode;
  offsetParsed: boolean;
  pivotYear: number | "past" | undefined;
  defaultYear: number | "recent" | undefined;
  dateOrder: DateOrder | undefined;
  disambiguation: Disambiguation | undefined;
  zoneNames: Readonly<Record<string, DateTimeZone>> | undefined;
  reference: Reference | undefined;
  prefer: ParseOptions["prefer"];
  weekdays: ParseOptions["weekdays"];
  calendar: string | undefined;
  [OWN_DEFAULTS]: Settings | undefined;
}

type OptionName = keyof ParseOptions;

/** The year of text that has none, unless `defaultYear` is set. */
export const USUAL_YEAR = 2000;

export const BUILT_IN: Readonly<Settings> = {
  zone: undefined,
  locale: DEFAULT_LOCALE,
  mode: "smart",
  offsetParsed: false,
  pivotYear: undefined,
  defaultYear: undefined,
  dateOrder: undefined,
  disambiguation: undefined,
  zoneNames: undefined,
  reference: undefined,
  prefer: undefined,
  weekdays: undefined,
  calendar: undefined,
  [OWN_DEFAULTS]: undefined,
};

/** Whether the options say which year a text without one is in. */
export function givesYear(options: ParseOptions): boolean {
  return options.defaultYear !== undefined || givesDate(options);
}

/** Whether the options say which day a time on its own is on. */
export function givesDate({ reference, prefer }: ParseOptions): boolean {
  return reference !== undefined || prefer !== undefined;
}

export const DATE_ORDERS: readonly DateOrder[] = ["DMY", "MDY", "YMD"];
const DISAMBIGUATIONS: readonly Disambiguation[] = ["compatible", "earlier", "later", "reject"];

/** Returns the setting that an option's value stands for, or throws. */
type Check<Setting> = (name: string, value: unknown) => Setting;

/** The check of a year, or of the one word that may stand for it. */
function yearOr<Word extends string>(word: Word): Check<number | Word> {
  return (name, value) => {
    if (value === word) return word;
    if (!Number.isInteger(value)) throw wrongType(name, `a whole number or "${word}"`, value);
    return checkInteger(name, value, MIN_YEAR, MAX_YEAR);
  };
}

export function checkPlainObject(name: string, value: unknown): object {
  if (tagOf(value) === "Object") return value as object;
  throw wrongType(name, "a plain object", value);
}

function checkZoneNames(name: string, value: unknown): Record<string, DateTimeZone> {
  const entries = Object.entries(checkPlainObject(name, value));
  return Object.freeze(
    Object.fromEntries(entries.map(([key, zone]) => [key, toZone(zone, `${name}[${quote(key)}]`)])),
  );
}

const CHECKS: { readonly [Name in OptionName]: Check<Settings[Name]> } = {
  zone: (name, value) => toZone(value, name),
  locale: (name, value) => toLocaleTag(value, name),
  mode: (name, value) => checkChoice(name, value, MODES),
  offsetParsed: (name, value) => {
    if (typeof value === "boolean") return value;
    throw wrongType(name, "true or false", value);
  },
  pivotYear: yearOr("past"),
  defaultYear: yearOr("recent"),
  dateOrder: (name, value) => checkChoice(name, value, DATE_ORDERS),
  disambiguation: (name, value) => checkChoice(name, value, DISAMBIGUATIONS),
  zoneNames: checkZoneNames,
  reference: (name, value) => {
    const reference = ours(value);
    if (
      /^(LocalDate|(Local)?DateTime)$/.test(tagOf(value)) &&
      ORDER_MILLIS in (reference as object)
    )
      return reference as Reference;
    throw wrongType(name, "a LocalDate, LocalDateTime or DateTime", value);
  },
  prefer: (name, value) => checkChoice(name, value, ["future", "past"] as const),
  weekdays: (name, value) => checkChoice(name, value, ["nearest", "by-week"] as const),
  calendar: (_, value) => {
    const { calendars } = importedParts();
    if (calendars) return calendars.checkId(value);
    throw missingPart("The option calendar", "calendars");
  },
};

export const OPTION_NAMES = Object.keys(CHECKS) as readonly OptionName[];

/** Throws unless the option may have this value. The error calls the option `label`. */
export function checkOption(name: OptionName, label: string, value: unknown): void {
  if (value !== undefined) CHECKS[name](label, value);
}

function apply<Name extends OptionName>(settings: Settings, name: Name, value: unknown): void {
  if (!Object.hasOwn(CHECKS, name)) {
    throw new TypeError(
      `Unknown option ${quote(name)}: the options are ${OPTION_NAMES.join(", ")}`,
    );
  }
  if (value !== undefined) settings[name] = CHECKS[name](name, value);
}

/** A plain copy of an object of options, with those that it inherits or that its class has getters for. */
export function optionsGiven(label: string, given: unknown, ...more: string[]): ParseOptions {
  if (given instanceof DateTimeZone)
    throw new TypeError(`A zone goes in the options, as { zone: "${given.getID()}" }`);
  if (looksLikeFormatter(given)) throw new TypeError("A formatter goes before the options");
  const names: string[] = [];
  if (typeof given === "object") for (const name in given) names.push(name);
  if (names.length === 0) checkPlainObject(label, given);
  const options = given as Record<string, unknown>;
  if (options.constructor !== Object)
    names.push(...[...OPTION_NAMES, ...more].filter((name) => name in options));
  return Object.fromEntries(names.map((name) => [name, options[name]]));
}

/** Whether it is a `DateTimeFormatter` of any release, 1.0.0 included. */
export function looksLikeFormatter(value: unknown): boolean {
  return typeof value === "object" && value !== null && "isParser" in value;
}

// A loop passes the same options again and again, mostly in a new object each time.
let last: { base: Settings; names: string[]; values: unknown[]; settings: Settings } | undefined;

function areLastOptions(options: ParseOptions): boolean {
  if (options?.constructor !== Object) return false;
  const { names, values } = last!;
  let count = 0;
  for (const name in options) {
    if (name !== names[count] || options[name as OptionName] !== values[count]) return false;
    count++;
  }
  return count === names.length;
}

/** Checks `options` and lays them over `base`. */
export function withOptions(base: Settings, options: ParseOptions): Settings {
  return last?.base === base && areLastOptions(options) ? last.settings : layOver(base, options);
}

function layOver(base: Settings, given: ParseOptions): Settings {
  const options = optionsGiven("The options", given);
  const names = Object.keys(options) as OptionName[];
  const settings = { ...base };
  for (const name of names) apply(settings, name, options[name]);
  // Both choose the zone of the result, so the one that is asked for last wins.
  if (options.zone !== undefined) settings.offsetParsed = options.offsetParsed ?? false;
  // The object in `zoneNames` may change between calls.
  if (options.zoneNames === undefined)
    last = { base, names, values: Object.values(options), settings };
  return settings;
}

/** The zone of text that names none. */
export function zoneInUse(settings: Settings): DateTimeZone {
  return settings.zone ?? (settings[OWN_DEFAULTS] === undefined ? defaultZone() : zoneOfHost());
}
