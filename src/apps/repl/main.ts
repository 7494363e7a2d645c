import { type REPLServer, start } from "node:repl";
import { inspect } from "node:util";
import * as library from "../../entries/index";
import "../../entries/calendars";
import "../../entries/relative";
import { EXAMPLE, referenceTables } from "../shared/reference";

type Completion = [suggestions: string[], replaced: string];
type Completer = (line: string, done: (error: Error | null, result: Completion) => void) => void;

const GREETING = `implicit-time: strings have the date methods, and the exports are in scope. Try:
  "Dec 25, 2023".toLocalDate("auto").plusDays(7)
  "25/12/2023 10:30".toDateTime("dd/MM/yyyy HH:mm", { zone: "Europe/Berlin" })
  "nope".toDateTimeOption("dd/MM/yyyy")
  inferFormat(["03/04/2024", "25/04/2024"]).format
.patterns shows the pattern letters and the named formats.`;

const MEMBER_OF_STRING = /(["'`])(?:(?!\1).)*\1\.(\w*)$/;

/** Node's own completion gives up on a string literal that holds a space or a hyphen. */
function completeAfterStrings(server: REPLServer): void {
  const complete = server.completer as Completer;
  const completer: Completer = (line, done) => {
    const typed = MEMBER_OF_STRING.exec(line)?.[2];
    if (typed === undefined) return complete.call(server, line, done);
    const names = Object.getOwnPropertyNames(String.prototype).sort();
    done(null, [names.filter((name) => name.startsWith(typed)), typed]);
  };
  Object.assign(server, { completer });
}

function patternsText(): string {
  const example = library.toDateTime(EXAMPLE);
  return referenceTables((format) => example.toString(format))
    .map((rows) =>
      rows
        .map(([written, meaning, text]) => written.padEnd(12) + meaning.padEnd(26) + text)
        .join("\n"),
    )
    .join("\n\n");
}

const isTerminal = process.stdin.isTTY && process.stdout.isTTY;
if (isTerminal) console.log(GREETING);
Object.assign(globalThis, library);

const server: REPLServer = start({
  prompt: isTerminal ? "> " : "",
  terminal: isTerminal ?? false,
  // A context of its own would have a String.prototype of its own.
  useGlobal: true,
  writer: (value: unknown): string =>
    value instanceof library.IllegalArgumentError ||
    value instanceof library.UnsupportedOperationError
      ? String(value)
      : inspect(value, { colors: server.useColors }),
});
completeAfterStrings(server);
server.defineCommand("patterns", {
  help: "Show the pattern letters and the named formats",
  action(): void {
    console.log(patternsText());
    this.displayPrompt();
  },
});
