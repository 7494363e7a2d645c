// The command line, checked, as a request.

import { parseArgs } from "node:util";
import { settingsOf } from "../engine/read";
import type { ParseOptions } from "../engine/settings/options";
import { quote } from "../support/quote";
import { checkFormat } from "../toolkit/faults";
import { typedYear } from "../toolkit/typed-year";
import { flagOf } from "./wording";

export const HELP = `implicit-time reads dates, one a line, from arguments, --file or standard input.

Usage:
  implicit-time read [dates]    Write each date as ISO text, or in the format of --print
  implicit-time infer [dates]   Say which format the dates have, and why
  implicit-time playground      Print the address of a page to try patterns on
  implicit-time                 Start a REPL

Examples:
  implicit-time read "Dec 25, 2023 4:05pm"
  cut -d, -f2 bank.csv | implicit-time infer
  implicit-time read --file stamps.txt --zone Europe/Berlin --print unix
  implicit-time read --format d/M/yyyy --format iso < dates.txt

Options:
  --file <path>             Read this file
  --format <format>         read: a pattern or a name such as unix. May be given more than once
  --print <format>          read: the format to write
  --json                    infer: give the result as data
  --zone <id>               The zone of text that names none, and of the result
  --locale <tag>            The language of names, such as de
  --mode <mode>             smart, strict or joda
  --date-order <order>      DMY, MDY or YMD, where the dates leave it open
  --default-year <year>     The year of dates that have none, or recent
  --pivot-year <year>       Two-digit years fall within 50 years of this
  --disambiguation <rule>   compatible, earlier, later or reject, for skipped and repeated times
  --zone-names <name=zone>  What an abbreviation means, as IST=+05:30. May be given more than once
  --offset-parsed           Keep the offset that the text has
  -h, --help                Show this
  -v, --version             Show the version

The exit status is 0 if all was read, 1 if not, and 2 for wrong use or a file that cannot be opened.`;

export interface Request {
  readonly command: string;
  readonly texts: readonly string[];
  readonly file?: string | undefined;
  readonly formats?: readonly string[] | undefined;
  readonly print?: string | undefined;
  readonly json?: boolean | undefined;
  readonly options: ParseOptions;
}

const TEXT = { type: "string" } as const;
const FLAGS = {
  file: TEXT,
  format: { type: "string", multiple: true },
  print: TEXT,
  json: { type: "boolean" },
  zone: TEXT,
  locale: TEXT,
  mode: TEXT,
  "date-order": TEXT,
  "default-year": TEXT,
  "pivot-year": TEXT,
  disambiguation: TEXT,
  "zone-names": { type: "string", multiple: true },
  "offset-parsed": { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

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

export function requestOf(args: string[]): Request {
  const { values, positionals, tokens } = parse(args);
  const [command = "", ...texts] = positionals;
  if (values.help || command === "help") return { command: "help", texts, options: {} };
  if (values.version) return { command: "version", texts, options: {} };
  if (!/^(read|infer|playground)$/.test(command)) {
    throw wrongUse(
      `${command ? `${quote(command)} is no command` : "A command is missing"}: use read, infer or playground`,
    );
  }
  const misplaced = (
    command === "read" ? (["json"] as const) : (["format", "print"] as const)
  ).find((flag) => flag in values);
  if (misplaced) throw wrongUse(`--${misplaced} does not go with ${command}`);
  if (tokens.filter((token) => token.kind === "option" && token.name === "file").length > 1)
    throw wrongUse("--file takes one file: join several with cat, and pipe them in");
  if (values.file !== undefined && texts.length > 0)
    throw wrongUse("Give dates or --file, not both");

  const options = {
    zone: values.zone,
    locale: values.locale,
    mode: values.mode,
    dateOrder: values["date-order"]?.toUpperCase(),
    defaultYear: typedYear(values["default-year"]),
    pivotYear: typedYear(values["pivot-year"]),
    disambiguation: values.disambiguation,
    zoneNames: values["zone-names"] && zoneNamesOf(values["zone-names"]),
    offsetParsed: values["offset-parsed"],
  } as ParseOptions;
  for (const [name, value] of Object.entries(options) as [string, unknown][]) {
    try {
      settingsOf(undefined, { [name]: value });
    } catch (error) {
      const { message } = error as Error;
      throw wrongUse(
        message.startsWith(name) ? flagOf(name) + message.slice(name.length) : message,
      );
    }
  }
  for (const format of values.format ?? []) checkFormat(format, options);
  return {
    command,
    texts,
    file: values.file,
    formats: values.format,
    print: values.print,
    json: values.json,
    options,
  };
}
