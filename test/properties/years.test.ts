// The options that settle a year, mixed, and what loading the parts may change.

import "../../src/entries/relative";
import fc from "fast-check";
import { DateTime, DateTimeFormat, LocalDate, type ParseOptions } from "../../src/entries";
import type * as Library from "../../src/entries/pure";
import "../../src/entries/calendars";
import "../../src/entries/relative";
import { modernMillis, oneOf } from "./arbitraries";

const CALENDARS = ["buddhist", "roc", "japanese", "persian", "islamic-umalqura", "islamic-civil"];
const LOCALES = ["en-US", "de", "th", "zh-TW", "ja", "fa", "ar", "ko", "fr"];
const ZONES = ["UTC", "Asia/Tokyo", "America/Los_Angeles", "Pacific/Kiritimati"];
const maybe = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const instant = fc
  .integer({ min: 0, max: 100 * 365 * 24 })
  .map((hours) => Date.UTC(1950, 0) + hours * 3_600_000 + 123);

/** Whether the options say in which hundred years, or which year, the date is. */
function isInWindow(
  date: LocalDate,
  pattern: string,
  today: LocalDate,
  { pivotYear, defaultYear, reference }: ParseOptions,
) {
  if (!/[yY]/.test(pattern)) {
    if (defaultYear !== "recent")
      return date.year === (defaultYear ?? (reference ? today.year : 2000));
    return !date.isAfter(today) && date.isAfter(today.minusDays(360));
  }
  if (!/(?<!y)yy(?!y)/.test(pattern)) return true;
  // A hundred Islamic years are 97 of ours.
  if (pivotYear === "past") return !date.isAfter(today) && date.isAfter(today.minusYears(96));
  const pivot = pivotYear ?? today.year - 30;
  return date.year >= pivot - 50 && date.year < pivot + 50;
}

test("a date within the options' window reads back as itself, or is refused", () => {
  let [tried, refused] = [0, 0];
  fc.assert(
    fc.property(
      instant,
      oneOf(
        "dd/MM/yy",
        "yyMMdd",
        "yyyy-MM-dd",
        "y/M/d",
        "EEE d MMMM yy",
        "G yy/MM/dd",
        "d MMM y G",
        "Gyyyy.MM.dd",
        "EEE d MMM",
        "MM/dd",
      ),
      oneOf("", " HH:mm:ss.SSS", "'T'HH:mm ZZZ"),
      fc.record({
        calendar: maybe(oneOf(...CALENDARS)),
        locale: oneOf(...LOCALES),
        zone: oneOf(...ZONES),
      }),
      maybe(oneOf<number | "past">("past", 1970, 2000, 2020)),
      maybe(oneOf("recent", "own")),
      maybe(fc.integer({ min: -3, max: 400 })),
      (millis, datePattern, time, { calendar, locale, zone }, pivotYear, year, daysLater) => {
        const value = new DateTime(millis, zone);
        const reference =
          daysLater === undefined ? undefined : value.plusDays(daysLater).endOf("day");
        const options = {
          calendar,
          locale,
          zone,
          pivotYear,
          reference,
          defaultYear: year === "own" ? value.year : (year as "recent"),
        };
        const today = (reference ?? DateTime.now(zone)).toLocalDate();
        if (!isInWindow(value.toLocalDate(), datePattern, today, options)) return;
        const formatter = DateTimeFormat.forPattern(datePattern + time)
          .withCalendar(calendar ?? null)
          .withLocale(locale);
        const text = formatter.print(value);
        const read = text.toLocalDateOption(datePattern + time, options).orNull();
        const lacksEra = calendar === "japanese" && !datePattern.includes("G");
        const lacksYear = /persian|islamic/.test(calendar ?? "") && !datePattern.includes("y");
        if (read) expect([text, read]).toEqual([text, value.toLocalDate()]);
        if (lacksEra || lacksYear) return;
        tried++;
        if (!read) refused++;
      },
    ),
  );
  expect(tried).toBeGreaterThan(fc.readConfigureGlobal().numRuns / 3);
  expect(refused / tried).toBeLessThan(0.03);
});

test("loading the parts changes no value of Gregorian text", () => {
  let without!: typeof Library;
  jest.isolateModules(() => (without = jest.requireActual("../../src/entries/pure")));
  without.configure({ zone: "UTC", now: () => Date.UTC(2026, 5, 15, 12) });
  const tags = [
    "zh-TW-u-ca-roc",
    "ja-u-ca-japanese",
    "en-u-ca-japanese",
    "ar-SA-u-ca-islamic-umalqura",
    "en-u-ca-persian",
  ];
  let values = 0;
  fc.assert(
    fc.property(
      instant,
      oneOf(
        "yyyyMMdd",
        "ddMMyyyy",
        "yyyyDDD",
        "yyyy-DDD",
        "yyyy-MM-dd",
        "d/M/yy",
        "d MMM yyyy",
        "EEEE d MMMM y G",
        "MMM d",
        "xxxx-'W'ww-e",
        "y年M月d日",
      ),
      oneOf("", "'T'HHmmss.SSS'Z'", "'T'HH:mm", " H'h'mm", " h:mm:ss.SSS a", " HH:mm:ss,SSS z"),
      oneOf(...LOCALES, ...tags),
      fc.boolean(),
      (millis, date, time, locale, isGuessed) => {
        const text = new DateTime(millis, "UTC").toString(date + time, locale);
        const [format, options] = [isGuessed ? "auto" : date + time, { locale, defaultYear: 2024 }];
        const before = without.toDateTimeOption(text, format, options);
        if (before.isEmpty) return;
        values++;
        expect(`${text} ${text.toDateTimeOption(format, options)}`).toBe(`${text} ${before}`);
      },
    ),
  );
  expect(values).toBeGreaterThan(fc.readConfigureGlobal().numRuns / 3);
});

// The engine settles these under a pattern, and "relative" where other words stand beside them.
test("a pattern and relative agree on the day that prefer chooses", () => {
  const days = oneOf(
    ["Monday", "EEEE"],
    ["Saturday", "EEEE"],
    ["1st", "d"],
    ["15th", "d"],
    ["31st", "d"],
  );
  const times = oneOf(["", ""], [" 00:00", " HH:mm"], [" 12:30", " HH:mm"], [" 23:59", " HH:mm"]);
  fc.assert(
    fc.property(
      days,
      times,
      oneOf("future" as const, "past" as const),
      modernMillis,
      (day, time, prefer, now) => {
        const options = { prefer, reference: new DateTime(now, "UTC") };
        const text = day[0] + time[0];
        const value = text.toDateTime("relative", options);
        expect(text.toDateTime(day[1] + time[1], options)).toEqual(value);
        const limit = time[0] ? options.reference : options.reference.startOf("day");
        expect(prefer === "future" ? value.isBefore(limit) : value.isAfter(limit)).toBe(false);
      },
    ),
  );
});
