// A log's reader and "auto" answer the same question, one for a stamp in its lines and one for it alone.
import fc from "fast-check";
import { DateTime, inferTimestamp } from "../../src/entries";
import { modernMillis, oneOf } from "./arbitraries";

const DATES =
  "yyyy-MM-dd |yyyy-MM-dd'T'|yyyy/MM/dd |dd/MMM/yyyy:|dd.MM.yyyy |d MMM yyyy |MMM d, yyyy |EEE, dd MMM yyyy |EEE MMM dd yyyy |yyyyMMdd |dd MMM yy |dd MMM yy - |dd-MMM-yy ";
const TIMES =
  "HH:mm|HH:mm:ss|H:mm:ss|HH:mm:ss.SSS|HH:mm:ss,SSS|HH:mm:ss.SSSSSS|h:mm:ss a|hh:mm:ss.SSS a";
const ZONES = "|Z|ZZ| Z| ZZ| z| Z z| 'GMT'Z| 'UTC'ZZ| ZZZ";
const LINES = [
  "@ INFO up",
  "[@] up",
  "web | @ | 200",
  '10.0.0.1 - - [@] "GET /"',
  '{"time":"@","m":1}',
  'level=info ts="@" n=1',
  "<3>@ host: up",
];

test("every line gives the stamp that was printed into it", () => {
  const parts = [DATES, TIMES, ZONES].map((list) => oneOf(...list.split("|")));
  const zones = oneOf("UTC", "Europe/Berlin", "America/New_York", "Asia/Tokyo");
  fc.assert(
    fc.property(
      fc.tuple(...parts),
      oneOf(...LINES),
      zones,
      modernMillis,
      (pattern, line, zone, start) => {
        const options = {
          zone,
          dateOrder: pattern[0].startsWith("d") ? "DMY" : undefined,
        } as const;
        const stamps = [0, 1, 2, 3, 4].map((n) =>
          new DateTime(start + n * 9_876_543, zone).toString(pattern.join("")),
        );
        const alone = stamps.map((stamp) => stamp.toDateTimeOption("auto", options).orNull());
        fc.pre(alone.every(Boolean));
        const lines = stamps.map((stamp) => line.replace("@", stamp));
        const log = inferTimestamp(lines, options);
        expect([String(log), log.status]).toContain("found");
        const matches = lines.map((each) => log.find(each).get());
        expect(matches.map(({ text }) => text)).toEqual(stamps);
        expect(matches.map(({ value }) => String(value).toDateTime(options).getMillis())).toEqual(
          alone.map((value) => value.getMillis()),
        );
      },
    ),
  );
});
