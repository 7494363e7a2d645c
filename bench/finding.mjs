// Times finding dates beside chrono-node's strict parser. Prints a table.
import assert from "node:assert";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import * as chrono from "chrono-node";
import { DateTime, findDates, inferTimestamp } from "../dist/index.mjs";
import { flattened, nanosPerCall } from "./timing.mjs";
import { instants } from "./workloads.mjs";

const START = Date.UTC(2024, 2, 14);
const OPTIONS = { defaultYear: 2024 };
const stamp = (n, format) => new DateTime(START + n * 1000, "UTC").toString(format);
const linesOf = (write) => flattened(Array.from({ length: 10_000 }, (_, n) => write(n)));

const MESSAGES = [
  (n) => `Served block blk_${n * 7919} to /10.250.${n % 250}.7`,
  (n) => `authentication failure; uid=0 tty=NODEVssh rhost=218.188.2.${n % 250}`,
  (n) => `acquire lock=${n * 104729}, flags=0x1, tag="View Lock", ws=null, uid=10037, pid=2227`,
  (n) => `Connection closed after ${n % 977} ms, 1.${n % 10} KB sent`,
  (n) => `certificate is valid until ${stamp(n * 5003, "yyyy-MM-dd")}`,
  (n) => `Retrying in 00:0${n % 10}:30 (attempt ${n % 5} of 5)`,
  () => "Finished",
];
const message = (n) => MESSAGES[(n * n + (n >> 3)) % MESSAGES.length](n);

const LOGS = {
  "A Log4j log": linesOf(
    (n) =>
      `${stamp(n, "yyyy-MM-dd HH:mm:ss,SSS")} INFO [worker-${n % 8}] org.example.Server: ${message(n)}`,
  ),
  "An Apache access log": linesOf(
    (n) =>
      `192.0.${n % 250}.7 - - [${stamp(n, "dd/MMM/yyyy:HH:mm:ss Z")}] "GET /images/${n}.png HTTP/1.1" 200 ${n % 9000} "-" "Mozilla/5.0 (X11; Linux x86_64)"`,
  ),
  "A syslog": linesOf((n) => `${stamp(n, "MMM d HH:mm:ss")} combo sshd[${n}]: ${message(n)}`),
  "An Android log": linesOf(
    (n) =>
      `${stamp(n, "MM-dd HH:mm:ss.SSS")}  ${1702 + (n % 3)}  ${2395 + (n % 41)} D PowerManager: ${message(n)}`,
  ),
  "A file's name before the stamp": linesOf(
    (n) =>
      `nova-api.log.1.2024-03-16_13:53:08 ${stamp(n, "yyyy-MM-dd HH:mm:ss.SSS")} 25746 INFO ${message(n)}`,
  ),
  "Ids and other dates before the stamp": linesOf(
    (n) =>
      `- ${START / 1000 + n} ${stamp(n, "yyyy.MM.dd")} R0${n % 8}-M1-N${n % 9}-C:J12-U11 ${stamp(n, "yyyy-MM-dd-HH.mm.ss.SSSSSS")} RAS KERNEL INFO ${message(n)}`,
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
const show = (title, { ours, theirs }, count, coldRatios = ["", ""]) =>
  row(
    title,
    Math.round(ours / count),
    Math.round(theirs),
    `${((theirs * count) / ours).toFixed(1)}x`,
    ...coldRatios,
  );

const SHORT = 2000;

/** The milliseconds for a short log in a new process, without and with its start: the medians of five runs. */
function cold(library, lines) {
  const script = fileURLToPath(new URL("cold-log.mjs", import.meta.url));
  const input = lines.slice(0, SHORT).join("\n");
  const runs = Array.from({ length: 5 }, () =>
    JSON.parse(execFileSync(process.execPath, [script, library], { input })),
  );
  const median = (pick) => runs.map(pick).sort((a, b) => a - b)[2];
  return [median(([, pass]) => pass), median(([start, pass]) => start + pass)];
}

row("Text", "ns a line", "chrono-node", "We are", "Cold", "With the start");
row("---", "---", "---", "---", "---", "---");
for (const [title, lines] of Object.entries(LOGS)) {
  assert.strictEqual(Number(readLog(lines).at(-1)), START + 9_999_000);
  const tasks = {
    ours: [readLog, [lines]],
    theirs: [(line) => chrono.strict.parseDate(line), lines.slice(0, 1000)],
  };
  const [ours, theirs] = [cold("implicit-time", lines), cold("chrono-node", lines)];
  show(
    title,
    nanosPerCall(tasks),
    lines.length,
    ours.map((millis, n) => `${(theirs[n] / millis).toFixed(1)}x`),
  );
}
const tasks = {
  ours: [(text) => findDates(text), prose],
  theirs: [(text) => chrono.strict.parse(text), prose],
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
