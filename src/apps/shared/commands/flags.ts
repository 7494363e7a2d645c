// The flags, and the request that they make. The page fills in the same ones from its fields.

import type { DateOrder, ParseOptions } from "../../../core/engine/settings/options";
import { checkOption } from "../../../core/engine/settings/settings";
import { quote } from "../../../core/util/quote";
import { type AnyValue, readAnyValue } from "../../../core/values/any-value";
import type { LocalDate } from "../../../core/values/local-date";
import { LocalTime } from "../../../core/values/local-time";
import { checkFormat } from "../faults";
import { encodingNamed } from "../file/detect";
import { typedYear } from "../typed-year";
import type { Request } from "./request";
import { flagOf } from "./wording";

const CONVERTING = ["read", "csv", "log"];

interface Flag {
  /** Where its value goes: into the request, or into the options of the library. */
  readonly to: "request" | "options";
  /** The name that it has there. The flag of `toZone` is `--to-zone`. */
  readonly name: keyof Request | keyof ParseOptions;
  /** If the flag is not named after that, as `--format` is not after `formats`. */
  readonly flag?: string;
  /** By default it takes one text. */
  readonly takes?: "nothing" | "several";
  /** By default all of them. */
  readonly commands?: readonly string[];
  /** Makes the value of what was typed. */
  readonly read?: (typed: never) => unknown;
}

export const FLAGS: readonly Flag[] = [
  { to: "request", name: "formats", flag: "format", takes: "several", commands: CONVERTING },
  { to: "request", name: "print", commands: CONVERTING },
  { to: "request", name: "output", commands: CONVERTING },
  { to: "request", name: "toZone", commands: CONVERTING },
  { to: "request", name: "encoding", commands: [...CONVERTING, "infer"] },
  {
    to: "request",
    name: "json",
    takes: "nothing",
    commands: ["infer", "csv", "log", "playground"],
  },
  { to: "request", name: "columns", flag: "column", takes: "several", commands: ["csv"] },
  { to: "request", name: "except", takes: "several", commands: ["csv"] },
  { to: "request", name: "joins", flag: "join", takes: "several", commands: ["csv"] },
  {
    to: "request",
    name: "orders",
    flag: "order-of",
    takes: "several",
    commands: ["csv"],
    read: ordersOf,
  },
  { to: "request", name: "delimiter", commands: ["csv"], read: delimiterOf },
  { to: "request", name: "since", commands: ["log"] },
  { to: "request", name: "until", commands: ["log"] },
  { to: "options", name: "zone" },
  { to: "options", name: "locale" },
  { to: "options", name: "mode" },
  { to: "options", name: "dateOrder", read: (order: string) => order.toUpperCase() },
  { to: "options", name: "defaultYear", read: typedYear },
  { to: "options", name: "pivotYear", read: typedYear },
  { to: "options", name: "calendar" },
  { to: "options", name: "reference", read: referenceOf },
  { to: "options", name: "prefer" },
  { to: "options", name: "weekdays" },
  { to: "options", name: "disambiguation" },
  { to: "options", name: "zoneNames", takes: "several", read: zoneNamesOf },
  { to: "options", name: "offsetParsed", takes: "nothing" },
];

export function spellingOf({ name, flag }: Flag): string {
  return flag ?? flagOf(name).slice("--".length);
}

function ordersOf(pairs: readonly string[]): Request["orders"] {
  return pairs.map((pair) => {
    const [, column, order] = /^(.+)=(DMY|MDY|YMD)$/is.exec(pair) ?? [];
    if (!column)
      throw wrongUse(`--order-of takes a column and its order, as Paid=DMY, not ${quote(pair)}`);
    return [column, order.toUpperCase() as DateOrder];
  });
}

function delimiterOf(given: string): string {
  if (given === "tab" || given === "\\t") return "\t";
  if (/^[^"\r\n]$/.test(given)) return given;
  throw wrongUse(`--delimiter takes one character that is no quote, or "tab", not ${quote(given)}`);
}

export function wrongUse(reason: string): Error {
  return new Error(`${reason}\nSee implicit-time --help.`);
}

function zoneNamesOf(pairs: readonly string[]): Record<string, string> {
  const entries = pairs
    .flatMap((list) => list.split(","))
    .map((pair) => {
      const [, name, zone] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
      if (!name)
        throw wrongUse(`--zone-names takes a name and its zone, as IST=+05:30, not ${quote(pair)}`);
      return [name, zone] as const;
    });
  return Object.fromEntries(entries);
}

/** What was typed, by flag: `{ "date-order": "DMY", format: ["iso"], json: true }`. */
export type FlagValues = Readonly<Record<string, unknown>>;

/** The values of the flags that go to this place, by their names there. */
function valuesFor(place: Flag["to"], values: FlagValues): object {
  const given = FLAGS.filter((flag) => flag.to === place && spellingOf(flag) in values);
  return Object.fromEntries(
    given.map((flag) => [
      flag.name,
      (flag.read ?? ((typed: unknown) => typed))(values[spellingOf(flag)] as never),
    ]),
  );
}

function referenceOf(text: string): Exclude<AnyValue, LocalTime> {
  const value = readAnyValue(text, ["iso"], { offsetParsed: true });
  if (value && !(value instanceof LocalTime)) return value;
  throw wrongUse(`--reference must be an ISO date, with or without a time, not ${quote(text)}`);
}

/** Throws if a value is wrong, or if two do not go together. */
export function requestFrom(
  inputs: Pick<Request, "command" | "texts" | "files">,
  values: FlagValues,
): Request {
  const { command, texts } = inputs;
  const given: ParseOptions = valuesFor("options", values);
  // A log ends by its reference, and may start in the year before.
  const ofLog = given.reference || given.prefer === "past" ? "recent" : undefined;
  const ofReference = given.prefer ? undefined : (given.reference as LocalDate | undefined)?.year;
  const options: ParseOptions = { defaultYear: command === "log" ? ofLog : ofReference, ...given };
  const request: Request = { ...inputs, options, ...valuesFor("request", values) };
  for (const [name, value] of Object.entries(options) as [string, unknown][]) {
    try {
      checkOption(name as keyof ParseOptions, flagOf(name), value);
    } catch (error) {
      throw wrongUse((error as Error).message);
    }
  }
  const { formats = [], toZone, encoding } = request;
  for (const format of formats) checkFormat(format, options);
  checkOption("zone", "--to-zone", toZone);
  if (toZone !== undefined && options.offsetParsed)
    throw wrongUse("--to-zone and --offset-parsed both choose the zone of the result: give one");
  if (encoding !== undefined && texts.length > 0)
    throw wrongUse("--encoding is for a file or a pipe, and not for dates as arguments");
  if (encoding !== undefined) encodingNamed(encoding);
  return request;
}
