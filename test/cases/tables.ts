import { gzipSync } from "node:zlib";

const lines = (...each) => each.join("\n") + "\n";
const csv = (input, rest, ...flags) => ({
  args: ["csv", ...flags],
  input: lines(...input),
  ...rest,
});
/** A table with one plain column of dates beside the one in question, which has to stay as it is. */
const beside = (name, cells, rest, ...flags) =>
  csv(
    [`Date,${name}`, ...cells.map((cell, n) => `2${n}/04/2024,${cell}`)],
    { out: lines(`Date,${name}`, ...cells.map((cell, n) => `2024-04-2${n},${cell}`)), ...rest },
    ...flags,
  );

// prettier-ignore
export default {
  "versions": beside("version", ["1.2.10", "2.14.11", "3.1.12"]),
  "versions that are open do not block the table": beside("version", ["1.2.10", "3.1.12"]),
  "a sort code": beside("Sort code", ["20-11-22", "20-11-22", "20-11-22"], {}, "--date-order", "DMY"),
  "order numbers": beside("order", ["20240425-0001", "20240426-0002", "20240426-0003"]),
  "postal codes": beside("pin", ["201301", "201304", "201310"]),
  "the report says that months become first days": csv(["period,n", "2019-03,1", "2019-04,2"], { has: /\n2019-03-01,1/, says: /first day[^]*--print/ }),
  "months that are asked for": csv(["period", "Mar 2019", "Apr 2019"], { out: lines("period", "2019-03", "2019-04") }, "--column", "period", "--print", "yyyy-MM"),
  "a name with both words is a date": csv(["Order date,n", "25-04-24,1", "26-04-24,2"], { out: lines("Order date,n", "2024-04-25,1", "2024-04-26,2") }, "--date-order", "DMY"),
  "a name that is not known is no objection": csv(["Valuta;n", "25.04.24;1", "26.04.24;2"], { out: lines("Valuta;n", "2024-04-25;1", "2024-04-26;2") }, "--date-order", "DMY"),
  "a header with digits": csv(["Date,1 Mo,3 Mo", "04/25/2024,5.4,5.5", "04/26/2024,5.4,5.5"], { has: /\n2024-04-25,/ }, "--column", "Date"),
  "a header of years": csv(["date,2019,2020", "04/25/2024,1,2", "04/26/2024,3,4"], { has: /\n2024-04-25,/ }),
  "seconds that were cut off": csv(["at,n", "2025-01-15 03:50:45,1", "2025-01-16 03:50:05,1", "2024-12-09 01:12:2,3", "2025-01-17 03:05:45,1"], { has: /01:12:2,3/, status: 1 }),
  "each separator has its own order": csv(["id,d", "1,2026-01-15", "2,01/20/2026", "3,25.01.2026"], { out: lines("id,d", "1,2026-01-15", "2,2026-01-20", "3,2026-01-25") }),
  "the report names the zone written": csv(["at,n", "2024-03-01T02:00:00Z,1"], { zone: "America/New_York", says: /America\/New_York[^]*--offset-parsed/ }),
  "from one zone to another": csv(["at,n", "25/04/2024 10:00,1"], { out: lines("at,n", "2024-04-25T08:00:00.000Z,1") }, "--zone", "Europe/Berlin", "--to-zone", "UTC"),
  "JSON is called JSON": csv(['{"d":"25/04/2024","n":1}', '{"d":"26/04/2024","n":2}'], { says: /JSON/, status: 1 }),
  "gzip": { args: ["csv"], input: gzipSync(lines("d,n", "25/04/2024,1")), out: lines("d,n", "2024-04-25,1") },
  // The header is Russian for "date" in Windows-1251.
  "another encoding, named": { args: ["csv", "--encoding", "windows-1251", "--column", "Дата"], input: Buffer.from(lines("\xc4\xe0\xf2\xe0;n", "25.04.2024;\xff"), "latin1"), out: Buffer.from(lines("\xc4\xe0\xf2\xe0;n", "2024-04-25;\xff"), "latin1") },
  "codes that are asked for": csv(["version,n", "25.4.24,1"], { out: lines("version,n", "2024-04-25,1") }, "--column", "version", "--date-order", "DMY"),
  "the report says what takes a column of codes": beside("version", ["1.2.10", "2.14.11"], { says: /"version", is left as it is: its name says[^]*--column/ }),
  "codes that a given format reads": csv(["Date,Sort code", "25-04-24,20-11-22"], { out: lines("Date,Sort code", "2024-04-25,20-11-22") }, "--format", "dd-MM-yy"),
  "quarters become first days": csv(["period,n", "Q1 2019,1", "Q2 2019,2"], { has: /\n2019-04-01,2/, says: /A quarter .*first day.*--print "yyyy-QQQ"/ }),
  "weeks become first days": csv(["period,n", "2019-W02,1", "2019-W03,2"], { has: /\n2019-01-07,1/, says: /A week .*first day.*--print/ }),
  "amounts get no note": beside("total", ["45285.50", "39000.10"], { says: /^Column 1.*\n$/ }),
  "a month and a short year are not said to lack a year": beside("month", ["Jan-19", "Feb-19"], { says: /months and years, for which there is --format "MMM-yy"/ }),
  "a stray quote is called that": csv(["d,n", '25/04/2024,"5" nail', "26/04/2024,2"], { says: /line 2 has a stray quote/, status: 1 }),
  "a hint at another encoding": { args: ["csv", "--locale", "el", "--column", "1", "--format", "d/M/yyyy h:mm a"], input: Buffer.from(lines("d,n", "25/12/2023 3:04 \xec\xec,1"), "latin1"), has: /3:04/, says: /line 2.*--encoding/, status: 1 },
  "text that the encoding lacks": { args: ["csv", "--locale", "el", "--print", "MMMM"], input: Buffer.from(lines("d,n", "25/12/2023,\xe9"), "latin1"), has: /25\/12\/2023/, says: /cannot be written in windows-1252.*--encoding/, status: 1 },
  // In Shift JIS, the second byte of this letter is a bar.
  "a separator within a letter": { args: ["csv", "--encoding", "shift_jis"], input: Buffer.from(lines("n|d", "\x83\x7c|2024\x94\x4e4\x8c\x8e25\x93\xfa"), "latin1"), out: Buffer.from(lines("n|d", "\x83\x7c|2024-04-25"), "latin1") },
  "an encoding that is not known": csv(["d"], { says: /--encoding "klingon" is not known/, status: 2 }, "--encoding", "klingon"),
  "an encoding that the file's mark denies": csv(["\ufeffd"], { says: /mark of utf-8/, status: 2 }, "--encoding", "gbk"),
  "gzip that is cut off": { args: ["csv"], input: gzipSync(lines("d,n", "25/04/2024,1")).subarray(0, 20), out: "", says: /Cannot unpack/, status: 2 },
  "a column that is asked for and is mostly no dates": csv(["a,b", "soon,1", "later,2", "25/04/2024,3"], { has: /^2024-04-25,3$/m, status: 1 }, "--column", "a"),
  "two columns of one name": csv(["a,a", "25/04/2024,26/04/2024"], { out: "", says: /both named "a"/, status: 2 }, "--column", "a"),
  "a separator of two characters": csv(["a"], { says: /--delimiter takes one character/, status: 2 }, "--delimiter", "::"),
  "a reference that is no date": csv(["a"], { says: /--reference must be/, status: 2 }, "--reference", "10:00"),
  "a value that cannot be printed": { args: ["read", "--print", "rfc3339", "--format", "iso", "+12345-01-01T00:00Z"], out: "\n", says: /year 12345/, status: 1 },
};
