// Logs made from known instants, so that what `log` has to write is known too.

import fc from "fast-check";
import { DateTime } from "../../src/entries";

const pick = <T>(...values: T[]) => fc.noBias(fc.constantFrom(...values));
const upTo = (max: number) => fc.noBias(fc.nat(max));
const rarely = <T>(value: fc.Arbitrary<T>, oneIn: number) =>
  fc.tuple(upTo(oneIn - 1), value).map(([n, each]) => (n === 0 ? each : undefined));

const FORMATS = [
  ...["yyyy-MM-dd HH:mm:ss", "yyyy-MM-dd HH:mm:ss,SSS", "yyyy-MM-dd HH:mm:ss.SSS Z"],
  ...["yyyy-MM-dd'T'HH:mm:ssZZ", "yyyy-MM-dd'T'HH:mm:ss.SSSSSSZZ", "yyyy-MM-dd'T'HH:mm:ssZ"],
  ...["yyyy/MM/dd HH:mm:ss", "yyyy/MM/dd HH:mm:ss.SSS'.000'", "yyyy.MM.dd-HH.mm.ss:SSS"],
  ...["dd/MMM/yyyy:HH:mm:ss Z", "dd-MMM-yyyy HH:mm:ss.SSS", "dd MMM yyyy HH:mm:ss.SSS"],
  ...["MMM dd, yyyy h:mm:ss a", "M/d/yyyy h:mm:ss a", "yyyy-MM-dd hh:mm:ss a"],
  ...["EEE MMM dd HH:mm:ss yyyy", "EEE, dd MMM yyyy HH:mm:ss Z", "EEE MMM dd HH:mm:ss z yyyy"],
  ...["yyyy-MM-dd HH:mm:ss z", "yyyy-MM-dd HH:mm:ss 'GMT'Z", "dd.MM.yyyy HH:mm:ss"],
  ...["yyyyMMdd'T'HHmmss", "yyyyMMdd HH:mm:ss", "yyyy-DDD'T'HH:mm:ss", "yyyy-MM-dd_HH:mm:ss"],
  ...["MMM d HH:mm:ss", "MMM dd HH:mm:ss.SSS", "unix", "unix-ms"],
];

/** `@` is the stamp and `%` the message. */
const FRAMES = [
  ...["@ %", "@ INFO %", "@: %", "[@] %", "[@][main] %", "@|app|%", "@\t%", "(@) %"],
  ...["INFO @ %", "[WARN] [@] %", "web_1  | @ %", "<34>1 @ host %", '10.0.0.7 - - [@] "%" 200'],
  ...["\x1b[32m@\x1b[0m %", '{"time":"@","msg":"%"}', '{ "msg" : "%", "ts" : "@" }'],
  '{"user":{"time":"2020-01-01 00:00:00"},"time":"@","msg":"%"}',
  ...['level=info ts="@" msg="%"', 'msg="% time=2020-01-01T00:00:00Z" time="@"'],
];

const MESSAGES = [
  ...["up", "request done", "12 items", "took 0.25 s", "-1 returned", "404 not found"],
  ...["PM: suspend", "expired 2020-01-01 00:00:00", "id 1712345678", "é ü 日本", "from 10.0.0.1"],
];

const TRACES = [
  ["java.lang.IllegalStateException: since 2020-01-01 00:00:00", "\tat a.B(B.java:12)"],
  ["DETAIL: 2020-01-01 00:00:00 is too old", "HINT: fix it"],
  ["Traceback (most recent call last):", '  File "a.py", line 3', "    2020-01-01 00:00:00"],
  [""],
];

/** Ordinary days, the nights on which the clocks change, New Year and a leap day. */
const STARTS = [
  ...["2024-05-14T08:00Z", "2023-08-03T11:30Z", "2024-10-26T23:30Z", "2024-11-03T04:30Z"],
  ...["2024-03-31T00:00Z", "2024-03-10T06:00Z", "2023-12-31T21:30Z", "2024-02-28T22:00Z"],
];

const recipe = fc.record({
  format: pick(...FORMATS),
  frame: pick(...FRAMES),
  second: rarely(fc.tuple(pick(...FORMATS), rarely(pick(...FRAMES), 3)), 3),
  zone: pick("UTC", "Europe/Berlin", "America/New_York"),
  start: pick(...STARTS),
  stepMillis: pick(900, 60_000, 1_500_000, 40_000_000),
  entries: fc.array(
    fc.record({
      step: upTo(99),
      message: pick(...MESSAGES),
      trace: rarely(pick(...TRACES), 6),
      isSecond: rarely(pick(true), 4),
    }),
    { minLength: 3, maxLength: 60, size: "max" },
  ),
  isNewestFirst: rarely(pick(true), 5),
  givesFormat: rarely(pick(true), 4),
  since: rarely(upTo(59), 4),
  until: rarely(upTo(59), 6),
  end: pick("\n", "\n", "\r\n"),
});

const orderOf = (pattern = "") =>
  /^dd\./.test(pattern) ? "DMY" : /^M\//.test(pattern) ? "MDY" : undefined;

export const madeLogs = recipe
  // A format that is given is obeyed, even if it takes seconds for milliseconds.
  .filter(
    ({ format, second, givesFormat }) => !(givesFormat && /unix.*unix/.test(format + second?.[0])),
  )
  // One flag cannot give two orders.
  .filter(({ format, second }) => !orderOf(format) || !orderOf(second?.[0]))
  .map((given) => {
    const { format, frame, second, zone, end } = given;
    let time = new DateTime(Date.parse(given.start), zone);
    const entries = given.entries.map(({ step, message, trace = [], isSecond }) => {
      time = time.plusMillis(1000 + Math.round((step * given.stepMillis) / 50));
      const [pattern, line = frame] = (isSecond && second) || [format];
      const instant = /S|-ms/.test(pattern) ? time : time.minusMillis(time.getMillisOfSecond());
      const withStamp = (stamp: string) => line.replace("%", message).replace("@", stamp);
      return {
        instant,
        pattern,
        trace,
        line: withStamp(instant.toString(pattern)),
        right: withStamp(instant.toString()),
      };
    });
    const [since, until] = [given.since, given.until].map((n) => entries[n]?.instant);
    const isSpan = !(since && until?.isBefore(since));
    if (given.isNewestFirst) entries.reverse();
    const yearless = entries.filter(({ pattern }) => /^MMM dd? H/.test(pattern));
    const flags = {
      zone,
      "date-order": orderOf(format) ?? orderOf(second?.[0]),
      "default-year": yearless.length > 0 && entries[0].instant.year,
      format: given.givesFormat && format,
      since,
      until: isSpan && until,
    };
    return {
      args: [
        "log",
        ...Object.entries(flags).flatMap(([name, value]) =>
          value ? [`--${name}`, String(value)] : [],
        ),
      ],
      input: entries
        .flatMap(({ line, trace }) => [line, ...trace].map((each) => each + end))
        .join(""),
      end,
      entries: entries.map(({ instant, line, right, trace }) => ({
        line,
        right,
        trace,
        isInSpan: !since?.isAfter(instant) && !(isSpan && until && !instant.isBefore(until)),
      })),
    };
  });
