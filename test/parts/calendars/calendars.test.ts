import {
  configure,
  DateTimeFormat,
  DateTimeFormatterBuilder,
  inferFormat,
  LocalDate,
  toLocalDate,
} from "../../../src/entries";
import "../../../src/entries/calendars";

// Every 53rd day of 60 years, which comes to every month and day in turn.
const DAYS = Array.from({ length: 413 }, (_, n) => new LocalDate(1975, 1, 1).plusDays(n * 53));

function printed(locale: string, options: Intl.DateTimeFormatOptions) {
  const format = new Intl.DateTimeFormat(locale, { ...options, timeZone: "UTC" });
  return DAYS.map((day) => format.format(Number(day)));
}

describe.each([
  ["buddhist", "th", "DMY"],
  ["roc", "zh-TW", "YMD"],
  ["japanese", "ja", "YMD"],
  ["persian", "fa", "YMD"],
  ["islamic-umalqura", "ar-SA", "DMY"],
  ["islamic-civil", "ar-EG", "DMY"],
] as const)("the calendar %s", (calendar, home, homeOrder) => {
  const styles = ["full", "long", "medium", "short"] as const;
  test.each(styles.flatMap((style) => [home, "en-US"].map((locale) => [style, locale] as const)))(
    "reads back Intl's %s dates in %s",
    (dateStyle, locale) => {
      const dateOrder = locale === home ? homeOrder : "MDY";
      const options = { calendar, locale, dateOrder, pivotYear: 2000 } as const;
      const texts = printed(locale, { calendar, dateStyle });
      const wrong = texts.filter(
        (text, n) => !text.toLocalDateOption("auto", options).orNull()?.equals(DAYS[n]),
      );
      expect(wrong.slice(0, 3)).toEqual([]);
    },
  );

  test.each(["G y/MM/dd", "EEEE d MMMM yyyy G"])("prints and reads %s", (pattern) => {
    for (const locale of [home, "en-US"]) {
      const formatter = DateTimeFormat.forPattern(pattern)
        .withCalendar(calendar)
        .withLocale(locale);
      expect(DAYS.map((day) => formatter.parseLocalDate(formatter.print(day)))).toEqual(DAYS);
    }
  });

  test("has its columns found", () => {
    const rows = printed(home, { calendar, dateStyle: "medium" });
    const found = inferFormat(rows, { calendar, locale: home });
    expect(found.status === "found" && rows.map((row) => found.read(row).get())).toEqual(DAYS);
  });
});

test("stored text reads back whatever calendar is configured", () => {
  configure({ calendar: "persian" });
  const stored = [new LocalDate(1403, 2, 20), new LocalDate(2024, 2, 29)];
  const read = stored.map((date) => JSON.parse(JSON.stringify(date)).toLocalDate());
  configure({ calendar: undefined });
  expect(read).toEqual(stored);
});

test.each([
  [1950, "1917-03-05"],
  [2000, "2017-03-05"],
])("two digits of a Buddhist year go by the builder's pivot %i", (pivot, date) => {
  const builder = new DateTimeFormatterBuilder().appendPattern("dd/MM/").appendTwoDigitYear(pivot);
  const formatter = builder.toFormatter().withCalendar("buddhist");
  expect(formatter.parseLocalDate("05/03/60").toString()).toBe(date);
});

test('a strict pattern refuses untidy text that "auto" has just read', () => {
  const options = { calendar: "roc", mode: "strict" } as const;
  expect(toLocalDate("１１３/０４/０９", "auto", options).toString()).toBe("2024-04-09");
  expect(() => toLocalDate("１１３/０４/０９", "yyyy/MM/dd", options)).toThrow(
    expect.objectContaining({ code: "unexpected-text" }),
  );
});
