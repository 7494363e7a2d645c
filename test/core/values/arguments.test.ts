import { Temporal } from "temporal-polyfill";
import { evaluate } from "../../support/evaluate";

const run = (call: string) =>
  String(
    evaluate(
      `const at = new DateTime(0), span = "2024/2025".toInterval(), form = DateTimeFormat.forPattern("yyyy"); return ${call}`,
      { Temporal },
    ),
  );

test.each([
  [
    `DateTime.parse("04.03.2024 10:00", "dd.MM.yyyy HH:mm", { zone: "Asia/Tokyo" })`,
    "2024-03-04T10:00:00.000+09:00",
  ],
  [
    `DateTime.parse("2024-03-04T10:00+01:00", { zone: "Asia/Tokyo" })`,
    "2024-03-04T18:00:00.000+09:00",
  ],
  [`DateTime.parse("2024-03-04T10:00+01:00", { mode: "strict" })`, "2024-03-04T10:00:00.000+01:00"],
  [`LocalDate.parse("4. März 2024", "d. MMMM yyyy", { locale: "de" })`, "2024-03-04"],
  [`LocalDateTime.parse("4 Mar 10", "d MMM H", { defaultYear: 2024 })`, "2024-03-04T10:00:00.000"],
  [`LocalTime.parse("午後3", "ah", { locale: "ja" })`, "15:00:00.000"],
  [`Interval.parse("2024-03-04/P1D", { zone: "+01:00" }).start`, "2024-03-04T00:00:00.000+01:00"],
  [`[Period.parse("2 days", "auto"), Duration.parse("1:30", "H:mm")]`, "P2D,PT5400S"],
  [
    `[LocalDate, LocalTime, LocalDateTime].map((type) => type.from(Temporal.ZonedDateTime.from("2024-03-04T20:00[UTC]"), "Asia/Tokyo"))`,
    "2024-03-05,05:00:00.000,2024-03-05T05:00:00.000",
  ],
])("%s takes all its arguments", (call, text) => expect(run(call)).toBe(text));

test.each([
  ...["isBefore", "isAfter", "isEqual", "equals", "compareTo"].map(
    (name) => `at.${name}(at, "day")`,
  ),
  ...["toLocalDate", "toLocalTime", "toLocalDateTime", "withTimeAtStartOfDay"].map(
    (name) => `at.${name}("Asia/Tokyo")`,
  ),
  ...["contains", "overlaps", "overlap"].map((name) => `span.${name}(span, { inclusive: true })`),
  ...[
    "forPattern('yyyy', 'de')",
    "forName('auto', 'de')",
    "forStyle('MM', 'de')",
    "mediumDate('de')",
  ].map((call) => `DateTimeFormat.${call}`),
  ...["fromStrftime", "fromMoment", "fromJavaTime"].map((name) => `${name}("-", "de")`),
  `at.withZone("Asia/Tokyo", { keepLocalTime: true })`,
  `at.withZoneRetainFields("Asia/Tokyo", { disambiguation: "later" })`,
  `at.toLocalDateTime().toDate("Asia/Tokyo", { disambiguation: "later" })`,
  `DateTimeZone.forOffsetHours(5, 30)`,
  `new Interval(0, 1, "Asia/Tokyo")`,
  `span.toPeriod(["days"])`,
  `span.toDuration().toPeriod(["days"])`,
  `span.toPeriod().normalizedStandard(["days"])`,
  `form.print(at, "de")`,
  `form.parseDateTime("2024", { zone: "Asia/Tokyo" })`,
  `inferFormat(["Mar 3"]).read("Mar 3", { defaultYear: 2024 })`,
  `inferTimestamp(["Mar 3 10:00:00 up"]).read("Mar 3 10:00:00 up", { defaultYear: 2024 })`,
])("%s does not drop its last argument in silence", (call) =>
  expect(() => run(call)).toThrow(/does not take/),
);

test("what map and filter pass along is no argument", () => {
  const call = `[["P1D"].map(Period.parse), [1].map(DateTimeZone.forOffsetHours), ["2024"].map(form.parseLocalDate, form), [at].filter(at.equals, at).length, ["2024-01-02"].map(inferFormat(["2024-01-02"]).read)]`;
  expect(run(call)).toBe("P1D,+01:00,2024-01-01,1,Some(2024-01-02)");
});
