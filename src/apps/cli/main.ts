import "../../entries/calendars";
import "../../entries/pure";
import "../../entries/relative";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { MalformedInput } from "../shared/table/rows";
import { type Request, requestOf } from "./arguments";
import { csv } from "../shared/commands/csv/command";
import { HELP } from "./help";
import { infer } from "./infer";
import { log } from "../shared/commands/log/command";
import { complain, Exit, write } from "./output";
import { read } from "./read";
import { Source } from "./source";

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

async function run(request: Request): Promise<Exit> {
  const answer = ANSWERS[request.command]?.();
  if (answer !== undefined) {
    await write(`${answer}\n`);
    return Exit.AllRead;
  }
  const { command, files, texts } = request;
  const sources: Source[] = [];
  try {
    for (const path of files.length > 0 ? files : ["-"])
      sources.push(await Source.open(path, texts));
    if (command === "csv" || command === "log")
      return await (command === "csv" ? csv : log)(sources, request);
    return await (command === "read" ? read : infer)(sources[0], request);
  } finally {
    for (const source of sources) await source.close();
  }
}

async function main(args: string[]): Promise<void> {
  // Whoever closes the pipe has read enough.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") complain(`Cannot write: ${error.message}`);
    process.exit(error.code === "EPIPE" ? Exit.AllRead : Exit.WrongUse);
  });
  process.stderr.on("error", () => {});
  if (args.length === 0) return void (await import("../repl/main"));
  try {
    process.exitCode = await run(requestOf(args));
  } catch (error) {
    complain((error as Error).message);
    process.exitCode = error instanceof MalformedInput ? Exit.NotAllRead : Exit.WrongUse;
  }
}

void main(process.argv.slice(2));
