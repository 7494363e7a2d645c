// From a command line to an exit status.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import "../../entries/calendars";
import "../../entries/pure";
import "../../entries/relative";
import { quote } from "../../core/util/quote";
import { csv } from "../shared/commands/csv/command";
import { log } from "../shared/commands/log/command";
import { Exit, type Output } from "../shared/commands/output";
import type { Request } from "../shared/commands/request";
import { messageInFlags } from "../shared/commands/wording";
import { MalformedInput } from "../shared/file/text-file";
import { requestOf } from "./arguments";
import { standardOutput } from "./destination";
import { HELP } from "./help";
import { infer } from "./infer";
import { namedOutput } from "./named-output";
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

function runOn(
  sources: readonly Source[],
  request: Request,
  output: Output,
  isInPlace: boolean,
): Promise<Exit> {
  const { command } = request;
  if (command === "csv") return csv(sources, request, output).then(({ exit }) => exit);
  if (command === "log") return log(sources, request, output).then(({ exit }) => exit);
  return command === "read"
    ? read(sources[0], request, output, isInPlace)
    : infer(sources[0], request, output);
}

async function writeResult(
  sources: readonly Source[],
  request: Request,
  streams: Streams,
  terminal: Terminal,
): Promise<Exit> {
  const { output, command, json, texts } = request;
  const inputs = texts.length > 0 ? [] : sources;
  const destination = (terminal.destination =
    output === undefined
      ? standardOutput(streams.stdout, inputs)
      : namedOutput(output, streams, inputs));
  let isWhole = false;
  try {
    if (json && destination.isInput)
      throw new Error("--json would put the report in place of the input: give another --output");
    const exit = await runOn(sources, request, terminal, destination.isInput);
    // Even an empty result makes a file, and a packed one is never empty.
    if (exit === Exit.AllRead && !terminal.hasWritten) await terminal.write("");
    // `read` leaves a line that it cannot read blank.
    const wouldLose = command === "read" && destination.isInput;
    isWhole = exit === Exit.AllRead || (terminal.hasWritten && !wouldLose);
    if (!isWhole && output !== undefined)
      terminal.complain(`${quote(output, 200)} is left as it was.`);
    return exit;
  } finally {
    // Windows does not replace a file that is open.
    for (const source of sources) await source.close();
    destination.close(isWhole);
  }
}

async function carryOut(request: Request, streams: Streams, terminal: Terminal): Promise<Exit> {
  const answer = ANSWERS[request.command]?.();
  if (answer !== undefined) {
    await standardOutput(streams.stdout, []).write(`${answer}\n`);
    return Exit.AllRead;
  }
  const sources: Source[] = [];
  try {
    for (const path of request.files.length > 0 ? request.files : ["-"])
      sources.push(await Source.open(path, request.encoding, streams.stdin));
    return await writeResult(sources, request, streams, terminal);
  } finally {
    for (const source of sources) await source.close();
  }
}

export async function run(args: string[], streams: Streams): Promise<Exit> {
  const terminal = new Terminal(streams);
  try {
    return await carryOut(requestOf(args), streams, terminal);
  } catch (error) {
    terminal.complain(messageInFlags(error as Error));
    return error instanceof MalformedInput ? Exit.NotAllRead : Exit.WrongUse;
  } finally {
    terminal.clearProgress();
  }
}
