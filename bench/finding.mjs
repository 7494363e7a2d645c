// Times finding dates beside chrono-node, in this process. Prints a table.
import assert from "node:assert";
import * as chrono from "chrono-node";
import { DateTime, findDates, inferTimestamp } from "../dist/index.mjs";
import { flattened, nanosPerCall } from "./timing.mjs";
import { instants } from "./workloads.mjs";

const START = Date.UTC(2024, 2, 14);
const OPTIONS = { defaultYear: 2024 };
const stamp = (n, format) => new DateTime(START + n * 1000, "UTC").toString(format);
const linesOf = (write) => flattened(Array.from({ length: 10_000 }, (_, n) => write(n)));

const LOGS = {
  "A Log4j log": linesOf(
    (n) =>
      `${stamp(n, "yyyy-MM-dd HH:mm:ss,SSS")} INFO [worker-${n % 8}] org.example.Server: Served block blk_${n * 7919} to /10.250.${n % 250}.7`,
  ),
  "An Apache access log": linesOf(
    (n) =>
      `192.0.${n % 250}.7 - - [${stamp(n, "dd/MMM/yyyy:HH:mm:ss Z")}] "GET /images/${n}.png HTTP/1.1" 200 ${n % 9000} "-" "Mozilla/5.0 (X11; Linux x86_64)"`,
  ),
  "A syslog": linesOf(
    (n) =>
      `${stamp(n, "MMM d HH:mm:ss")} combo sshd[${n}]: authentication failure; uid=0 tty=NODEVssh rhost=218.188.2.${n % 250}`,
  ),
};

function readLog(lines) {
  const found = inferTimestamp(lines, OPTIONS);
  return lines.map((line) => found.read(line).get());
}

const prose = flattened(
  instants
    .slice(0, 500)
    .map(
      (at) =>
        `The parcel of 3 boxes left on ${new DateTime(at, "UTC").toString("d MMMM yyyy")}, and the carrier was told of the delay at once.`,
    ),
);
assert(prose.every((sentence) => findDates(sentence).length === 1));

const row = (title, ...cells) => console.log(`| ${[title, ...cells].join(" | ")} |`);
const show = (title, { ours, theirs }, count) =>
  row(
    title,
    Math.round(ours / count),
    Math.round(theirs),
    `${((theirs * count) / ours).toFixed(1)}x`,
  );

row("Text", "ns a line", "chrono-node", "We are");
row("---", "---", "---", "---");
for (const [title, lines] of Object.entries(LOGS)) {
  assert.strictEqual(Number(readLog(lines).at(-1)), START + 9_999_000);
  const tasks = {
    ours: [readLog, [lines]],
    theirs: [(line) => chrono.parseDate(line), lines.slice(0, 1000)],
  };
  show(title, nanosPerCall(tasks), lines.length);
}
const tasks = {
  ours: [(text) => findDates(text), prose],
  theirs: [(text) => chrono.parse(text), prose],
};
show("`findDates` on sentences", nanosPerCall(tasks), 1);

let seed = 1;
const random = (characters) => characters[(seed = (seed * 48271) % 2147483647) % characters.length];
const FILLERS = {
  Prose: (size) =>
    prose
      .join(" ")
      .repeat(size / 50_000 + 1)
      .slice(0, size),
  "Random digits and signs": (size) =>
    Array.from({ length: size }, () => random("01201234567890-/.: ")).join(""),
  "`12-12-12-…`": (size) => "12-".repeat(size / 3),
  "One number": (size) => "1".repeat(size),
};
console.log();
row("`findDates` on", "1 MB", "10 MB");
row("---", "---", "---");
for (const [title, fill] of Object.entries(FILLERS)) {
  const times = [1e5, 1e6, 1e7].map((size) => {
    const [text] = flattened([fill(size)]);
    const start = performance.now();
    findDates(text);
    return `${Math.round(performance.now() - start)} ms`;
  });
  row(title, ...times.slice(1));
}
