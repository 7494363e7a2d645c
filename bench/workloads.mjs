// The inputs, and the right answer for each. Everything here is worked out without a date library.

import { flattened } from "./timing.mjs";

const COUNT = 4096;
const FIRST = Date.UTC(1995, 0, 1);
const SPAN = Date.UTC(2030, 0, 1) - FIRST;
const HOUR = 3_600_000;
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

// Steps of the golden ratio spread the instants evenly, in no order that a cache could use.
export const instants = Array.from({ length: COUNT }, (_, n) =>
  Math.floor(FIRST + ((n * 0.6180339887498949) % 1) * SPAN),
);

const floorTo = (unit) => (millis) => millis - (millis % unit);
const iso = (millis) => new Date(millis).toISOString();

/** An instant near `millis` and its wall clock in a zone, well away from any change of offset. */
function inZone(timeZone) {
  const format = new Intl.DateTimeFormat("sv", {
    timeZone,
    dateStyle: "short",
    timeStyle: "medium",
  });
  return (millis) => {
    const wall = format.format(millis);
    return wall.slice(11, 13) < "04"
      ? [millis + 6 * HOUR, format.format(millis + 6 * HOUR)]
      : [millis, wall];
  };
}

function numeric(wall) {
  return `${wall.slice(8, 10)}/${wall.slice(5, 7)}/${wall.slice(0, 4)} ${wall.slice(11, 19)}`;
}

function named(wall) {
  const hour = Number(wall.slice(11, 13));
  const clock = `${String(hour % 12 || 12).padStart(2, "0")}${wall.slice(13, 16)}`;
  const date = `${MONTHS[wall.slice(5, 7) - 1]} ${wall.slice(8, 10)}, ${wall.slice(0, 4)}`;
  return `${date} ${clock} ${hour < 12 ? "AM" : "PM"}`;
}

function spoil(text, n) {
  const at = [0, 9, text.length - 1][n % 3];
  return `${text.slice(0, at)}x${text.slice(at + 1)}`;
}

export const WORKLOADS = {
  iso: "ISO date, time and offset to millis, on strings from `JSON.parse`",
  cut: "The same, on strings from `split`",
  millis: "ISO date to millis",
  date: "ISO date",
  field: "ISO date, and its day of the month",
  numeric: "`dd/MM/yyyy HH:mm:ss`",
  named: "`MMM dd, yyyy hh:mm a`",
  zoned: "`yyyy-MM-dd HH:mm:ss` in America/New_York",
  bad: "Bad text, refused without an error",
  print: "Printing `dd/MM/yyyy HH:mm:ss`",
  shown: "The same by `new DateTime(millis).toString(pattern)`, with the text read",
};

/** For each workload, pairs of an input and its answer, for a host in `hostZone`. */
export function casesFor(hostZone) {
  const seconds = instants.map(floorTo(1000));
  const local = seconds.map(inZone(hostZone));
  const cases = {
    iso: instants.map((at) => [iso(at + HOUR).replace("Z", "+01:00"), at]),
    date: instants.map((at) => [iso(at).slice(0, 10), floorTo(24 * HOUR)(at)]),
    millis: instants.map((at) => [
      iso(at).slice(0, 10),
      new Date(`${iso(at).slice(0, 10)}T00:00`).getTime(),
    ]),
    field: instants.map((at) => [iso(at).slice(0, 10), new Date(at).getUTCDate()]),
    numeric: local.map(([at, wall]) => [numeric(wall), at]),
    named: local.map(([at, wall]) => [named(wall), floorTo(60_000)(at)]),
    zoned: seconds.map(inZone("America/New_York")).map(([at, wall]) => [wall, at]),
    bad: local.map(([, wall], n) => [spoil(numeric(wall), n), null]),
    shown: local.map(([at, wall]) => [at, numeric(wall).charCodeAt(18)]),
    print: local.map(([at, wall]) => [at, numeric(wall)]),
  };
  // What `split` gives points into the larger string, and is slower to read.
  const lines = flattened(cases.iso.map(([text]) => text).join("\n")).split("\n");
  return {
    ...flattened(cases),

    cut: lines.map((text, n) => [text, instants[n]]),
  };
}
