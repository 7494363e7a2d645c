import { DateTimeFormat, LocalDate, LocalDateTime } from "../../../src/entries";

test.each([
  ["ru", "d MMMM", "9 мая"],
  ["ru", "MMMM yyyy", "май 2021"],
  ["el", "MMMM", "Μάιος"],
  ["ja", "MMMd日", "5月9日"],
  ["ko", "MMMM d", "5월 9"],
  ["th", "d MMMM yyyy", "9 พฤษภาคม 2021"],
  ["ar-EG", "d/M/yyyy", "9/5/2021"],
  ["qaa", "d MMMM", "9 May"],
])("in %s, %s prints %s", (locale, pattern, text) => {
  expect(new LocalDate(2021, 5, 9).toString(pattern, new Intl.Locale(locale))).toBe(text);
});

test.each([
  ["FF", "en-US", "EEEE, MMMM d, y 'at' h:mm:ss a zzzz"],
  ["SS", "de", "dd.MM.yy, HH:mm"],
  ["L-", "es", "d 'de' MMMM 'de' y"],
  ["L-", "ja", "y年M月d日"],
])("the pattern of style %s in %s", (style, locale, pattern) => {
  expect(DateTimeFormat.patternForStyle(style, locale)).toBe(pattern);
});

test("a style with a time refuses a value that has none", () => {
  expect(() => DateTimeFormat.shortDateTime().print(new LocalDate(2023, 1, 1))).toThrow(
    "Cannot print the hour",
  );
  expect(DateTimeFormat.shortDateTime().print(new LocalDateTime(2023, 1, 1, 0, 0))).toBe(
    "1/1/23, 12:00 AM",
  );
});
