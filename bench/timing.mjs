import { Bench } from "tinybench";

/**
 * Nanoseconds per input for each task, which is a function and its inputs. Every task runs before
 * any is timed, so none enjoys code that was optimised for it alone.
 */
export function nanosPerCall(tasks, time = Number(process.env.BENCH_MILLIS ?? 500)) {
  const bench = new Bench({
    time,
    iterations: 5,
    warmupTime: time / 3,
    warmupIterations: 2,
    throws: true,
  });
  const results = [];
  for (const [name, [task, inputs]] of Object.entries(tasks)) {
    const run = () => {
      for (let index = 0; index < inputs.length; index++) results[index & 7] = task(inputs[index]);
    };
    run();
    bench.add(name, run);
  }
  bench.runSync();
  return Object.fromEntries(
    bench.tasks.map(({ name, result }) => [
      name,
      (result.latency.p50 * 1e6) / tasks[name][1].length,
    ]),
  );
}

/** As if read from a file: flat strings, not the ropes that joining leaves. */
export const flattened = (value) => JSON.parse(JSON.stringify(value));
