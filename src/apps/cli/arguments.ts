// The command line, checked, as a request.

import { parseArgs } from "node:util";
import type { ParseOptions } from "../../core/engine/settings/options";
import { checkOption } from "../../core/engine/settings/settings";
import { quote } from "../../core/util/quote";
import { type AnyValue, readAnyValue } from "../../core/values/any-value";
import type { LocalDate } from "../../core/values/local-date";
import { LocalTime } from "../../core/values/local-time";
import type { Request } from "../shared/commands/request";
import { flagOf } from "../shared/commands/wording";
import { checkFormat } from "../shared/faults";
import { encodingNamed } from "../shared/file/detect";
import { typedYear } from "../shared/typed-year";

const COMMANDS = ["csv", "log", "read", "infer", "playground"];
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

const FLAGS: readonly Flag[] = [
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
  { to: "options", name: "disambiguation" },
  { to: "options", name: "zoneNames", takes: "several", read: zoneNamesOf },
  { to: "options", name: "offsetParsed", takes: "nothing" },
];

function spellingOf({ name, flag }: Flag): string {
  return flag ?? flagOf(name).slice("--".length);
}

function delimiterOf(given: string): string {
  if (given === "tab" || given === "\\t") return "\t";
  if (/^[^"\r\n]$/.test(given)) return given;
  throw wrongUse(`--delimiter takes one character that is no quote, or "tab", not ${quote(given)}`);
}

function wrongUse(reason: string): Error {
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

interface Parsed {
  readonly values: Readonly<Record<string, unknown>>;
  readonly positionals: readonly string[];
}

function parse(args: string[]): Parsed {
  const ofTable = FLAGS.map(
    (flag) =>
      [
        spellingOf(flag),
        {
          type: flag.takes === "nothing" ? "boolean" : "string",
          multiple: flag.takes === "several",
        },
      ] as const,
  );
  const options = {
    ...Object.fromEntries(ofTable),
    file: { type: "string", multiple: true },
    help: { type: "boolean", short: "h" },
    version: { type: "boolean", short: "v" },
  } as const;
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    throw wrongUse((error as Error).message);
  }
}

/** The values of the flags that go to this place, by their names there. */
function valuesFor(place: Flag["to"], { values }: Parsed): object {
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

export function requestOf(args: string[]): Request {
  const parsed = parse(args);
  const { values, positionals } = parsed;
  const [command = "", ...rest] = positionals;
  if (values.help || command === "help")
    return { command: "help", texts: [], files: [], options: {} };
  if (values.version) return { command: "version", texts: [], files: [], options: {} };
  if (!COMMANDS.includes(command)) {
    throw wrongUse(
      `${command ? `${quote(command)} is no command` : "A command is missing"}: use csv, log, read, infer or playground`,
    );
  }
  const misplaced = FLAGS.find(
    (flag) => spellingOf(flag) in values && flag.commands?.includes(command) === false,
  );
  if (misplaced) throw wrongUse(`--${spellingOf(misplaced)} does not go with ${command}`);
  const takesFiles = command === "csv" || command === "log";
  const texts = takesFiles ? [] : rest;
  const files = [...((values.file as string[] | undefined) ?? []), ...(takesFiles ? rest : [])];
  if (files.length > 1 && command !== "log")
    throw wrongUse(
      takesFiles
        ? "csv takes one file"
        : "--file takes one file: join several with cat, and pipe them in",
    );
  if (files.filter((path) => path === "-").length > 1)
    throw wrongUse("Standard input can be read only once");
  if (files.length > 0 && texts.length > 0) throw wrongUse("Give dates or --file, not both");

  const given: ParseOptions = valuesFor("options", parsed);
  // A log ends by its reference, and may start in the year before.
  const ofReference =
    command === "log" ? "recent" : (given.reference as LocalDate | undefined)?.year;
  const options: ParseOptions = { defaultYear: given.reference && ofReference, ...given };
  const request: Request = { command, texts, files, options, ...valuesFor("request", parsed) };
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
