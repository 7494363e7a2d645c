// The tables of letters and named formats that the REPL and the page show.

/** What is written, what it means, and an example. */
export type ReferenceRow = readonly [written: string, meaning: string, example: string];

const LETTERS: Record<string, string> = {
  yyyy: "year",
  yy: "year of two digits",
  M: "month, with no zero in front",
  MM: "month",
  MMM: "month, short name",
  MMMM: "month, full name",
  d: "day, with no zero in front",
  dd: "day of the month",
  DDD: "day of the year",
  EEE: "weekday, short name",
  EEEE: "weekday, full name",
  e: "weekday, Monday being 1",
  ww: "ISO week",
  xxxx: "year of the ISO week",
  YYYY: "year of the era",
  G: "era",
  C: "century",
  H: "hour, 0-23, with no zero in front",
  HH: "hour, 0-23",
  h: "hour, 1-12, with no zero in front",
  hh: "hour, 1-12",
  kk: "hour, 1-24",
  KK: "hour, 0-11",
  a: "AM or PM",
  mm: "minute",
  ss: "second",
  SSS: "fraction of the second",
  QQQ: "quarter",
  Z: "offset",
  ZZ: "offset with a colon",
  ZZZ: "zone id",
  z: "zone, short name",
  zzzz: "zone, full name",
  "'at'": "literal text",
};

const NAMES: Record<string, string> = {
  auto: "finds the pattern",
  iso: "ISO 8601",
  rfc3339: "exactly RFC 3339",
  rfc9557: "ISO with the zone's id",
  rfc2822: "mail",
  http: "HTTP",
  unix: "seconds since 1970",
  "unix-ms": "milliseconds",
  "unix-us": "microseconds",
  "unix-ns": "nanoseconds",
  excel: "spreadsheet serial",
  "excel-1904": "the same, from 1904",
  relative: "counts from now",
};

/** `print` gives an example of a format. */
export function referenceTables(
  print: (format: string) => string,
): [letters: ReferenceRow[], names: ReferenceRow[]] {
  const rowsOf = (table: Record<string, string>): ReferenceRow[] =>
    Object.entries(table).map(([written, meaning]) => [
      written,
      meaning,
      written === "relative"
        ? "3 days ago"
        : print(written === "auto" ? "MMM d, y 'at' h:mm a" : written),
    ]);
  return [rowsOf(LETTERS), rowsOf(NAMES)];
}

export const EXAMPLE = "2023-12-05T16:07:08.090[America/New_York]";
