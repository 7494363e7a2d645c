// Dates that are spread over columns, and files whose bytes are easily lost.
import { gzipSync } from "node:zlib";

const lines = (...each) => each.join("\n") + "\n";
const csv = (input, rest, ...flags) => ({
  args: ["csv", ...flags],
  input: lines(...input),
  ...rest,
});
const bytes = (...each) => Buffer.concat(each.map((it) => Buffer.from(it, "latin1")));

// prettier-ignore
export default {
  "a date and a time": csv(["Date,Time,n", "25/04/2024,23:41,1", "26/04/2024,9:05,2"], { out: lines("Date,n", "2024-04-25T23:41:00.000,1", "2024-04-26T09:05:00.000,2") }, "--join", "Date,Time"),
  "joined, then moved to another zone": csv(["Date,Time", "08/28/2017,23:41:00"], { out: lines("when", "2017-08-29T03:41:00.000Z") }, "--join", "when=Date,Time", "--zone", "America/New_York", "--to-zone", "UTC"),
  "columns that are apart": csv(["Time;n;Date", "4:05 PM;1;25.04.2024"], { out: lines("n;Date", "1;2024-04-25T16:05:00.000") }, "--join", "Date,Time"),
  "year, month and day": csv(["year,month,day,n", "2024,3,4,1", "2024,3,5,2"], { out: lines("date,n", "2024-03-04,1", "2024-03-05,2") }, "--join", "date=year,month,day"),
  "with a zone": csv(["Date,Time,TZ", "25/04/2024,10:00,EST", "25/04/2024,10:00,+02:00"], { out: lines("Date", "2024-04-25T15:00:00.000Z", "2024-04-25T08:00:00.000Z") }, "--join", "Date,Time,TZ"),
  "24:00 is the next midnight": csv(["Date,Time", "25/04/2024,23:00", "25/04/2024,24:00"], { has: /\n2024-04-26T00:00:00.000\n$/ }, "--join", "Date,Time"),
  "a row that cannot be joined keeps its text": csv(["Date,Time,n", "25/04/2024,10:00,1", "26/04/2024,10:00,2", "27/04/2024,later,3"], { has: /\n27\/04\/2024 later,3\n$/, status: 1 }, "--join", "Date,Time"),
  "a join is suggested": csv(["Date,Time", "25/04/2024,10:00", "26/04/2024,11:00"], { says: /--join/ }),
  "--to-zone that changes nothing is said": csv(["Date,Time", "25/04/2024,10:00"], { says: /--to-zone/, status: 0 }, "--column", "Date", "--column", "Time", "--zone", "Europe/Berlin", "--to-zone", "UTC"),
  "a time's zone is not dropped": { args: ["read", "10:00:00 EST", "--to-zone", "UTC"], input: "", has: /^15:00/ },
  "the header gives the order": csv(["Date (MM/DD/YYYY),n", "01/02/2021,5"], { has: /\n2021-01-02,5/ }),
  "old months that are asked for": csv(["Month,n", "1749-01,5", "1749-02,6", "1950-01,7"], { has: /\n1749-01-01,5/ }, "--column", "Month"),
  "a column that is left out": csv(["a,b", "25/04/2024,26/04/2024"], { out: lines("a,b", "2024-04-25,26/04/2024") }, "--except", "b"),
  "versions under another name": csv(["Date,Release", "25/03/2024,1.2.10", "14/04/2024,1.13.11", "02/05/2024,2.1.12"], { has: /2024-03-25,1.2.10\n/ }),
  "gzip members after padding": { args: ["log"], input: Buffer.concat([gzipSync("2024-03-04 10:00:00 a\n"), Buffer.alloc(16), gzipSync("2024-03-04 10:00:01 b\n")]), has: /Z a\n.*Z b\n$/ },
  "a bad byte before the stamp": { args: ["log", "--encoding", "gb18030"], input: bytes("\x81\x30 [2024-03-13 10:00:00] x\n"), out: bytes("\x81\x30 [2024-03-13T10:00:00.000Z] x\n") },
  "cells keep their quotes and rows their ends": { args: ["csv", "--join", 'a "b"=Date,Time'], input: '"n";"Time";"Date"\r\n"x";"10:00";"25.04.2024"\r\ny;11:00;26.04.2024\r\nz;"la;ter";26.04.2024\r\nTotal\r\n', out: '"n";"a ""b"""\r\n"x";"2024-04-25T10:00:00.000"\r\ny;2024-04-26T11:00:00.000\r\nz;"26.04.2024 la;ter"\r\nTotal\r\n', status: 1 },
  "the first cells go, and the last line end stays": { args: ["csv", "--join", "3,1"], input: "t,n,d,u\r\n10:00,1,2024-04-25,x\r\n", out: "n,d,u\r\n1,2024-04-25T10:00:00.000,x\r\n" },
  "hours, minutes and a short year": csv(["y,m,d,h,min", "24,3,4,9,5", "2024.0,Mar,4,24,0"], { out: lines("y", "2024-03-04T09:05:00.000", "2024-03-05T00:00:00.000") }, "--join", "1,2,3,4,5"),
  "times that have lost their zeros": csv(["d,t", "2013-01-01,517", "2013-01-01,5"], { has: /T05:17:00.000\n.*T00:05:00.000/ }, "--join", "d,t"),
  "a missing time is no midnight": csv(["d,t", "2013-01-01,10:00", "2013-01-02,"], { has: /\n2013-01-02\n$/, says: /line 3.*is empty/, status: 1 }, "--join", "d,t"),
  "a format reads the cells with spaces between": csv(["d,m,y", "2024,4,3"], { has: /2024-03-04/ }, "--join", "1,2,3", "--format", "yyyy d M"),
  "the day is named first": csv(["day,month,year", "14,3,24"], { says: /in that order/, status: 2 }, "--join", "1,2,3"),
  "a column in two joins": csv(["d,t,e", "2013-01-01,10:00,2013-01-02"], { says: /twice/, status: 2 }, "--join", "d,t", "--join", "e,t"),
  "a name and no header": csv(["2013-01-01,10:00"], { says: /no header/, status: 2 }, "--join", "when=1,2"),
  "chosen and left out": csv(["d,t", "2013-01-01,10:00"], { says: /both chosen and left out/, status: 2 }, "--join", "d,t", "--except", "t"),
  "year, month and day are suggested": csv(["Year,Month,Day,Hour", "2024,3,4,9"], { says: /--join Year,Month,Day,Hour/, status: 1 }),
  "each column has its own order": csv(["a,b,c", "03/04/2024,03/04/2024,03.04.2024"], { has: /2024-04-03,2024-03-04,2024-04-03/ }, "--date-order", "DMY", "--order-of", "b=mdy"),
  "one column's order settles another's": csv(["a,b", "03/04/2024,05/06/2024"], { has: /2024-03-04,2024-05-06/, says: /that of column 1/ }, "--order-of", "a=MDY"),
  "cells beat the header": csv(["Date (MM/DD/YYYY)", "25/04/2024"], { has: /2024-04-25/ }),
  "a German header settles its neighbour too": csv(["Datum (TT.MM.JJ);Valuta", "01.02.03;04.05.06"], { has: /2003-02-01;2006-05-04/, says: /its name gives/ }),
  "versions with no header": csv(["1.2.10", "1.13.11"], { out: lines("1.2.10", "1.13.11"), says: /versions/, status: 1 }),
  "an order makes them dates": csv(["1.2.10", "1.13.11"], { has: /^2010-01-02/ }, "--date-order", "MDY"),
  "a time keeps its own offset": { args: ["read", "10:00:00 EST"], out: "10:00:00.000-05:00\n" },
  "a time whose offset needs a date": { args: ["read", "10:00:00 EST", "--to-zone", "Europe/Berlin"], says: /depends on the date/, status: 1 },
  "read says that --to-zone changes nothing": { args: ["read", "2024-03-04", "--to-zone", "UTC"], says: /changes nothing/ },
  "prefer gives a column its year": csv(["d", "Dec 25", "Jan 5"], { has: /2026-12-25\n2027-01-05/ }, "--prefer", "future"),
  "advice about prefer names the flag": { args: ["read", "Friday", "--format", "relative"], says: /--prefer future or --prefer past/, status: 1 },
  "a log's bound may be a weekday": { args: ["log", "--since", "Friday", "--prefer", "past"], input: lines("Jun 11 10:00:00 a", "Jun 12 10:00:00 b"), out: lines("2026-06-12T10:00:00.000Z b") },
  "numbers of varying width": { args: ["infer", "1252023", "12252023"], has: /Python may cut "1252023"/ },
  "whose %f it is": { args: ["infer", "2024-03-04 10:00:00.123456"], has: /For Python. GNU date has %6N/ },
  "other bytes after the padding": { args: ["log"], input: Buffer.concat([gzipSync("2024-03-04 10:00:00 a\n"), Buffer.alloc(70_000), Buffer.from("junk")]), says: /Cannot unpack/, status: 2 },
  "a stamp that starts within a shift": { args: ["log", "--encoding", "iso-2022-jp"], input: bytes("\x1b$B!Z#2#0#2#3G/#1#27n#2#5F|\x1b(B 10:00:00 a\n"), out: bytes("\x1b$B!Z\x1b(B2023-12-25T10:00:00.000Z a\n") },
  // 2023年12月25日 10時00分00秒開始, where the last three letters share one shift sequence.
  "text after the stamp keeps its shift": {
    args: ["log", "--encoding", "iso-2022-jp"],
    input: bytes("2023\x1b$BG/\x1b(B12\x1b$B7n\x1b(B25\x1b$BF|\x1b(B 10\x1b$B;~\x1b(B00\x1b$BJ,\x1b(B00\x1b$BIC3+;O\x1b(B\n"),
    out: bytes("2023-12-25T10:00:00.000Z\x1b$B3+;O\x1b(B\n"),
  },
};
