// Converts a table or a log with the command's own code, and spells the command line that does the same.

import { csv } from "../shared/commands/csv/command";
import { log } from "../shared/commands/log/command";
import type { Request } from "../shared/commands/request";
import { flagOf } from "../shared/commands/wording";
import { joinBytes } from "../shared/file/bytes";
import { type HeldFile, sourceOf } from "./file";
import type { Sheet } from "./sheet";

export interface Converted {
  /** There is none if the command would write nothing. */
  readonly file: HeldFile | undefined;
  readonly report: string;
}

/** The command leaves a column that may be no dates, unless it is named along with the others. */
function columnsOf({ dated, chosen }: Sheet): string[] | undefined {
  if (!chosen?.whyLeft) return undefined;
  return dated
    .filter((column) => column === chosen || !column.whyLeft)
    .map(({ number }) => String(number));
}

/** What the command is asked, if the text is a table or a log. `name` is that of a dropped file. */
export function requestOf(sheet: Sheet, name: string | undefined): Request | undefined {
  const { kind, inference, columns, options } = sheet;
  if (kind !== "table" && kind !== "log") return undefined;
  const input = name ?? (kind === "table" ? "table.csv" : "app.log");
  return {
    command: kind === "table" ? "csv" : "log",
    texts: [],
    files: [input],
    columns: columnsOf(sheet),
    formats: inference ? undefined : columns[0].reader.formats,
    output: input.replace(/(\.\w+)?$/, "-iso$1"),
    options,
  };
}

/** As a POSIX shell takes it. */
function shellWord(word: string): string {
  return /^[\w./:+=-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

export function commandLineOf({
  command,
  files,
  columns = [],
  formats = [],
  options,
  output,
}: Request): string {
  const flags = [
    ...columns.map((column) => ["column", column]),
    ...formats.map((format) => ["format", format]),
    ...Object.entries({ ...options, output }).filter(([, value]) => value !== undefined),
  ].flatMap(([name, value]) => {
    const [flag, text] = [flagOf(name), `${value as string}`];
    return text.startsWith("-") ? `${flag}=${text}` : [flag, text];
  });
  return ["implicit-time", command, files[0].replace(/^-/, "./-"), ...flags]
    .map(shellWord)
    .join(" ");
}

export async function convert(bytes: Uint8Array, request: Request): Promise<Converted> {
  const [chunks, complaints]: [Uint8Array[], string[]] = [[], []];
  await (request.command === "csv" ? csv : log)(
    [sourceOf({ name: request.files[0], bytes })],
    request,
    {
      write(data) {
        chunks.push(typeof data === "string" ? new TextEncoder().encode(data) : data);
        return Promise.resolve();
      },
      complain: (message) => complaints.push(message),
      progress() {},
    },
  );
  return {
    file: chunks.length > 0 ? { name: request.output!, bytes: joinBytes(chunks) } : undefined,
    report: complaints.join("\n"),
  };
}
