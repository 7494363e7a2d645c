// The command line, checked, as a request.

import { parseArgs } from "node:util";
import type { ParseOptions } from "../../core/engine/settings/options";
import { checkOption } from "../../core/engine/settings/settings";
import { quote } from "../../core/util/quote";
import { type AnyValue, readAnyValue } from "../../core/values/any-value";
import { LocalTime } from "../../core/values/local-time";
import type { Request } from "../shared/commands/request";
import { flagOf } from "../shared/commands/wording";
import { checkFormat } from "../shared/faults";
import { encodingNamed } from "../shared/file/detect";
import { typedYear } from "../shared/typed-year";

const TEXT = { type: "string" } as const;
const FLAGS = {
  file: TEXT,
  format: { type: "string", multiple: true },
  print: TEXT,
  column: { type: "string", multiple: true },
  delimiter: TEXT,
  since: TEXT,
  until: TEXT,
  json: { type: "boolean" },
  output: TEXT,
  encoding: TEXT,
  "to-zone": TEXT,
  zone: TEXT,
  locale: TEXT,
  mode: TEXT,
  "date-order": TEXT,
  "default-year": TEXT,
  "pivot-year": TEXT,
  calendar: TEXT,
  reference: TEXT,
  disambiguation: TEXT,
  "zone-names": { type: "string", multiple: true },
  "offset-parsed": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const CONVERTING = ["format", "print", "output", "encoding", "to-zone"] as const;

/** The flags that only some commands take. */
const OWN_FLAGS: Record<string, readonly (keyof typeof FLAGS)[] | undefined> = {
  read: [...CONVERTING],
  infer: ["json", "encoding"],
  csv: [...CONVERTING, "json", "column", "delimiter"],
  log: [...CONVERTING, "json", "since", "until"],
  playground: ["json"],
};

function delimiterOf(given: string | undefined): string | undefined {
  if (given === "tab" || given === "\\t") return "\t";
  if (given === undefined || /^[^"\r\n]$/.test(given)) return given;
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

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true; tokens: true }>> {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true, tokens: true });
  } catch (error) {
    throw wrongUse((error as Error).message);
  }
}

function referenceOf(text: string | undefined): Exclude<AnyValue, LocalTime> | undefined {
  if (text === undefined) return undefined;
  const value = readAnyValue(text, ["iso"], { offsetParsed: true });
  if (value && !(value instanceof LocalTime)) return value;
  throw wrongUse(`--reference must be an ISO date, with or without a time, not ${quote(text)}`);
}

export function requestOf(args: string[]): Request {
  const { values, positionals, tokens } = parse(args);
  const [command = "", ...rest] = positionals;
  if (values.help || command === "help")
    return { command: "help", texts: [], files: [], options: {} };
  if (values.version) return { command: "version", texts: [], files: [], options: {} };
  if (!Object.hasOwn(OWN_FLAGS, command)) {
    throw wrongUse(
      `${command ? `${quote(command)} is no command` : "A command is missing"}: use csv, log, read, infer or playground`,
    );
  }
  const misplaced = Object.values(OWN_FLAGS)
    .flat()
    .find((flag) => flag! in values && !OWN_FLAGS[command]!.includes(flag!));
  if (misplaced) throw wrongUse(`--${misplaced} does not go with ${command}`);
  const takesFiles = command === "csv" || command === "log";
  const texts = takesFiles ? [] : rest;
  const flagged = tokens.flatMap((token) =>
    token.kind === "option" && token.name === "file" ? token.value : [],
  );
  const files = [...flagged, ...(takesFiles ? rest : [])];
  if (files.length > 1 && command !== "log")
    throw wrongUse(
      takesFiles
        ? "csv takes one file"
        : "--file takes one file: join several with cat, and pipe them in",
    );
  if (files.filter((path) => path === "-").length > 1)
    throw wrongUse("Standard input can be read only once");
  if (files.length > 0 && texts.length > 0) throw wrongUse("Give dates or --file, not both");

  const reference = referenceOf(values.reference);
  const options = {
    zone: values.zone,
    locale: values.locale,
    mode: values.mode,
    dateOrder: values["date-order"]?.toUpperCase(),
    defaultYear: typedYear(values["default-year"]) ?? reference?.year,
    reference,
    calendar: values.calendar,
    pivotYear: typedYear(values["pivot-year"]),
    disambiguation: values.disambiguation,
    zoneNames: values["zone-names"] && zoneNamesOf(values["zone-names"]),
    offsetParsed: values["offset-parsed"],
  } as ParseOptions;
  for (const [name, value] of Object.entries(options) as [string, unknown][]) {
    try {
      checkOption(name as keyof ParseOptions, flagOf(name), value);
    } catch (error) {
      throw wrongUse((error as Error).message);
    }
  }
  for (const format of values.format ?? []) checkFormat(format, options);
  if (values["to-zone"] !== undefined) checkOption("zone", "--to-zone", values["to-zone"]);
  if (values["to-zone"] !== undefined && values["offset-parsed"])
    throw wrongUse("--to-zone and --offset-parsed both choose the zone of the result: give one");
  if (values.encoding !== undefined && texts.length > 0)
    throw wrongUse("--encoding is for a file or a pipe, and not for dates as arguments");
  if (values.encoding !== undefined) encodingNamed(values.encoding);
  return {
    command,
    texts,
    files,
    columns: values.column,
    delimiter: delimiterOf(values.delimiter),
    since: values.since,
    until: values.until,
    formats: values.format,
    print: values.print,
    json: values.json,
    output: values.output,
    encoding: values.encoding,
    toZone: values["to-zone"],
    options,
  };
}
