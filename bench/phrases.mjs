// Ranges and typed dates, beside chrono-node on the same text.
import assert from "node:assert";
import * as chrono from "chrono-node";
import { LocalDateTime } from "../dist/index.mjs";
import "../dist/relative.mjs";
import { flattened, nanosPerCall } from "./timing.mjs";

const MONTHS =
  "January February March April May June July August September October November December".split(
    " ",
  );
const WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ");
const NOW = new Date(2026, 5, 15, 12);
const OPTIONS = {
  reference: new LocalDateTime(2026, 6, 15, 12, 0),
  prefer: "future",
  weekdays: "by-week",
};

const textsOf = (write) =>
  flattened(
    Array.from({ length: 256 }, (_, n) => write((n % 9) + 1, MONTHS[n % 11], 2000 + (n % 25), n)),
  );
const range = (text) => text.toInterval("auto");
const typed = (text) => text.toDateTime("relative", OPTIONS);

const ROWS = {
  "`March 3, 2024`, one date": [
    (text) => text.toDateTime("auto"),
    (day, month, year) => `${month} ${day}, ${year}`,
  ],
  "`March 3-15, 2024`": [range, (day, month, year) => `${month} ${day}-${day + 12}, ${year}`],
  "`from 3 March to 5 December 2024`": [
    range,
    (day, month, year) => `from ${day} ${month} to 5 December ${year}`,
  ],
  "`2024-03-01 - 2024-03-21`": [range, (day, _, year) => `${year}-03-0${day} - ${year}-03-2${day}`],
  "`March 3, 2024 2-10pm`": [range, (day, month, year) => `${month} ${day}, ${year} ${day}-10pm`],
  "`3 days ago`": [typed, (day) => `${day} days ago`],
  "`tomorrow at 5pm`": [typed, (day) => `tomorrow at ${day}pm`],
  "`Friday 3pm`": [typed, (day, _, __, n) => `${WEEKDAYS[n % 7]} ${day}pm`],
  "`next Friday`": [typed, (_, __, ___, n) => `next ${WEEKDAYS[n % 7]}`],
  "`in two weeks at 9am`": [typed, (day) => `in two weeks at ${day}am`],
};

console.log(
  "| Text | ns | Beside one date | chrono-node | We are |\n| --- | --- | --- | --- | --- |",
);
let one;
for (const [title, [read, write]] of Object.entries(ROWS)) {
  const texts = textsOf(write);
  assert(
    texts.every((text) => read(text) && chrono.parse(text, NOW).length === 1),
    title,
  );
  const { ours, theirs } = nanosPerCall({
    ours: [read, texts],
    theirs: [(text) => chrono.parse(text, NOW), texts],
  });
  one ??= ours;
  const cells = [
    title,
    Math.round(ours),
    `${(ours / one).toFixed(1)}x`,
    Math.round(theirs),
    `${(theirs / ours).toFixed(1)}x`,
  ];
  console.log(`| ${cells.join(" | ")} |`);
}
