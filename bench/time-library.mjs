// Times one library in this process, and prints nanoseconds per call for each workload as JSON.
import assert from "node:assert";
import { nanosPerCall } from "./timing.mjs";
import { casesFor } from "./workloads.mjs";

const { tasks, toMillis = Number } = await import(`./libraries/${process.argv[2]}.mjs`);
const cases = casesFor(process.env.TZ);

for (const [workload, task] of Object.entries(tasks)) {
  for (const [input, answer] of cases[workload]) {
    const result = task(input);
    const got = typeof result === "object" && result !== null ? toMillis(result) : result;
    assert.strictEqual(got, answer, `${process.argv[2]} is wrong about ${input}`);
  }
}

const timed = Object.entries(tasks).map(([workload, task]) => [
  workload,
  [task, cases[workload].map(([input]) => input)],
]);
console.log(JSON.stringify(nanosPerCall(Object.fromEntries(timed))));
