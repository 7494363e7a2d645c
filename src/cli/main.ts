import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import "../pure";
import { HELP, type Request, requestOf } from "./arguments";
import { infer } from "./infer";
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
  const source = await Source.open(request);
  return (request.command === "read" ? read : infer)(source, request).finally(() => source.close());
}

async function main(args: string[]): Promise<void> {
  // Whoever closes the pipe has read enough.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") complain(`Cannot write: ${error.message}`);
    process.exit(error.code === "EPIPE" ? Exit.AllRead : Exit.WrongUse);
  });
  process.stderr.on("error", () => {});
  if (args.length === 0) return void (await import("../repl"));
  try {
    process.exitCode = await run(requestOf(args));
  } catch (error) {
    complain((error as Error).message);
    process.exitCode = Exit.WrongUse;
  }
}

void main(process.argv.slice(2));
