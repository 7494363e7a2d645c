// Times ordinary string code, after importing the package if there is an argument.
import { Bench } from "tinybench";

if (process.argv[2]) await import("../dist/index.mjs");

const lines = Array.from({ length: 4096 }, (_, n) => `GET /item/${n}`);
const results = [];
const bench = new Bench({ time: 700 }).add("strings", () => {
  let sum = 0;
  for (const line of lines)
    sum += line.charCodeAt(10) + line.slice(4).length + line.startsWith("GET");
  results[0] = sum;
});
bench.runSync();
console.log((bench.tasks[0].result.latency.p50 * 1e6) / lines.length);
