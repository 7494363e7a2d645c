// From a command line to an exit status.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import "../../entries/calendars";
import "../../entries/pure";
import "../../entries/relative";
import { csv } from "../shared/commands/csv/command";
import { log } from "../shared/commands/log/command";
import { Exit, type Output } from "../shared/commands/output";
import type { Request } from "../shared/commands/request";
import { MalformedInput } from "../shared/file/text-file";
import { requestOf } from "./arguments";
import { HELP } from "./help";
import { infer } from "./infer";
import { read } from "./read";
import { Source } from "./source";
import { type Streams, Terminal } from "./terminal";

function version(): string {
  return (
    JSON.parse(readFileSync(join(__dirname, "../package.json"), "utf8")) as { version: string }
  ).version;
}

const ANSWERS: Record<string, (() => string) | undefined> = {
  help: () => HELP,
  version,
  playground: () => pathToFileURL(join(__dirname, "playground.html")).href,
};

async function carryOut(request: Request, streams: Streams, output: Output): Promise<Exit> {
  const answer = ANSWERS[request.command]?.();
  if (answer !== undefined) {
    await output.write(`${answer}\n`);
    return Exit.AllRead;
  }
  const { command, files } = request;
  const sources: Source[] = [];
  try {
    for (const path of files.length > 0 ? files : ["-"])
      sources.push(await Source.open(path, streams.stdin));
    if (command === "csv" || command === "log")
      return await (command === "csv" ? csv : log)(sources, request, output);
    return await (command === "read" ? read : infer)(sources[0], request, output);
  } finally {
    for (const source of sources) await source.close();
  }
}

export async function run(args: string[], streams: Streams): Promise<Exit> {
  const terminal = new Terminal(streams);
  try {
    return await carryOut(requestOf(args), streams, terminal);
  } catch (error) {
    terminal.complain((error as Error).message);
    return error instanceof MalformedInput ? Exit.NotAllRead : Exit.WrongUse;
  } finally {
    terminal.clearProgress();
  }
}
