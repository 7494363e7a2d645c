import fc from "fast-check";
import { DateTimeFormat, type Option, UnsupportedOperationError } from "../../src/entries";
import {
  isoText,
  modernMillis,
  mutated,
  optionMethod,
  periodText,
  sample,
  type Sample,
  wholePattern,
  zone,
} from "./arbitraries";

function read(
  { text, format, options }: Sample,
  method: "toDateTimeOption",
  mode: "smart" | "strict" | "joda",
) {
  try {
    return text[method](format, { ...options, mode })
      .map(String)
      .orNull();
  } catch (error) {
    if (error instanceof UnsupportedOperationError) return null;
    throw error;
  }
}

test("what strict accepts, smart accepts with the same value", () => {
  fc.assert(
    fc.property(sample, optionMethod, (given, method) => {
      const strict = read(given, method, "strict");
      expect(strict && read(given, method, "smart")).toBe(strict);
    }),
  );
});

test("the same holds of periods, durations and intervals", () => {
  const side = fc.oneof(isoText, periodText);
  const text = mutated(
    fc.oneof(
      periodText,
      fc.tuple(side, side).map((sides) => sides.join("/")),
    ),
  );
  fc.assert(
    fc.property(text, (given) => {
      for (const method of ["toPeriodOption", "toDurationOption", "toIntervalOption"] as const) {
        const strict: Option<unknown> = given[method]({ mode: "strict" });
        if (strict.isDefined) expect(given[method]()).toEqual(strict);
      }
    }),
  );
});

/** Whether one of the corrections in docs/modes.md may apply. */
function isCorrected({ text, format }: Sample) {
  if (format === undefined) return /^\d{7,8}(?!\d)|(?<!:\d\d:\d\d)[.,]\d/.test(text);
  // A named format reads in mode joda as it does in smart mode.
  if (/^(rfc|http)/.test(format)) return true;
  const hasAbbreviation = format.includes("z") && /[ECMP][SD]T/.test(text);
  const hasOffsetAndZone = /(?<!Z)ZZ?(?!Z)/.test(format) && /ZZZ|z/.test(format);
  const hasWeekAndDate = /[wx]/.test(format) && /[MdDyYCG]/.test(format);
  const mayStartShort = /([dMHhkKmsw])(?<!\1\1)(?!\1)[dMHhkKmsweDyYxCS]/.test(format);
  return (
    mayStartShort || hasWeekAndDate || hasAbbreviation || hasOffsetAndZone || format.includes("'Z'")
  );
}

test("where smart and joda both accept, they agree to the millisecond", () => {
  const toMillis = (text: string) => text.replace(/(\.\d{3})\d+/, "$1");
  fc.assert(
    fc.property(sample, optionMethod, (given, method) => {
      const [smart, joda] = [read(given, method, "smart"), read(given, method, "joda")];
      if (smart !== null && joda !== null && !isCorrected(given))
        expect(toMillis(smart)).toBe(joda);
    }),
  );
});

test("marks, spaces, letter case and other scripts' digits change nothing in smart mode", () => {
  const zero = fc.constantFrom(0x30, 0x660, 0x6f0, 0x966, 0xe50, 0xff10, 0x1d7d8);
  const space = fc.constantFrom(" ", "  ", "\u00a0", "\u202f", "\t", " \u2009");
  const edge = fc.constantFrom("", " ", "\ufeff", "\r\n");
  const format = fc.option(wholePattern, { nil: undefined });
  fc.assert(
    fc.property(
      format,
      modernMillis,
      zone,
      zero,
      space,
      edge,
      fc.nat(99),
      fc.boolean(),
      (pattern, millis, id, digit, gap, around, place, isUpper) => {
        const clean = DateTimeFormat.forPattern(pattern ?? "yyyy-MM-dd HH:mm:ss.SSS ZZ")
          .withZone(id)
          .print(millis);
        const at = place % clean.length;
        const written = `${clean.slice(0, at)}\u200f${clean.slice(at)}`
          .replace(/\d/g, (ascii) => String.fromCodePoint(digit + Number(ascii)))
          .replaceAll(" ", gap);
        const text = around + (isUpper ? written.toUpperCase() : written.toLowerCase()) + around;
        expect(text.toDateTime(pattern).getMillis()).toBe(millis);
      },
    ),
  );
});
