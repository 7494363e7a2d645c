import { Exit } from "../shared/commands/output";
import { run } from "./run";

async function main(args: string[]): Promise<void> {
  // Whoever closes the pipe has read enough.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") console.error(`Cannot write: ${error.message}`);
    process.exit(error.code === "EPIPE" ? Exit.AllRead : Exit.WrongUse);
  });
  process.stderr.on("error", () => {});
  if (args.length === 0) await import("../repl/main");
  else process.exitCode = await run(args, process);
}

void main(process.argv.slice(2));
