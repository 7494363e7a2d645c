import { typeErrors } from "../../support/compiler";
import { inspect } from "node:util";
import { FormatInferrer, inferFormat, type ParseOptions } from "../../../src/entries";
import { typeErrors } from "../../support/compiler";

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
  [["25.04.2024", "04/26/2024"], ["MM/dd/yyyy", "dd.MM.yyyy"], "LocalDate"],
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

const days = (count: number, write: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => write(n));

test.each<[string[], string[], ParseOptions?]>([
  [["1700000007", "1700000131"], ["numbers"]],
  [["1700000040", "1700000100", "1700000160"], []],
  [["1700000007.25", "1700000131.5", "1700000140.1"], []],
  [["1080000000", "1080003600", "1080007200"], []],
  [["2019001", "2019002"], ["numbers"]],
  [["2023-001", "2023-002"], ["numbers"]],
  [["2005-06", "2006-07"], ["numbers"]],
  [["DEC1", "SEPT9"], ["numbers"]],
  [["25.1.10", "26.2.11", "27.3.99", "25.0.10", "25.13.10"], ["numbers"]],
  [["20230101", "20230215"], []],
  [["Jan 20", "Feb 20"], ["month-year"], { defaultYear: 2024 }],
  [["Dec 25", "Dec 26"], [], { defaultYear: 2024 }],
  [["Dec 5", "Dec 26"], []],
  [["25/12/40", "26/12/00"], ["century"]],
  [["25/12/40", "26/12/00"], [], { pivotYear: 1970 }],
  [["25/12/26", "26/12/00"], []],
  [[...days(40, (n) => `01/02/${1980 + n}`), "13/02/2000"], ["order"]],
  [[...days(40, (n) => `01/02/${1980 + n}`), "13/02/2000"], [], { dateOrder: "DMY" }],
  [[...days(20, (n) => `${10 + n}-Jan-23`), "32-Jan-23"], ["order"]],
  [["2023-01-01", "2023-01-02", "2923-01-03"], ["outlier"]],
  [["2023-01-01", "2023-01-02", "2023-01-03", "0001-01-01", "9999-12-31"], []],
  [days(8, (n) => `${1300 + n * 100}-01-01`), []],
])("the doubts about %j are %j", (...[rows, codes, options]) => {
  const found = inferFormat(rows, options);
  expect([found.status, found.doubts.map(({ code }) => code)]).toEqual(["found", codes]);
  for (const { message } of found.doubts) expect(String(found)).toContain(message);
});

test.each<[string[], number, ParseOptions?]>([
  [[...days(60, (n) => `${1700000000 + n}`), "12", "0", "-1"], 60],
  [[...days(20, (n) => `202301${10 + n}`), "20230230", "99999999"], 20],
  [["Dec 25", "Dec 26", "N/A", "-", "\\N", "null"], 2],
  [["77/12/27", "30/02/15", "97/09/11"], 3],
  [["25/04/99", "31/04/24", "26/04/98"], 2],
  [["2024-03-10 02:30", "2024-03-10 04:30 UTC"], 1, { zone: "America/New_York" }],
  [["2024-03-10 02:30 IST", "2024-03-10 04:30 JST"], 1],
  [["25/12/2566", "25/12/2023"], 1, { locale: "th" }],
])("of %j, %i are read, and the others are stray", (...[rows, read, options]) => {
  const found = inferFormat(rows, options);
  if (found.status !== "found") throw new Error(String(found));
  expect(found.counts.read).toBe(read);
  expect(rows.filter((row) => found.read(row).isEmpty)).toEqual(
    found.misfits.map(({ text }) => text),
  );
});

test("the earliest and the latest are instants, to the nanosecond", () => {
  const rows = [
    "2024-01-01T10:00:00.000000002Z",
    "2024-01-01T11:00:00.000000001+01:00",
    "2024-01-01T09:30:00-01:00",
  ];
  expect(JSON.parse(JSON.stringify(inferFormat(rows)))).toMatchObject({
    earliest: "2024-01-01T10:00:00.000000001Z",
    latest: "2024-01-01T10:30:00.000Z",
  });
});

test("checking the type narrows what read returns", () => {
  const source = `import { inferFormat, inferTimestamp, type LocalDate, type ZoneLike } from "implicit-time";
    const found = inferFormat([], { zone: "UTC" as ZoneLike });
    if (found.status === "found" && found.type === "LocalDate") found.read("").get() satisfies LocalDate;
    if (found.status === "found") found.read("").get() satisfies LocalDate;
    const log = inferTimestamp([]);
    if (log.status === "found" && log.type === "DateTime") log.find("").get().value.zone;`;
  expect([...typeErrors(source).keys()]).toEqual([3]);
});
