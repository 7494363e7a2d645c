// From cold, in this process: imports a library and does a short job. Prints the milliseconds.
const [library, job] = process.argv.slice(2);
const texts = Array.from({ length: job === "one" ? 1 : 1000 }, (_, n) =>
  new Date(Date.UTC(1995, 0, 1, 12) + ((n * 7919) % 12784) * 86_400_000).toISOString().slice(0, 19),
);
const options = job === "one" ? undefined : { zone: "America/New_York" };

const start = performance.now();
const { DateTime } = await import(library === "luxon" ? "luxon" : "../dist/index.mjs");
const parse =
  library === "luxon"
    ? (text) => DateTime.fromISO(text, options)
    : (text) => text.toDateTime(options);
const sum = texts.reduce((total, text) => total + Number(parse(text)), 0);
const elapsed = performance.now() - start;
if (!Number.isFinite(sum)) throw new Error(`${library} could not read the dates`);
console.log(elapsed);
