// Logs in which a stamp is easily cut short or mistaken, or an entry lost.
const lines = (...each) => each.join("\n") + "\n";
const log = (input, rest, ...flags) => ({
  args: ["log", ...flags],
  input: lines(...input),
  ...rest,
});
const plain = (count) =>
  Array.from({ length: count }, (_, n) => `2024-11-03 16:00:${String(n).padStart(2, "0")} a`);
const FORMAT = ["--format", "yyyy-MM-dd HH:mm:ss"];

// prettier-ignore
export default {
  // A stamp is whole, or its line is reported.
  "a fraction in two groups": log(["2021/01/25 16:00:54.350.008 INFO a", "2021/01/25 16:00:55.100.002 INFO b"], { has: /^2021-01-25T16:00:54.350008Z INFO a/ }),
  "seconds that run into other digits": log(["[2023-02-22 10:08:21601] a", "[2023-02-22 10:08:22602] b"], { out: "", says: /":21601" looks like more of it/, status: 1 }),
  "an offset after Z": log(["2022-07-08 01:02:03.004Z+01:00 a", "2022-07-08 01:02:04.004Z+01:00 b"], { out: "", says: /"\+01:00" looks like an offset/, status: 1 }),
  "millis after a colon, after dots": log(["[2023.09.18-10.00.00:123][ 0]a", "[2023.09.18-10.00.04:456][ 1]b"], { has: /^\[2023-09-18T10:00:00.123Z\]/ }),
  "an offset that one line has": log([...plain(28), "2024-11-03 17:00:00-0700 b"], { has: /^2024-11-03 17:00:00-0700 b/m, says: /line 29.*an offset/, status: 1 }),
  "a second format keeps its PM": log([...plain(2), "Nov 03, 2024 5:03:52 PM b"], { has: /^2024-11-03T17:03:52.000Z b$/m }),
  "a second format keeps its offset": log([...plain(3), "03/Nov/2024:11:30:00 -0500 b"], { has: /^2024-11-03T16:30:00.000Z b$/m }),
  "a second format keeps its year": log(["Sun Apr  7 07:21:57 2024 a", "07/Apr/2024:07:22:00 +0000 b"], { has: /^2024-04-07T07:21:57.000Z a$/m }, "--default-year", "2019"),
  "a colon after the offset": log(["2026-02-20T11:00:00+01:00: a", "2026-02-20T11:00:05+01:00: b"], { has: /^2026-02-20T10:00:00.000Z: a/ }),
  "a day of the year": log(["2024-298T10:00:01 a", "2024-298T10:00:02 b"], { has: /^2024-10-24T10:00:01.000Z a/ }),
  "a zone before the date": log(["[PDT Apr 16 21:05:29] a", "[PDT Apr 16 21:05:39] b"], { out: "", says: /"PDT" .* may be a zone/, status: 1 }, "--default-year", "2024"),

  "a number after a zone's name": log(["2024-03-10 06:00:31 UTC a", "2024-03-10 06:00:32 UTC -1 returned", "2024-03-10 06:00:33 UTC a"], { has: /06:00:32.000Z -1 returned/ }),
  "a number after an ISO stamp": log(["2024-135T18:02:49 a", "2024-135T18:02:50 -1 returned"], { has: /18:02:50.000Z -1 returned/ }),
  "syslog's version is no day": log(["<34>1 Dec 31 22:30:37 host a"], { has: /^<34>1 2023-12-31T22:30:37/ }, "--default-year", "2023"),
  "counts that fit a pattern too, beside a date": log(["1710050401 a", "1710050403 b", "2024-03-10 06:00:05 c"], { out: "", says: /Ambiguous/, status: 1 }),

  "a PM that fits the line above": log(["2024-03-04 22:00:00 a", "2024-03-04 10:00:01 PM b", ...Array(8).fill("2024-03-04 22:00:02 c")], { has: /10:00:01 PM b/, says: /line 2.*a half of the day/, status: 1 }),
  "a PM with a colon, in a format of its own": log(["2024-03-10 07:00:29 PM: suspend", "10/Mar/2024:07:01:00 a", "10/Mar/2024:07:02:00 b"], { says: /line 1.*a half of the day/, status: 1 }),
  "a PM after the bracket": log(["[2024-03-10 07:00:29] PM: suspend"], { out: lines("[2024-03-10T07:00:29.000Z] PM: suspend") }),
  "--format: a weekday shows that the year is the stamp's": log(["May 14 04:13:01 a", "May 14 04:13:02 a", "x Tue May 14 04:28:12 UTC 2019 b"], { says: /line 3.*its year/, status: 1 }, "--format", "MMM d HH:mm:ss", "--default-year", "2024"),
  "a repeated hour beside a format with a zone": log(["2024-10-27 02:33:04 a", "2024-10-27 02:12:05 b", "27/Oct/2024:02:30:06 +0100 c"], { has: /02:12:05.000\+01:00 b/ }, "--zone", "Europe/Berlin"),

  "a zone within the stamp's quotes": log([...Array(9).fill('{"t":"2023-08-03 08:10:10"}'), '{"t":"2023-08-03 08:10:11 EDT"}'], { has: /"2023-08-03T12:10:11.000Z"/ }),
  "--format: a number behind another stamp": log(["[WARN] [1711843202] a", "[2024-03-31 00:00:13][main] id 1711845678"], { has: /id 1711845678/, says: /line 2/, status: 1 }, "--format", "unix"),

  // JSON is read as JSON.
  "a nested key of the same name": log(['{"user":{"time":"2020-01-01 00:00:00"},"time":"2024-03-04 10:00:00"}', '{"time":"2024-03-04 10:00:01"}', '{"time":"2024-03-04 10:00:02"}'], {
    has: /^\{"user":\{"time":"2020-01-01 00:00:00"\},"time":"2024-03-04T10:00:00.000Z"\}/,
  }, "--since", "2024-01-01"),
  "a key inside a quoted value": log(['msg="retry at time=2020-01-01T00:00:00Z" time=2024-03-04T10:00:00Z', "msg=b time=2024-03-04T10:00:01Z", "msg=c time=2024-03-04T10:00:02Z"], {
    has: /^msg="retry at time=2020-01-01T00:00:00Z" time=2024-03-04T10:00:00.000Z/,
  }, "--since", "2024-01-01"),
  "an escaped plus": log(['{"t":"2024-03-04T10:00:00\\u002B01:00"}'], { out: lines('{"t":"2024-03-04T09:00:00.000Z"}') }),
  "escaped slashes": log(['{"t":"25\\/Dec\\/2023:10:00:00 +0000"}'], { out: lines('{"t":"2023-12-25T10:00:00.000Z"}') }),
  "a space before the colon": log(['{"ts" : 1703500200}', '{"ts" : 1703500260}'], { has: /^\{"ts" : "2023-12-25T10:30:00.000Z"\}/ }),
  "a count in an array": log(['{"value":[1703500200.123,"1"]}', '{"value":[1703500260.123,"2"]}'], { has: /^\{"value":\["2023-12-25T10:30:00.123Z","1"\]\}/ }),
  "a date and time beats a count, newest first": log([[0, 30], [0, 20], [9, 10]].map(([n, minute]) => `{"claims":{"iat":"1700000${n}00"},"at":"2023-11-14 23:${minute}:00"}`), { has: /^\{"claims":\{"iat":"1700000000"\},"at":"2023-11-14T23:30:00.000Z"\}/ }),

  "a count in every line beats dates in some": log(["INFO 1730660201000 expired 2020-01-01 00:00:00", "INFO 1730667402000 b", "INFO 1730725003000 expired 2021-01-01 00:00:00", "INFO 1730798604000 d"], { has: /^INFO 2024-11-03T18:56:41.000Z expired 2020-01-01 00:00:00/ }),

  // No entry is lost, and no line of a trace becomes one.
  "a count among ISO stamps": log(['{"time":"2024-03-04T09:00:00Z"}', '{"time":1709550000000}', '{"time":"2024-03-04T12:00:02Z"}', '{"time":"2024-03-04T12:00:03Z"}'], { has: /^\{"time":("2024-03-04T11:00:00.000Z"|1709550000000)\}/, status: 0 }, "--since", "2024-03-04 10:00"),
  "a short stamp among long ones": log(["2023-05-20 15:13:12 [Warning] a", "2023-05-21 15:13:12 [Warning] b", "230522 14:00:00 [Warning] c", "2023-05-23 15:13:12 [Warning] d"], { says: /line 3: "230522 14:00:00"/, status: 1 }),
  "a trace's date at the start of its text": log(["2024-03-04 10:00:00 ERROR bad row", "DETAIL: 2020-01-01 00:00:00 is too old", "HINT: fix it", "2024-03-04 10:00:01 INFO ok", "2024-03-04 10:00:02 INFO ok"], { has: /bad row\nDETAIL: 2020-01-01 00:00:00 is too old\nHINT/ }, "--since", "2024-01-01"),
  "--format: a bad stamp is reported": log(["2024-02-28 09:00:00 a", "2024-02-30 10:30:00 b"], { says: /2024-02-30/, status: 1 }, ...FORMAT),
  "--format: a longer stamp is not dropped": log(["2024-03-04 09:00:00 a", "2024-03-04 10:30:00.123 b", "2024-03-04 11:00:00 c"], { has: /10:30:00.123 b/, says: /line 2/, status: 1 }, ...FORMAT, "--since", "2024-03-04 10:00"),
  "--format: a trace stays with its entry": log(["2024-03-04 10:30:00 ERROR x", "  Caused by: expired 2020-01-01 00:00:00", "    at Foo.bar"], { has: /x\n {2}Caused by: expired 2020-01-01 00:00:00\n {4}at Foo/ }, ...FORMAT, "--since", "2024-01-01"),
  "--format auto takes the year": log(["Dec 31 23:59:00 a", "Jan  1 00:00:10 b"], { has: /^2023-12-31.*\n2024-01-01/ }, "--format", "auto", "--default-year", "2023"),

  // Years, repeated hours and bounds.
  "a late line in the repeated hour": log(["2024-10-27 02:10:00 a", "2024-10-27 02:08:30 b", "2024-10-27 02:11:00 c"], { has: /^(.*\+02:00 .\n){3}$/ }, "--zone", "Europe/Berlin"),
  "newest first in the repeated hour": log(["2024-10-27 02:40:00 a", "2024-10-27 02:20:00 b", "2024-10-27 01:50:00 c"], { has: /^(.*\+02:00 .\n){3}$/ }, "--zone", "Europe/Berlin"),
  "a bound with no year lies in the log": log(["Dec 30 10:00:00 a", "Jan  2 10:00:00 b", "Jan  3 10:00:00 c"], { out: lines("2024-01-03T10:00:00.000Z c") }, "--default-year", "2023", "--since", "Jan 3"),
  "a log ends before its reference": log(["Dec 30 10:00:00 a", "Jan  2 10:00:00 b"], { has: /^2023-12-30.*\n2024-01-02/ }, "--reference", "2024-01-04"),
  "a leap day under a later reference": log(["Feb 28 10:00:00 a", "Feb 29 10:00:00 b"], { has: /\n2024-02-29/ }, "--default-year", "2024", "--reference", "2025-01-10"),
  "a relative bound": log(["2024-03-01 10:00:00 a", "2024-03-04 10:00:00 b"], { out: lines("2024-03-04T10:00:00.000Z b") }, "--since", "2 days ago", "--reference", "2024-03-05T00:00"),
};
