import { Bench } from "tinybench";

const MILLIS = Number(process.env.BENCH_MILLIS ?? 500);
const TURNS = 10;

/**
 * Nanoseconds per input for each task, which is a function and its inputs. Every task runs before
 * any is timed, so none enjoys code that was optimised for it alone. The tasks take short turns and
 * the best median of each counts, so that a busy spell of the host does not fall on one of them.
 */
export function nanosPerCall(tasks) {
  const bench = new Bench({ time: MILLIS / TURNS, iterations: 1, warmup: false, throws: true });
  const results = [];
  for (const [name, [task, inputs]] of Object.entries(tasks)) {
    const run = () => {
      for (let index = 0; index < inputs.length; index++) results[index & 7] = task(inputs[index]);
    };
    run();
    bench.add(name, run);
  }
  const nanos = {};
  for (let turn = 0; turn < TURNS; turn++) {
    bench.reset();
    for (const { name, result } of bench.runSync()) {
      const median = (result.latency.p50 * 1e6) / tasks[name][1].length;
      nanos[name] = Math.min(nanos[name] ?? median, median);
    }
  }
  return nanos;
}

/** As if read from a file: flat strings, not the ropes that joining leaves. */
export const flattened = (value) => JSON.parse(JSON.stringify(value));
