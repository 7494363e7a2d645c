import fc from "fast-check";
import { DateTime, DateTimeFormat, type ParseOptions } from "../../src/entries";

declare const FUZZ_RUNS: number | undefined;
declare const SWEEP_RUNS: number | undefined;

// `npm run fuzz` sets FUZZ_RUNS, and tries a new seed each time. `npm run test:sweeps` sets SWEEP_RUNS.
fc.configureGlobal(
  typeof FUZZ_RUNS === "number"
    ? { numRuns: FUZZ_RUNS }
    : { numRuns: typeof SWEEP_RUNS === "number" ? SWEEP_RUNS : 400, seed: 20231225 },
);

export const oneOf = <T>(...values: T[]) => fc.constantFrom(...values);
export const joined = (...parts: fc.Arbitrary<string>[]) =>
  fc.tuple(...parts).map((texts) => texts.join(""));

export const mode = oneOf("smart", "strict", "joda" as const) as fc.Arbitrary<
  "smart" | "strict" | "joda"
>;

export const zone = oneOf(
  ...["UTC", "Europe/Berlin", "America/New_York", "America/Sao_Paulo", "Australia/Lord_Howe"],
  ...[
    "Pacific/Apia",
    "Asia/Kathmandu",
    "America/St_Johns",
    "Africa/Casablanca",
    "+05:30",
    "-11:00",
  ],
);

export const locale = oneOf(
  ..."en-US en-GB de fr es ru pl cs fi tr el ar fa he hi th ja ko zh vi".split(" "),
);

/** Evenly spread, where `fc.integer` would crowd round 1970. */
const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));

export const modernMillis = between(Date.UTC(1975, 0), Date.UTC(2040, 0));
export const anyMillis = fc.oneof(modernMillis, between(-7e13, 3e14), between(-8.6e15, 8.6e15));
export const nanos = fc.oneof(
  fc.constant(0),
  between(0, 999).map((n) => n * 1000),
  between(0, 999_999),
);

export function dateTimeOf(millis: number, nanoOfMilli: number, zoneId: string) {
  const text = new DateTime(millis, "UTC")
    .toString()
    .replace("Z", `${String(nanoOfMilli).padStart(6, "0")}Z`);
  return text.toDateTime({ zone: zoneId, mode: "smart" });
}

const datePattern = oneOf(
  ...["yyyy-MM-dd", "dd/MM/yyyy", "M/d/yyyy", "d.M.y", "yyyyMMdd", "dd-MMM-yyyy", "MMMM d, yyyy"],
  ...[
    "EEE, dd MMM yyyy",
    "EEEE d MMMM YYYY G",
    "yyyy-DDD",
    "xxxx-'W'ww-e",
    "yyyy年M月d日",
    "dd.MM.yy",
  ],
  ...["yyyy-MM-dd 'W'ww e DDD", "yyMMdd", "dd MM YYYY"],
);
const timePattern = oneOf("HH:mm:ss", "H:m:s", "HHmmss", "hh:mm:ss a", "a K:mm:ss", "kk.mm.ss");

/** Patterns that keep all of a modern instant but for its zone. */
export const wholePattern = joined(
  datePattern,
  oneOf(" ", "'T'", ", ", " 'at' "),
  timePattern,
  oneOf(".SSS", ",SSSSSS", " SSSSSSSSS"),
  oneOf("Z", " ZZ", " ZZ ZZZ", " ZZ'['ZZZ']'"),
);

const usualPattern = fc.oneof(
  oneOf("MMM d HH:mm:ss", "EEE d/M"),
  datePattern,
  timePattern,
  wholePattern,
  joined(
    datePattern,
    oneOf(" ", "'T'", ""),
    timePattern,
    oneOf("", "'Z'", ".SSS", ".S", " z", "Z", " ZZZ"),
  ),
);

const letters = fc
  .tuple(oneOf(..."GCYxweEyyDMMddaKhHHkmmssSzZ"), fc.integer({ min: 1, max: 4 }))
  .map(([letter, count]) => letter.repeat(count));
const oddPattern = fc
  .array(joined(letters, oneOf("", "", " ", "-", ".", ":", ", ", "'T'", "'th'", "0", "\u00a0")), {
    minLength: 1,
    maxLength: 6,
  })
  .map((parts) => parts.join(""));

export const pattern = fc.oneof(usualPattern, usualPattern, oddPattern);

const character = oneOf(
  ..."0123456789",
  ..."0123456789-+:./ ,TWZPzsta[]",
  "\u00a0",
  " ",
  "\u200f",
  "٣",
  "é",
  "\n",
  "\ud835\udfd8",
);
const edits = fc.array(
  fc.tuple(
    fc.noBias(fc.nat(200)),
    fc.integer({ min: 0, max: 2 }),
    fc.option(character, { nil: "" }),
  ),
  { maxLength: 2 },
);

function mutate(text: string, changes: [number, number, string][]) {
  return changes.reduce((changed, [place, removed, added]) => {
    const at = place % (changed.length + 1);
    return changed.slice(0, at) + added + changed.slice(at + removed);
  }, text);
}

export const isoText = joined(
  oneOf("2023", "2024", "0099", "-0044", "+012345", "12345", "23", ""),
  oneOf(
    "-12-25",
    "-03-10",
    "-02-29",
    "-12",
    "-1-5",
    "1225",
    "-359",
    "359",
    "-W52-1",
    "W521",
    "-W52",
    "",
  ),
  oneOf(
    "",
    "T10:30:00",
    "T02:30:59",
    " 10:30:00",
    "T10:30",
    " 10:30",
    "T1030",
    "T103000",
    "T10",
    "T24:00:00",
    "T23:59:60",
    "10:30:00",
    "t10:30:00",
  ),
  oneOf("", "", ".123", ",5", ".123456", ".1234567891"),
  oneOf(
    "",
    "",
    "Z",
    "z",
    "+01:00",
    "-0530",
    "+01",
    " -0530",
    "\r",
    " +01:00",
    " UTC",
    "+01:00[Europe/Berlin]",
    "-00:00",
  ),
);

export const periodText = joined(
  oneOf("P", "P", "-P", "p"),
  oneOf("", "1Y", "2M3D", "1W", "-4D"),
  oneOf("", "T5H", "T1.5H", "T6M7.008S", "T-0,5S", "T"),
);

export const mutated = (text: fc.Arbitrary<string>) =>
  fc.tuple(text, edits).map(([given, changes]) => mutate(given, changes));

export interface Sample {
  text: string;
  format: string | undefined;
  options: ParseOptions;
}

/** Real dates in a pattern or in ISO 8601, often with a typo or two. */
export const sample: fc.Arbitrary<Sample> = fc.oneof(
  fc
    .tuple(
      pattern,
      fc.oneof(modernMillis, anyMillis),
      zone,
      fc.oneof(fc.constant("en-US"), locale),
      edits,
    )
    .map(([format, millis, zoneId, tag, changes]) => {
      const options = { zone: zoneId, locale: tag };
      const printer = DateTimeFormat.forPattern(format)
        .withMode("joda")
        .withLocale(tag)
        .withZone(zoneId);
      return { text: mutate(printer.print(millis), changes), format, options };
    }),
  fc
    .tuple(oneOf("rfc3339", "http", "rfc2822"), modernMillis, zone, edits)
    .map(([format, millis, zoneId, changes]) => ({
      text: mutate(new DateTime(millis, zoneId).toString(format), changes),
      format,
      options: {},
    })),
  fc.record({
    text: mutated(isoText),
    format: fc.constant(undefined),
    options: fc.record({ zone }),
  }),
);

export const optionMethod = oneOf(
  "toDateTimeOption",
  "toLocalDateOption",
  "toLocalTimeOption",
  "toLocalDateTimeOption" as const,
) as fc.Arbitrary<"toDateTimeOption">;
