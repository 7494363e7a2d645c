// Runs every measurement, each in a process of its own, and prints the tables of
// docs/performance.md. Rounds take turns and the best counts, because a busy host only adds time.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { WORKLOADS } from "./workloads.mjs";

const US = "implicit-time";
const NATIVE = "Date.parse";
const PEERS = [
  "d3-time-format",
  "js-joda",
  "temporal-polyfill",
  "date-fns",
  "dayjs",
  "moment",
  "luxon",
];
const GUESSERS = ["any-date-parser", "chrono-node"];
const ROUNDS = 3;

function node(args, TZ = "UTC") {
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  return execFileSync(process.execPath, args, {
    cwd,
    env: { ...process.env, TZ },
    encoding: "utf8",
  });
}

/** For each job, the least of what it prints: a number, or an object of numbers. */
function best(rounds, jobs) {
  const runs = Array.from({ length: rounds }, () => jobs.map((job) => JSON.parse(node(...job))));
  const least = (values) =>
    typeof values[0] === "number"
      ? Math.min(...values)
      : Object.fromEntries(
          Object.keys(values[0]).map((key) => [key, least(values.map((value) => value[key]))]),
        );
  return jobs.map((_, index) => least(runs.map((run) => run[index])));
}

function table(header, rows) {
  const lines = [header, header.map(() => "---"), ...rows].map(
    (cells) => `| ${cells.join(" | ")} |`,
  );
  console.log(`${lines.join("\n")}\n`);
}

const whole = (value) => (value === undefined ? "" : Math.round(value).toLocaleString("en-US"));
const times = (ratio, digits = 1) => `${ratio.toFixed(digits)}x`;

const { packages } = JSON.parse(
  readFileSync(new URL("package-lock.json", import.meta.url), "utf8"),
);
const versionOf = (peer) =>
  packages[`node_modules/${peer === "js-joda" ? "@js-joda/core" : peer}`].version;
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
console.log(`${[...PEERS, ...GUESSERS].map((peer) => `${peer} ${versionOf(peer)}`).join(", ")}\n`);

const names = [US, NATIVE, "limit", ...PEERS];
const [berlin, ...results] = best(ROUNDS, [
  [["time-library.mjs", US], "Europe/Berlin"],
  ...names.map((name) => [["time-library.mjs", name]]),
]);
const nanos = Object.fromEntries(names.map((name, index) => [name, results[index]]));

table(
  ["Workload", "Fastest library", "We are", `Against ${NATIVE}`, "Time with the host in Berlin"],
  Object.entries(WORKLOADS).map(([key, title]) => {
    const [peer] = PEERS.filter((name) => nanos[name][key]).sort(
      (a, b) => nanos[a][key] - nanos[b][key],
    );
    const ours = nanos[US][key];
    const native = nanos[NATIVE][key] ? times(nanos[NATIVE][key] / ours, 2) : "";
    return [
      title,
      peer ?? "",
      peer ? times(nanos[peer][key] / ours) : "",
      native,
      times(berlin[key] / ours, 2),
    ];
  }),
);
table(
  ["ns per call", ...Object.keys(WORKLOADS)],
  names.map((name) => [name, ...Object.keys(WORKLOADS).map((key) => whole(nanos[name][key]))]),
);

const [everyday] = best(ROUNDS, [[["everyday.mjs"]]]);
const [clean] = Object.values(everyday);
table(
  ["Text", "ns", "Beside clean text"],
  Object.entries(everyday).map(([title, time]) => [title, whole(time), times(time / clean)]),
);

const [guessing, ...rivals] = best(
  ROUNDS,
  [US, ...GUESSERS].map((name) => [["guessing.mjs", name]]),
);
table(
  ["Eight formats in turn", "ns", "We are"],
  [
    [US, whole(guessing.mixed), ""],
    ...GUESSERS.map((name, n) => [
      name,
      whole(rivals[n].mixed),
      times(rivals[n].mixed / guessing.mixed),
    ]),
  ],
);
const patterns = Object.keys(guessing).flatMap((key) => /^pattern (.*)/.exec(key)?.[1] ?? []);
table(
  ["One format", "ns with its pattern", '`"auto"` takes', "`inferFormat` takes"],
  patterns.map((pattern) => {
    const [own, ...others] = ["pattern", "auto", "infer"].map(
      (way) => guessing[`${way} ${pattern}`],
    );
    return [`\`${pattern}\``, whole(own), ...others.map((time) => times(time / own))];
  }),
);

console.log(node(["phrases.mjs"]));
console.log(node(["finding.mjs"]));
table(
  ["A million lines", "ms"],
  Object.entries(best(ROUNDS, [[["commands.mjs"]]])[0]).map(([title, millis]) => [
    title,
    whole(millis),
  ]),
);
console.log(node(["table.mjs"]));
console.log(node(["parts.mjs"]));

const SHORT_JOBS = [
  ["one", "UTC", "Import and parse one date"],
  ["one", "Europe/Berlin", "The same with the host in Berlin"],
  ["many", "UTC", "Import and parse 1,000 dates in America/New_York"],
];
table(
  ["From cold", US, "luxon"],
  SHORT_JOBS.map(([job, zone, title]) => [
    title,
    ...best(
      15,
      [US, "luxon"].map((name) => [["short-job.mjs", name, job], zone]),
    ).map((millis) => `${whole(millis)} ms`),
  ]),
);

const [without, withMethods] = best(15, [[["string-code.mjs"]], [["string-code.mjs", "import"]]]);
console.log(
  `Ordinary string code takes ${times(withMethods / without, 2)} as long after the import.\n`,
);
console.log(node(["--expose-gc", "limits.mjs"]));
