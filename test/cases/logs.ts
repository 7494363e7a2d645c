import { gzipSync } from "node:zlib";

const lines = (...each) => each.join("\n") + "\n";
const log = (input, rest, ...flags) => ({
  args: ["log", ...flags],
  input: lines(...input),
  ...rest,
});
const plain = (from, count) =>
  Array.from({ length: count }, (_, n) => `2024-03-04 ${from}:00:0${n} up`);

// prettier-ignore
export default {
  "JSON stays JSON": log(['{"time":1745532517537,"m":"a"}', '{"time":1745532518537,"m":"b"}'], {
    out: lines('{"time":"2025-04-24T22:08:37.537Z","m":"a"}', '{"time":"2025-04-24T22:08:38.537Z","m":"b"}'),
  }),
  "a count printed into JSON stays a number": log(['{"time":1745532517000}', '{"time":1745532518000}'], { out: lines('{"time":1745532517}', '{"time":1745532518}') }, "--print", "unix"),
  "an offset in hours": log(["2024-03-04 10:00:00 -03 [17] LOG: a", "2024-03-04 10:00:01 -03 [17] LOG: b"], {
    out: lines("2024-03-04T13:00:00.000Z [17] LOG: a", "2024-03-04T13:00:01.000Z [17] LOG: b"),
  }),
  "an offset in brackets": log(["2024-03-04 10:00:00 (UTC+8) a", "2024-03-04 10:00:01 (UTC+8) b"], { has: /^2024-03-04T02:00:00.000Z/ }),
  "millis after a space": log(["<2019.04.13 12:49:31 807 +0200> a", "<2019.04.13 12:49:32 011 +0200> b"], { has: /^<2019-04-13T10:49:31.807Z>/ }),
  "date and time in two brackets": log(["[2024-03-04][10:00:00] a", "[2024-03-04][10:00:05] b"], { has: /2024-03-04T10:00:05.000Z/ }),
  "date and time in two fields": log(["14.03.2024;11:00:00;a", "14.03.2024;11:00:07;b"], { has: /2024-03-14T11:00:07.000Z/ }),
  "date and time under two keys": log(["date=2024-03-04 time=10:00:00 unit=a", "date=2024-03-04 time=10:00:05 unit=b"], { has: /2024-03-04T10:00:05.000Z/ }),
  "an hour padded with a space": log(['h - - [15/May/2020: 7:08:16 +0800] "GET /"', 'h - - [15/May/2020: 8:08:16 +0800] "GET /"'], { has: /\[2020-05-14T23:08:16.000Z\]/ }),
  "fields that are not padded": log(["20171223-22:15:29:606|a", "20171223-22:15:35:11|b", "20171223-22:16:0:119|c", "20171224-0:4:5:2|d"], {
    has: /22:15:35.011Z\|b\n.*22:16:00.119Z\|c\n2017-12-24T00:04:05.002Z/,
  }),
  "a message that starts like a half of the day": log([...plain("09", 4), "2024-03-04 10:00:00 PM: suspend entry", ...plain("15", 4)], { has: /^2024-03-04T10:00:00.000Z PM: suspend entry$/m }),
  "a message that starts like a zone": log([...plain("09", 4), "2024-03-04 10:00:00 EST connection", ...plain("15", 4)], { has: /^2024-03-04T10:00:00.000Z EST connection$/m }),
  ...Object.fromEntries(["m=a", "min", "AD", "utc=true", "am=1", "at-01", "pm-2", "utc-box"].flatMap((word) => ["T10:00:00Z", " 10:00:00", " 11:00:00.000 +0100"].map((time) => [
    `${word} after ${time} in every line`, log([`2024-03-04${time} ${word} a`, `2024-03-05${time} ${word} b`], { out: lines(`2024-03-04T10:00:00.000Z ${word} a`, `2024-03-05T10:00:00.000Z ${word} b`) }),
  ]))),
  "a word like a zone after an offset": log(["2024-03-04T10:00:00Z CAT a", "2024-03-04 11:00:00 +0100 CAT b"], { has: /^(2024-03-04T10:00:00.000Z CAT .\n){2}$/ }),
  "a word like a half of the day after an offset": log(["2024-03-04T10:00:00Z PM: a", "2024-03-04T10:00:00Z PM: b"], { has: /^(2024-03-04T10:00:00.000Z PM: .\n){2}$/ }),
  "an offset and its name": log(["2024-03-04 11:00:00 +0100 CET a", "2024-03-04 11:00:00 +0100 CET b"], { has: /^(2024-03-04T10:00:00.000Z .\n){2}$/ }),
  "a Unix time among written stamps": log([...plain("10", 3), "1709550000 other", "1709550001 other"], { has: /^2024-03-04T11:00:01.000Z other$/m }),
  "lines with a year and lines without": log([...plain("10", 3), "Mar  4 11:00:00 other", "Mar  4 11:00:01 other"], { has: /^(2024-03-04T.*\n){5}$/ }, "--default-year", "2024"),
  "a day that the year lacks": log(["Feb 28 10:00:00 a", "Feb 29 10:00:00 b"], { has: /^Feb 29 10:00:00 b$/m, says: /line 2.*day 29/, status: 1 }, "--default-year", "2023"),
  "a time that the clocks skip": log(["2024-03-31 01:59:00 a", "2024-03-31 02:30:00 b"], { has: /^2024-03-31 02:30:00 b$/m, says: /line 2/, status: 1 }, "--zone", "Europe/Berlin", "--disambiguation", "reject"),
  "a line from long before turns no year": log(["Jan 10 10:00:00 a", "Aug 20 10:00:00 b", "Jan 10 10:00:01 c"], { has: /^2024-01.*\n.*\n2024-01/ }, "--default-year", "2024"),
  "a bound that is no date": log(plain("10", 1), { out: "", says: /--since "soon"/, status: 2 }, "--since", "soon"),
  "a line that is too long": log([...plain("10", 1), "x".repeat(1_100_000)], { says: /Line 2 .* is longer/, status: 1 }),
  // The first two bytes are one Japanese character.
  "a stamp after characters of two bytes": { args: ["log", "--encoding", "shift_jis"], input: Buffer.from(lines("\x95\x5c 2024-03-04 10:00:00 a"), "latin1"), out: Buffer.from(lines("\x95\x5c 2024-03-04T10:00:00.000Z a"), "latin1") },
  "a stale line turns no year": log(["Mar 20 10:00:00 a", "Feb 10 10:00:00 b", "Mar 20 10:00:01 c"], { has: /^(2024-.*\n){3}$/ }, "--default-year", "2024"),
  "newest first": log(["Mar  1 10:00:00 c", "Feb 10 10:00:00 b", "Jan 10 10:00:00 a"], { has: /^(2024-.*\n){3}$/ }, "--default-year", "2024"),
  "a late line of the old year": log(["Dec 31 23:59:58 a", "Jan  1 00:00:01 b", "Dec 31 23:59:59 c", "Jan  1 00:00:02 d"], { has: /^2023.*\n2024.*\n2023.*\n2024/ }, "--default-year", "2023"),
  "Unix times a little out of order": log(["1320279566.452\tGecko/20100101", "1320279560.452\tGecko/20100101", "1320279568.452\tGecko/20100101"], { has: /^(2011-11-03T00:19:\d\d.452Z\tGecko\/20100101\n){3}$/ }),
  "the stamp in front, not the count in the message": log(["[20220407-12:11:06] a time=1649351466", "[20220407-12:11:24] b time=1649351484"], { has: /^\[2022-04-07T12:11:06.000Z\] a time=1649351466$/m }),
  "a second format is read": log([...plain("10", 3), 'h - - [04/Mar/2024:12:00:00 +0000] "GET /"', ...plain("13", 2)], { has: /2024-03-04T12:00:00.000Z/ }, "--since", "2024-03-04 11:00"),
  "a date in a stack trace is no entry": log([...plain("10", 2), "    caused by: expired on 2020-01-01 10:00:00", ...plain("11", 2)], { has: /expired on 2020-01-01 10:00:00\n/ }),
  "colours": log(["\x1b[32mMar 14 10:00:00\x1b[0m a", "\x1b[32mMar 14 10:00:01\x1b[0m b"], { out: lines("\x1b[32m2024-03-14T10:00:00.000Z\x1b[0m a", "\x1b[32m2024-03-14T10:00:01.000Z\x1b[0m b") }, "--default-year", "2024"),
  "from one zone to another": log(["2024-03-04 10:00:00 a"], { out: lines("2024-03-04T09:00:00.000Z a") }, "--zone", "Europe/Berlin", "--to-zone", "UTC"),
  "gzip": { args: ["log"], input: gzipSync(lines(...plain("10", 1))), out: lines("2024-03-04T10:00:00.000Z up") },
  // The two bytes are Greek for PM in Windows-1253.
  "another encoding is not misread": { args: ["log", "--locale", "el"], input: Buffer.from(lines("25/12/2023 3:04:05 \xec\xec x", "26/12/2023 9:04:05 \xec\xec x"), "latin1"), out: "", says: /AM or PM[^]*--encoding/, status: 1 },
  "another encoding, named": { args: ["log", "--locale", "el", "--encoding", "windows-1253"], input: Buffer.from(lines("25/12/2023 3:04:05 \xec\xec \xe1"), "latin1"), out: Buffer.from(lines("2023-12-25T15:04:05.000Z \xe1"), "latin1") },
  "text that replaces a number in JSON is escaped": log(['{"time":1745532517000}', '{"time":1745532518000}'], { out: lines('{"time":"37\\""}', '{"time":"38\\""}') }, "--print", 's"'),
  "JSON within a string of JSON": log(['{"log":"{\\"time\\":1745532517000}"}', '{"log":"{\\"time\\":1745532518000}"}'], { has: /^\{"log":"\{\\"time\\":\\"2025-04-24T22:08:37.000Z\\"\}"\}\n/ }),
  "a count in an array of JSON": log(['[1745532517000,"a"]', '[1745532518000,"b"]'], { has: /^\["2025-04-24T22:08:37.000Z","a"\]\n/ }),
  "a value of logfmt that gets a space": log(["ts=2024-03-04T10:00:00Z m=a", "ts=2024-03-04T10:00:01Z m=b"], { has: /^ts="4 Mar 10:00" m=a\n/ }, "--print", "d MMM HH:mm"),
  "date and time under two keys of JSON": log(['{"date":"2024-03-04","time":"10:00:00","m":1}', '{"date":"2024-03-04","time":"10:00:05","m":2}'], { has: /^\{"date":"2024-03-04T10:00:00.000Z","m":1\}\n/ }),
  "a half of the day in every line": log(["3/14/2024 11:59:00 AM a", "3/14/2024 1:00:00 PM b"], { out: lines("2024-03-14T11:59:00.000Z a", "2024-03-14T13:00:00.000Z b") }),
  "one digit each": log(["2023-09-18 9:7:7 a", "2023-09-18 9:17:27 b"], { out: lines("2023-09-18T09:07:07.000Z a", "2023-09-18T09:17:27.000Z b") }),
  "a time that cannot be read is not midnight": log(["2024-03-04 25:00:00 a", "2024-03-04 26:00:00 b"], { out: "", status: 1 }),
  "an offset that cannot be read refuses the log": log(["2024-03-04 10:00:00 +9900 a", "2024-03-04 10:00:01 +9900 b"], { out: "", says: /"\+9900" looks like an offset/, status: 1 }),
  "a stray entry is kept by --since": log([...plain("09", 3), "2024-02-30 09:30:00 odd", "  at x", ...plain("11", 1)], { out: lines("2024-02-30 09:30:00 odd", "  at x", "2024-03-04T11:00:00.000Z up"), says: /line 4: "2024-02-30 09:30:00"/, status: 1 }, "--since", "2024-03-04 10:00"),
  "Unix times in no order have a doubt": log(["1320279566 a", "1320270000 b", "1320279999 c", "1320271111 d", "1320275555 e"], { has: /^2011-11-03T00:19:26.000Z a/, says: /Doubt/ }),
  "numbers after the stamp": log(["03-17 16:13:38.811  1702  2395 D Tag: a", "03-17 16:13:38.819  2227  2227 D Tag: b"], { has: /^2024-03-17T16:13:38.811Z {2}1702 {2}2395 D/ }, "--default-year", "2024"),
  "a given format": log(["a 04|03|2024 x", "  at y"], { out: lines("a 2024-03-04T00:00:00.000Z x", "  at y") }, "--format", "dd|MM|yyyy"),
  "a log of times alone": log(["10:00:01 a", "10:00:02 b"], { out: "", says: /no date/, status: 1 }),
  "one word in another encoding": { args: ["log"], input: Buffer.from(lines("25/12/2023 15:04:05 up", "25/12/2023 3:04:06 \xec\xec x", "25/12/2023 15:04:07 up"), "latin1"), has: /^25\/12\/2023 3:04:06 /m, says: /line 2.*AM or PM.*--encoding/, status: 1 },
};
