// Times guessing in this process, for the library that is named. Prints nanoseconds per text as JSON.
import assert from "node:assert";
import { DateTime, inferFormat } from "../dist/index.mjs";
import { flattened, nanosPerCall } from "./timing.mjs";
import { instants } from "./workloads.mjs";

const FORMATS = [
  "yyyy-MM-dd'T'HH:mm:ssZZ",
  "yyyy-MM-dd HH:mm:ss",
  "MM/dd/yyyy HH:mm:ss",
  "MMM d, yyyy h:mm a",
  "d MMMM yyyy HH:mm",
  "EEE, dd MMM yyyy HH:mm:ss 'GMT'",
  "MMMM d, yyyy h:mm:ss a",
  "yyyy/MM/dd HH:mm",
];
const OPTIONS = { dateOrder: "MDY" };
const GUESSERS = {
  "implicit-time": async () => (text) => text.toDateTime("auto", OPTIONS),
  "any-date-parser": async () => {
    const { default: parser } = await import("any-date-parser");
    return (text) => parser.fromString(text, "en-US");
  },
  "chrono-node": async () => (await import("chrono-node")).parseDate,
};

const minutes = instants.map((millis) => millis - (millis % 60_000));
const written = (formatAt) =>
  flattened(minutes.map((millis, n) => new DateTime(millis, "UTC").toString(formatAt(n))));

const library = process.argv[2];
const guess = await GUESSERS[library]();
const mixed = written((n) => FORMATS[n % FORMATS.length]);
mixed.forEach((text, n) =>
  assert.strictEqual(Number(guess(text)), minutes[n], `${library} is wrong about ${text}`),
);

const tasks = { mixed: [(text) => guess(text), mixed] };
const columns = library === "implicit-time" ? FORMATS.slice(1, 6) : [];
for (const pattern of columns) {
  const texts = written(() => pattern);
  tasks[`pattern ${pattern}`] = [(text) => text.toDateTime(pattern), texts];
  tasks[`auto ${pattern}`] = [guess, texts];
  tasks[`infer ${pattern}`] = [inferFormat, [Array(8).fill(texts).flat()]];
}
const nanos = nanosPerCall(tasks);
for (const pattern of columns) nanos[`infer ${pattern}`] /= 8 * minutes.length;
console.log(JSON.stringify(nanos));
