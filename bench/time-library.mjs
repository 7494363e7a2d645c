// Times one library in this process, and prints nanoseconds per call for each workload as JSON.
import assert from "node:assert";
import { Bench } from "tinybench";
import { casesFor } from "./workloads.mjs";

const { tasks, toMillis = Number } = await import(`./libraries/${process.argv[2]}.mjs`);
const cases = casesFor(process.env.TZ);

// Every workload runs before any is timed, so none enjoys code that was optimised for it alone.
for (const [workload, task] of Object.entries(tasks)) {
  for (const [input, answer] of cases[workload]) {
    const result = task(input);
    const got = typeof result === "object" && result !== null ? toMillis(result) : result;
    assert.strictEqual(got, answer, `${process.argv[2]} is wrong about ${input}`);
  }
}

const bench = new Bench({
  time: 700,
  iterations: 5,
  warmupTime: 200,
  warmupIterations: 2,
  throws: true,
});
const results = [];
for (const [workload, task] of Object.entries(tasks)) {
  const inputs = cases[workload].map(([input]) => input);
  bench.add(workload, () => {
    for (let index = 0; index < inputs.length; index++) results[index & 7] = task(inputs[index]);
  });
}
bench.runSync();
const nanos = ({ name, result }) => [name, (result.latency.p50 * 1e6) / cases[name].length];
console.log(JSON.stringify(Object.fromEntries(bench.tasks.map(nanos))));
