import {
  DateTimeFormat,
  IllegalArgumentError,
  LocalDate,
  ParseError,
  PatternError,
} from "../../../src/entries";
import { NameIndex } from "../../../src/core/engine/elements/name-index";
import { evaluate } from "../../support/evaluate";
import { thrownBy } from "../../support/errors";

test.each([
  `"12/25/2023".toLocalDate("dd/MM/yyyy")`,
  `"25/13/2023".toLocalDate("dd/MM/yyyy")`,
  `"25/12/2023".toLocalDate("MM/dd/yyyy")`,
  `"25/13/2023".toLocalDate(["yyyy-MM-dd", "dd/MM/yyyy", "MMM d, yyyy"])`,
  `"\\ufeff  25/12/23\\r\\n".toLocalDate("dd/MM/yyyy")`,
  `"２０２３年１３月２５日".toLocalDate("yyyy年M月d日")`,
  `"25/12".toLocalDate("dd/MM/yyyy")`,
  `"25 Dec 2023".toLocalDate("dd MM yyyy")`,
  `"5/1/2023".toLocalDate("dd/MM/yyyy", { mode: "strict" })`,
  `"Wed 2023-12-25".toLocalDate("EEE yyyy-MM-dd")`,
  `"Wed Dec 25".toLocalDate("EEE MMM d")`,
  `"02:30 PM".toLocalTime("HH:mm a")`,
  `"12:30".toLocalTime("hh:mm")`,
  `"24:30".toLocalTime("HH:mm")`,
  `"10.30".toLocalTime()`,
  `"202312".toDateTime()`,
  `"1703500200".toDateTime()`,
  `"12/25/2023".toLocalDate()`,
  `"2023-12-25T10:30:00Z".toLocalDate()`,
  `"2023-02-29".toLocalDate()`,
  `"2023-12-25T10:30+05:00[Europe/Berlin]".toDateTime()`,
  `"2023-12-25[u-ca=hebrew]".toDateTime()`,
  `"2024-03-10T02:30".toDateTime({ zone: "America/New_York" })`,
  `"2024-11-03T01:30".toDateTime({ zone: "America/New_York", disambiguation: "reject" })`,
  `"10:00 IST".toDateTime("HH:mm z")`,
  `" ".toLocalDate()`,
  `"1".repeat(4097).toLocalDate()`,
  `"$&\\u202e\\u001b[2J".toLocalDate()`,
  `"P".toPeriod()`,
  `"P1M".toDuration()`,
  `"2023-12-26/2023-12-25".toInterval()`,
  `"2023-02-15/13-14".toInterval()`,
  `"2023-12-25 10:30:00".toLocalDate("YYYY-MM-DD HH:MM:SS")`,
  `"Monday, December 25th 2023, 4:05 PM".toLocalDate("dddd, MMMM Do YYYY, h:mm A")`,
  `"2023-12-25T10:30:00".toLocalDate("%Y-%m-%dT%H:%M:%S")`,
  `"2023-12-25 at 10:30".toLocalDate("yyyy-MM-dd [at] HH:mm")`,
  `"x".toLocalDate("uuuu-MM-ddTHH:mmXXX VV")`,
  `"x".toLocalDate("yyyy-RR")`,
  `"x".toLocalDate("")`,
  `"9 Juli 2024".toLocalDate("d MMMM yyyy")`,
  `"9 July at 10".toDateTime("d MMMM at H")`,
  `"00:30".toLocalTime("kk:mm")`,
  `"Feb 29".toLocalDate("MMM d", { defaultYear: 2023 })`,
  `"10:30 Europe/Lodnon".toDateTime("HH:mm ZZZ")`,
  `"2024-07-09".toDateTime("+01:00")`,
  `"2024-07-09".toDateTime(DateTimeZone.UTC)`,
  `"2024-07-09".toDateTime({ zone: "New York" })`,
  `"2024-07-09T10:30:00+0100".toDateTime({ mode: "strict" })`,
  `"5/12/20233".toLocalDate("dd/MM/yyyy", { mode: "strict" })`,
  `"P1D2H".toPeriod()`,
  `new LocalDate(2023, 12, 25).toString("yyyy HH")`,
  `"x".toDateTime({ zome: "UTC" })`,
  `"x".toDateTime({ pivotYear: "2000" })`,
  `"x".toDateTime({ zone: "BST" })`,
  `"x".toDateTime({ locale: "en_US" })`,
])("the whole message of %s", (call) => {
  const error = thrownBy(() => evaluate(call));
  expect(`${error.code ?? "-"} ${String(error)}`).toMatchSnapshot();
});

test("a ParseError tells the text, the place in it as given, and the pattern", () => {
  const error = thrownBy(() =>
    "  12/25/2023".toLocalDate(["yyyy-MM-dd", DateTimeFormat.forPattern("dd/MM/yyyy")]),
  );
  expect(error).toMatchObject({
    text: "  12/25/2023",
    position: 5,
    pattern: "dd/MM/yyyy",
    code: "out-of-range",
  });
  for (const type of [ParseError, IllegalArgumentError, RangeError])
    expect(error).toBeInstanceOf(type);
});

test("mixed-up letters are a PatternError on use, unless the mode is joda", () => {
  const formatter = DateTimeFormat.forPattern("YYYY-MM-DD" as string);
  const error = thrownBy(() => formatter.print(new LocalDate(2023, 12, 25)));
  expect(error).toBeInstanceOf(PatternError);
  expect(error).toMatchObject({ pattern: "YYYY-MM-DD", position: 8 });
  expect(formatter.withMode("joda").print(new LocalDate(2023, 12, 25))).toBe("2023-12-359");
});

test("a message stays short however long the text and the pattern are", () => {
  const padding = "#".repeat(1000);
  const { message, position } = thrownBy(() =>
    `${padding}13${padding}`.toLocalDate(`${padding}MM`),
  );
  expect(position).toBe(1002);
  expect(message.length).toBeLessThan(450);
});

test("a pattern has at most 1,024 characters", () => {
  expect(DateTimeFormat.forPattern("-".repeat(1024)).isParser()).toBe(true);
  expect(() => DateTimeFormat.forPattern("-".repeat(1025))).toThrow("the limit is 1024");
});

test("names that differ only in an accent are told apart by it, and refused without it", () => {
  const index = new NameIndex([
    ["Šal", 1],
    ["Şal", 2],
  ]);
  expect(["šAL", "s\u0327AL", "sal"].map((text) => index.findLoosely(text, 0)?.value)).toEqual([
    1, 2, -2,
  ]);
});

test("the JSON of a ParseError has its reason and mends", () => {
  const error = thrownBy(() => "12/25/2023".toLocalDate(["dd/MM/yyyy", "iso"]));
  expect(JSON.parse(JSON.stringify(error))).toEqual({
    field: "monthOfYear",
    min: 1,
    max: 12,
    code: "out-of-range",
    text: "12/25/2023",
    position: 3,
    pattern: "dd/MM/yyyy",
    reason: "month 25 is not in 1-12",
    mends: ["If the month comes first, use MM/dd/yyyy.", 'Or pass "auto".'],
  });
});
