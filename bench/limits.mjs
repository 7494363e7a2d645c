// Shows that memory stays flat and time stays linear. Needs node --expose-gc.
import { Bench } from "tinybench";
import { FormatInferrer, inferFormat } from "../dist/index.mjs";
import { casesFor } from "./workloads.mjs";

function megabytes() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

/** The growth after the first tenth, by when every cache is full. */
function growth(title, count, call) {
  for (let n = 0; n < count / 10; n++) call(n);
  const before = megabytes();
  for (let n = count / 10; n < count; n++) call(n);
  console.log(
    `| ${count.toLocaleString("en-US")} ${title} | ${(megabytes() - before).toFixed(1)} MB |`,
  );
}

const { zoned } = casesFor("UTC");
const letters = (n) =>
  [...n.toString(26).padStart(4, "0")]
    .map((digit) => String.fromCharCode(97 + parseInt(digit, 26)))
    .join("");
console.log("| Calls | Memory gained |\n| --- | --- |");
growth("dates", 10_000_000, (n) =>
  zoned[n % zoned.length][0].toDateTime("yyyy-MM-dd HH:mm:ss", { zone: "America/New_York" }),
);
growth("different patterns", 100_000, (n) => `2023 ${n}`.toLocalDate(`yyyy ${n}`));
growth("different zone ids", 100_000, (n) =>
  "2023".toDateTimeOption({ zone: `Europe/${letters(n)}` }),
);
growth("different locale tags", 100_000, (n) =>
  "Mai".toLocalDate("MMMM", { locale: `de-${letters(n)}x` }),
);

const inferrer = new FormatInferrer();
growth("rows of a column", 1_000_000, (n) =>
  inferrer.add(n % 50 ? zoned[n % zoned.length][0] : `row ${n}`),
);
const SIGNS = " ,./-_;|";
growth('different shapes under `"auto"`', 100_000, (n) =>
  `25${[...n.toString(8)].map((digit) => SIGNS[digit]).join("")}Dec 2023`.toLocalDateOption("auto"),
);

const LONG_INPUTS = {
  "digits of a fraction": (n) => [`2023-12-25T10:30:00.${"1".repeat(n * 10)}`],
  "spaces round a date": (n) => [`${" ".repeat(n * 5)}2023-12-25${" ".repeat(n * 5)}`],
  "a pattern and its text": (n) => ["12 ".repeat(n), "dd ".repeat(n)],
};
console.log("\n| Ten times as long | Time |\n| --- | --- |");
for (const [title, make] of Object.entries(LONG_INPUTS)) {
  const bench = new Bench({ time: 200, throws: true });
  for (const [text, pattern] of [make(30), make(300)])
    bench.add(text, () => text.toDateTime(pattern));
  const [usual, long] = bench.runSync().map(({ result }) => result.latency.p50);
  console.log(`| ${title} | ${(long / usual).toFixed(1)}x |`);
}

const columns = new Bench({ time: 200, iterations: 5, warmupIterations: 1, throws: true });
for (const length of [100_000, 1_000_000]) {
  const rows = Array.from({ length }, (_, n) => zoned[n % zoned.length][0]);
  columns.add(String(length), () => inferFormat(rows));
}
const [fewer, more] = columns.runSync().map(({ result }) => result.latency.p50);
console.log(`| a column of 100,000 rows | ${(more / fewer).toFixed(1)}x |`);
