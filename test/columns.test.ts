import { inspect } from "node:util";
import { FormatInferrer, inferFormat, type ParseOptions } from "../src";
import { typeErrors } from "./support/compiler";

test.each<[string[], unknown, string, ParseOptions?]>([
  [["3/14/2025 1:59", "12/25/2025 12:00"], "M/d/yyyy H:mm", "LocalDateTime"],
  [["11:34", "2018/10/15", "2018/10/12"], "yyyy/MM/dd", "LocalDate"],
  [["May 5, 2024", "June 15, 2024", "Sept. 4, 2024"], "MMMM d, yyyy", "LocalDate"],
  [
    ["2023-12-25T10:30:00Z", "2023-12-25T10:30:00.25+01:00"],
    "yyyy-MM-dd'T'HH:mm:ss.SSZZ",
    "DateTime",
  ],
  [["9:05 PM", "10:05pm"], "h:mm a", "LocalTime"],
  [["1012024", "10142024"], "Mddyyyy", "LocalDate"],
  [["202301", "202302"], "yyyyMM", "LocalDate"],
  [["Jan-23", "Feb-99"], "MMM-yy", "LocalDate"],
  [["04/04/2024"], "dd/MM/yyyy", "LocalDate"],
  [["999999999", "1000000000"], "unix", "DateTime"],
  [["1703500200", "1703500200123"], "auto", "DateTime"],
  [["2023-12-25", "2023-12-25 10:30"], "iso", "LocalDateTime"],
  [["25/12/2023", "2023-12-25"], ["dd/MM/yyyy", "yyyy-MM-dd"], "LocalDate"],
  [["3. März 2024", "4. Oktober 2024"], "d. MMMM yyyy", "LocalDate", { locale: "de" }],
  [["3 March 2024"], "auto", "LocalDate", { locale: "ru" }],
  [["25/04/2024", "03/04/2024", "04/26/2024"], "MM/dd/yyyy", "LocalDate", { dateOrder: "MDY" }],
])("%j is %j", (...[rows, format, type, options]) => {
  expect(inferFormat(rows, options)).toMatchObject({ status: "found", format, type });
});

test.each<[string[], string, unknown[]]>([
  [["11/03/2024", "12/03/2024", "01/04/2024"], "ambiguous", ["dd/MM/yyyy", "MM/dd/yyyy"]],
  [["03/11/2024", "03/12/2024", "04/01/2024"], "ambiguous", ["MM/dd/yyyy", "dd/MM/yyyy"]],
  [["25/04/24", "26/04/24"], "ambiguous", ["dd/MM/yy", "yy/MM/dd"]],
  [["Jan-23", "Feb-23"], "ambiguous", ["MMM-dd", "MMM-yy"]],
  [["2023122510", "2023122511"], "ambiguous", ["yyyyMMddHH", "unix"]],
  [["25/04/2024", "04/26/2024"], "conflict", ["dd/MM/yyyy", "MM/dd/yyyy"]],
  [["25.04.2024", "04/26/2024"], "conflict", ["dd.MM.yyyy", "MM/dd/yyyy"]],
])("%j is %s", (rows, status, candidates) => {
  const found = inferFormat(rows);
  expect(found).toMatchObject({ status, candidates });
  expect(found).not.toHaveProperty("format");
});

test.each([
  [["2024-01-01", "a", "b"]],
  [["45285", "45286"]],
  [["123456789"]],
  [["", " "]],
  [["1.5", "2.25"]],
])("%j is no column of dates", (rows) => expect(inferFormat(rows).status).toBe("none"));

test("rows are counted, and only the first 100 misfits are kept", () => {
  const inferrer = new FormatInferrer();
  for (let n = 0; n < 1000; n++)
    inferrer.add(
      ["Mon Dec 25 10:30:00", "Tue Dec 26 10:30:00", "10:30", n % 2 ? null : "\ufeff ", "n/a"][
        n % 5
      ],
    );
  const found = inferrer.result();
  expect(found).toMatchObject({
    status: "found",
    lacksYear: true,
    counts: { read: 400, blank: 200, stray: 400 },
  });
  expect(found.misfits.map(({ index }) => index)).toEqual(
    Array.from({ length: 250 }, (_, n) => n).filter((n) => n % 5 === 2 || n % 5 === 4),
  );
  expect(inspect(found)).not.toContain("toString");
});

test.each([
  [["Booked", "03/04/2024", "", "25/04/2024"]],
  [["03/04/2024", "25.12.2023"]],
  [["25/04/2024", "03/04/2024", "04/26/2024"]],
  [["\u001b[2J", "total"]],
])("the explanation of %j", (rows) => {
  expect(String(inferFormat(rows))).toMatchSnapshot();
});

test("what is not a column of strings is a TypeError", () => {
  expect(() => inferFormat("2024-01-01")).toThrow("The rows must be an array");
  expect(() => inferFormat([1] as never)).toThrow("A row must be a string, not 1");
});

test("the status narrows the type, and the compiler accepts the format and the names", () => {
  const errors = typeErrors(`import { DateTimeFormat, inferFormat } from "implicit-time";
    const found = inferFormat(["x", null, undefined]);
    if (found.status === "found") "x".toDateTime(found.format).toString("rfc9557");
    if (found.status === "ambiguous") "x".toLocalDate(found.candidates[0]);
    "x".toLocalDate(["auto", "unix-ms", "d/M/y"]); "x".toDuration("auto", {}); DateTimeFormat.forName("http");
    found.format;
    "x".toLocalDate("unix-millis");`);
  expect([...errors.keys()]).toEqual([5, 6]);
});

test("a column in which either half may be the time is open, until a row settles it", () => {
  const open = inferFormat(["15.09.37 at 200132"]);
  expect(open).toMatchObject({ status: "ambiguous", candidates: { length: 2 } });
  expect(String(open)).toContain("Pass the one that is right.");
  expect(inferFormat(["15.09.37 at 200132", "25.01.75 at 000000"])).toMatchObject({
    status: "found",
    format: "dd.MM.yy 'at' HHmmss",
  });
});
