// Reads the log on standard input once, with the library that is named. Prints the milliseconds that it
// takes to start, which is to import the library and read a few lines of another log, and then those of the log.
import { readFileSync } from "node:fs";

const lines = readFileSync(0, "utf8").split("\n");
const isOurs = process.argv[2] === "implicit-time";

const start = performance.now();
const { inferTimestamp, strict } = await import(isOurs ? "../dist/index.mjs" : "chrono-node");
const readLog = (log) =>
  log.map(
    isOurs ? inferTimestamp(log, { defaultYear: 2024 }).read : (line) => strict.parseDate(line),
  );
readLog([1, 2, 3].map((n) => `[25 Dec 2023 10:30:0${n}] Started`));
const ready = performance.now();
readLog(lines);
console.log(JSON.stringify([ready - start, performance.now() - ready]));
