// The command line, checked, as a request.

import { parseArgs } from "node:util";
import { quote } from "../../core/util/quote";
import {
  FLAGS,
  type FlagValues,
  requestFrom,
  spellingOf,
  wrongUse,
} from "../shared/commands/flags";
import type { Request } from "../shared/commands/request";

const COMMANDS = ["csv", "log", "read", "infer", "playground"];
interface Parsed {
  readonly values: FlagValues;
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

export function requestOf(args: string[]): Request {
  const { values, positionals } = parse(args);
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

  return requestFrom({ command, texts, files }, values);
}
