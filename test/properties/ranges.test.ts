// Ranges that are made from known days are read back, or refused.
import fc from "fast-check";
import { DateInterval, findDates, LocalDate } from "../../src/entries";
import { oneOf } from "./arbitraries";

const LOCALES =
  `en-US en-GB en-AU en-IN de de-AT fr fr-CA es es-MX it pt pt-PT nl sv da nb fi pl cs sk hu ro bg ru uk el tr ca hr sl sr
  lt lv et id ms vi hi he ja ko zh zh-TW`.split(/\s+/);
const day = (n: number) => new LocalDate(2019, 1, 1).plusDays(n);
const days = fc
  .tuple(fc.noBias(fc.nat(3000)), oneOf(1, 2, 9, 25, 70, 400))
  .map(([first, more]) => new DateInterval(day(first), day(first + more)));

test("what formatRange prints with named months reads back, and is never wrong", () => {
  const styles = oneOf<Intl.DateTimeFormatOptions>(
    { year: "numeric", month: "long", day: "numeric" },
    { year: "numeric", month: "short", day: "numeric" },
    { dateStyle: "full" },
  );
  const outcomes = fc
    .sample(fc.tuple(fc.noBias(oneOf(...LOCALES)), styles, days), {
      numRuns: fc.readConfigureGlobal().numRuns * 2,
    })
    .map(([locale, style, range]) => {
      const text = range.toLocaleString(locale, style);
      const read = text.toDateIntervalOption("auto", { locale }).orNull();
      // Some languages print numbers whatever is asked for.
      const outcome = read
        ? read.equals(range)
          ? "right"
          : `${locale} ${text} is ${read}`
        : /\p{L}/u.test(text)
          ? "refused"
          : "numbers";
      return outcome;
    });
  const count = (wanted: string) => outcomes.filter((outcome) => outcome === wanted).length;
  expect(outcomes.filter((outcome) => !/^(right|refused|numbers)$/.test(outcome))).toEqual([]);
  expect(count("right") / (count("right") + count("refused"))).toBeGreaterThan(0.9);
});

test("a DateInterval's text reads back, and its days are those that it contains", () => {
  fc.assert(
    fc.property(days, days, (range, other) => {
      expect(DateInterval.parse(JSON.parse(JSON.stringify(range)))).toEqual(range);
      expect(String(range).toDateInterval("auto")).toEqual(range);
      expect([...range].filter((each) => other.contains(each)).length).toBe(
        range.overlap(other)?.days ?? 0,
      );
    }),
    { numRuns: 100 },
  );
});

// The guesser and the finder refuse what may be a range, and the reader of ranges leaves them what is one date.
test("no text is both one moment and a range, and the finder agrees with the method", () => {
  const clock = oneOf(
    "09:00",
    "9:30",
    "10:30:00",
    "22:00",
    "02:00",
    "05:00",
    "11:30",
    "4pm",
    "11",
    "0500",
  );
  const date = oneOf("2024-03-04 ", "2024-03-04T", "4 March 2024 ", "Mar 4, 2024, ");
  fc.assert(
    fc.property(date, clock, oneOf("-", " - ", " -", "–", " to "), clock, (...pieces) => {
      const text = pieces.join("");
      const range = text.toIntervalOption("auto").orNull();
      expect([text, range && text.toDateTimeOption("auto").orNull()]).toEqual([text, null]);
      const found = findDates(`It is ${text}, we hear.`, { ranges: true }).filter(
        (match) => match.text === text,
      );
      if (range) expect([text, found.map(({ value }) => value)]).toEqual([text, [range]]);
    }),
  );
});
