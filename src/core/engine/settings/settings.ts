// The complete settings that the engine works with, and how options are checked and laid over them.

import { MAX_YEAR, MIN_YEAR } from "../../gregorian/iso";
import { DEFAULT_LOCALE, toLocaleTag } from "../../locale/tag";
import { checkChoice, checkInteger, wrongType } from "../../util/checks";
import { ORDER_MILLIS } from "../../util/members";
import { quote, tagOf } from "../../util/quote";
import { DateTimeZone, toZone } from "../../zone/date-time-zone";
import type { Disambiguation } from "../../zone/wall-clock";
import { missingPart, importedParts } from "../parts";
import type { DateOrder, ParseOptions, Reference } from "./options";
import { type Mode, MODES } from "./rules";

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
  calendar: string | undefined;
}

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
  calendar: undefined,
};

/** Whether the options say which year a text without one is in. */
export function givesYear({ defaultYear, reference }: ParseOptions): boolean {
  return defaultYear !== undefined || reference !== undefined;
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

const CHECKS: { readonly [Name in keyof Settings]: Check<Settings[Name]> } = {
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
    if (/^(LocalDate|(Local)?DateTime)$/.test(tagOf(value)) && ORDER_MILLIS in (value as object))
      return value as Reference;
    throw wrongType(name, "a LocalDate, LocalDateTime or DateTime", value);
  },
  calendar: (_, value) => {
    const { calendars } = importedParts();
    if (calendars) return calendars.checkId(value);
    throw missingPart("The option calendar", "calendars");
  },
};

/** Throws unless the option may have this value. The error calls the option `label`. */
export function checkOption(name: keyof Settings, label: string, value: unknown): void {
  if (value !== undefined) CHECKS[name](label, value);
}

function apply<Name extends keyof Settings>(settings: Settings, name: Name, value: unknown): void {
  if (!Object.hasOwn(CHECKS, name)) {
    throw new TypeError(
      `Unknown option ${quote(name)}: the options are ${Object.keys(CHECKS).join(", ")}`,
    );
  }
  if (value !== undefined) settings[name] = CHECKS[name](name, value);
}

// A loop passes the same options again and again, mostly in a new object each time.
let last: { base: Settings; names: string[]; values: unknown[]; settings: Settings } | undefined;

function areLastOptions(options: ParseOptions): boolean {
  const { names, values } = last!;
  let count = 0;
  for (const name in options) {
    if (name !== names[count] || options[name as keyof ParseOptions] !== values[count])
      return false;
    count++;
  }
  return count === names.length;
}

/** Checks `options` and lays them over `base`. */
export function withOptions(base: Settings, options: ParseOptions): Settings {
  if (last?.base === base && areLastOptions(options)) return last.settings;
  const settings = layOver(base, options);
  const names = Object.keys(options);
  // The object in `zoneNames` may change between calls.
  if (names.length > 0 && options.zoneNames === undefined)
    last = { base, names, values: Object.values(options), settings };
  return settings;
}

function layOver(base: Settings, options: ParseOptions): Settings {
  if (options instanceof DateTimeZone)
    throw new TypeError(`A zone goes in the options, as { zone: "${options.getID()}" }`);
  const settings = { ...base };
  let isEmpty = true;
  if (typeof options === "object" && options !== null) {
    for (const name in options) {
      apply(settings, name as keyof Settings, options[name as keyof ParseOptions]);
      isEmpty = false;
    }
  }
  if (isEmpty) checkPlainObject("The options", options);
  // Both choose the zone of the result, so the one that is asked for last wins.
  else if (options.zone !== undefined) settings.offsetParsed = options.offsetParsed ?? false;
  return settings;
}
