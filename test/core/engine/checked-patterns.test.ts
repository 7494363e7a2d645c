import fc from "fast-check";
import { DateTime, PatternError } from "../../../src/entries";
import { typeErrors } from "../../support/compiler";

/** A pattern, and part of what the compiler says of it, or `null` if it is good. */
const TABLE: [pattern: string, says: string | null][] = [
  ["yyyy-MM-dd'T'HH:mm:ss.SSSZZ", null],
  ["yyyy-DDD HH:mm", null],
  ["xxxx-'W'ww-e", null],
  ["xxxx ww MM dd", null],
  ["[dd/MMM/yyyy:HH:mm:ss Z]", null],
  ["h 'o''clock' a, 'YYYY-MM-DD", null],
  ["HH MM/dd", null],
  ["dd HH:mm", null],
  ["mm:ss", null],
  ["yyyy%MM%dd", null],
  [`${"'a' ".repeat(255)}yyyy`, null],
  ["YYYY-MM-DD", "use dd for the day"],
  ["dd.mm.yyyy", "use MM for the month"],
  ["yyyy-mm-dd HH:mm:ss", "use MM for the month"],
  ["mm/dd/yyyy HH:mm", "use MM for the month"],
  ["HH:MM", "use mm for the minute"],
  ["yyyyMMddHHMMss", "use mm for the minute"],
  ["MM:ss", "use mm for the minute"],
  ["HH:mm:SS", "use ss for the second"],
  ["xxxx-MM-dd", "use yyyy for the year"],
  ["eeee d MMM", "use EEE or EEEE"],
  ["HH:mm:ssK", "use ZZ"],
  ["HHmmZ''mm", "leave out"],
  ["dddd, MMMM d", "use EEE or EEEE"],
  ["yyyy-MM-ddTHH:mm", "write 'T', in quotes"],
  ["hh:mm A", "write a for AM or PM"],
  ["MMMM Do", "write d for the day"],
  ["HH:mmXXX", "write ZZ"],
  ["uuuu", "write yyyy"],
  ["HH VV", "write ZZZ"],
  ["yyyy-QQ", null],
  ["yyyy-qq", "q is not a pattern letter"],
  ["%Y-%m-%d", "strftime"],
  ["", "empty"],
];

function isRefusedAtRunTime(pattern: string) {
  try {
    new DateTime(0).toString(pattern);
  } catch (error) {
    return error instanceof PatternError;
  }
  return false;
}

const errorsFor = (patterns: string[]) =>
  typeErrors(patterns.map((pattern) => `"x".toDateTime(${JSON.stringify(pattern)});`).join("\n"));

describe("the compiler and the run time agree", () => {
  const errors = errorsFor(TABLE.map(([pattern]) => pattern));

  test.each(TABLE.map((row, line) => [...row, line] as const))("on %s", (pattern, says, line) => {
    expect(errors.get(line)).toEqual(says === null ? undefined : expect.stringContaining(says));
    expect(isRefusedAtRunTime(pattern)).toBe(says !== null);
  });

  test("on random patterns", () => {
    const piece = fc.constantFrom(
      ..."yyyy YY xx w MM M MMM dd d DD HH h mm m ss SS a T ' '' % Y".split(" "),
      ..." :::..--/",
    );
    const pattern = fc
      .array(piece, { minLength: 1, maxLength: 7 })
      .map((pieces) => pieces.join(""));
    const patterns = fc.sample(pattern, { numRuns: 3000, seed: 6 });
    const found = errorsFor(patterns);
    expect(patterns.filter((given, line) => found.has(line) !== isRefusedAtRunTime(given))).toEqual(
      [],
    );
  });
});

test("a literal is checked wherever a pattern is taken, and nothing else is", () => {
  const good = [
    `import { DateTimeFormat, DateTimeFormatterBuilder, LocalDate, toLocalDate, type Format } from "implicit-time";`,
    `declare const anyText: string, formats: Format, either: "yyyy" | "MM";`,
    `"x".toLocalDate(anyText); "x".toLocalDate(formats); "x".toLocalDate(either); "x".toLocalDate(\`\${anyText}T\` as const);`,
    `"x".toLocalDate([anyText, "yyyy", DateTimeFormat.shortDate()], { mode: "strict" }); "x".toLocalDate({ zone: "UTC" });`,
    `const viaFormat = <F extends Format>(format: F) => "x".toLocalDate(format); "x".toLocalDate(JSON.parse("")); "x".toLocalDate(undefined, {});`,
    `const generic = <P extends string>(pattern: P) => "x".toLocalDate(pattern);`,
    `["yyyy"].map(DateTimeFormat.forPattern); const list = ["yyyy", "MM"] as const; "x".toLocalDate(list);`,
    `const option = "x".toLocalDateOption(); if (option.isDefined) option.value.year; if (!option.isEmpty) option.value.year;`,
  ];
  const bad = [
    `"x".toLocalDateOption(["yyyy-MM-dd", "YYYY-MM-DD"]);`,
    `"x".dateTimeFormat("YYYY-MM-DD");`,
    `toLocalDate("x", "YYYY-MM-DD");`,
    `DateTimeFormat.forPattern("YYYY-MM-DD");`,
    `new DateTimeFormatterBuilder().appendPattern("YYYY-MM-DD");`,
    `LocalDate.now().toString("YYYY-MM-DD");`,
  ];
  expect([...typeErrors([...good, ...bad].join("\n"))]).toEqual(
    bad.map((_, index) => [good.length + index, expect.stringContaining("use dd")]),
  );
});
