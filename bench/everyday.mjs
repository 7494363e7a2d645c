// Times everyday text beside clean text in this one process. Prints nanoseconds per call as JSON.
import assert from "node:assert";
import { DateTime } from "../dist/index.mjs";
import { flattened, nanosPerCall } from "./timing.mjs";
import { instants } from "./workloads.mjs";

const CLEAN = "dd/MM/yyyy HH:mm:ss";
const ISO = "yyyy-MM-dd'T'HH:mm:ss";
const same = (text) => text;

/** The pattern that writes the text, the format and options that read it, and a change to the text. */
const SHAPES = {
  "Clean `dd/MM/yyyy HH:mm:ss`": [CLEAN, CLEAN],
  "`M/d/yyyy, h:mm:ss a` with `Intl`'s narrow space": [
    "M/d/yyyy, h:mm:ss\u202fa",
    "M/d/yyyy, h:mm:ss a",
  ],
  "syslog's `MMM d HH:mm:ss`, with a padded day": [
    "MMM dd HH:mm:ss",
    "MMM d HH:mm:ss",
    undefined,
    (text) => text.replace(/^(... )0/, "$1 "),
  ],
  'The same with `defaultYear: "recent"`': [
    "MMM dd HH:mm:ss",
    "MMM d HH:mm:ss",
    { defaultYear: "recent" },
    (text) => text.replace(/^(... )0/, "$1 "),
  ],
  "The third of three formats in an array": [
    CLEAN,
    ["yyyy-MM-dd HH:mm:ss", "MMM d, yyyy HH:mm:ss", CLEAN],
  ],
  "An ISO line that still has its `\\r`": [`${ISO}ZZ\r`],
  "A cell with a space on each side": [` ${CLEAN} `, CLEAN],
  "PostgreSQL's `2023-12-25 10:30:00.123456+00`": ["yyyy-MM-dd HH:mm:ss.SSS456+00"],
  "ISO with `+0000`": [`${ISO}.SSSZ`],
  "ISO with no seconds": ["yyyy-MM-dd'T'HH:mm"],
  "Basic ISO": ["yyyyMMdd'T'HHmmss'Z'"],
  "Python's `2023-12-25 10:30:00,123`": ["yyyy-MM-dd HH:mm:ss,SSS"],
  "`EEE, dd MMM yyyy HH:mm:ss z`, with `GMT`": [
    "EEE, dd MMM yyyy HH:mm:ss 'GMT'",
    "EEE, dd MMM yyyy HH:mm:ss z",
  ],
  "The same with `EST`": ["EEE, dd MMM yyyy HH:mm:ss 'EST'", "EEE, dd MMM yyyy HH:mm:ss z"],
  "Apache's `dd/MMM/yyyy:HH:mm:ss Z`": ["dd/MMM/yyyy:HH:mm:ss Z", "dd/MMM/yyyy:HH:mm:ss Z"],
  "Unpadded numbers": ["d/M/yyyy H:mm:ss", CLEAN],
  "A year of two digits": ["dd/MM/yy HH:mm:ss", "dd/MM/yy HH:mm:ss"],
  "Names in capitals": [
    "dd-MMM-yyyy hh:mm a",
    "dd-MMM-yyyy hh:mm a",
    undefined,
    (text) => text.toUpperCase(),
  ],
  "An ordinal, as in `December 25th`": ["MMMM d'th', yyyy HH:mm", "MMMM d, yyyy HH:mm"],
  "A dot after a name, as in `Dec. 25`": ["MMM. d, yyyy HH:mm", "MMM d, yyyy HH:mm"],
  "No space before `PM`": ["M/d/yyyy h:mma", "M/d/yyyy h:mm a"],
  "All three at once": ["MMM. d'th', yyyy h:mma", "MMM d, yyyy h:mm a"],
  "German names": ["d. MMMM yyyy HH:mm", "d. MMMM yyyy HH:mm", { locale: "de" }],
  "French names with a capital": [
    "d MMMM yyyy HH:mm",
    "d MMMM yyyy HH:mm",
    { locale: "fr" },
    (text) => text.replace(/\p{L}/u, (letter) => letter.toUpperCase()),
  ],
  "Russian names": ["d MMMM yyyy HH:mm", "d MMMM yyyy HH:mm", { locale: "ru" }],
  '`"unix"`': ["unix", "unix"],
  '`"rfc3339"`': ["rfc3339", "rfc3339"],
  '`"http"`': ["http", "http"],
};

const tasks = Object.entries(SHAPES).map(([title, [pattern, format, options, change = same]]) => {
  const write = (millis) => change(new DateTime(millis, "UTC").toString(pattern, options?.locale));
  const texts = flattened(instants.map(write));
  const task = (text) => text.toDateTime(format, options);
  for (const text of texts) assert.strictEqual(write(task(text).getMillis()), text);
  return [title, [task, texts]];
});
console.log(JSON.stringify(nanosPerCall(Object.fromEntries(tasks))));
