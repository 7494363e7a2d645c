import {
  DateTime,
  inferTimestamp,
  type ParseOptions,
  type TimestampInference,
  TimestampInferrer,
} from "../../../src/entries";

const TIMES = [0, 1, 2, 3].map((n) => new DateTime(2024, 3, 14, 10, 0, n, "UTC").plusDays(n));
const TRACE = [
  "java.lang.Error: since 2020-01-01",
  "\tat a.B(B.java:12)",
  "    2020-01-01 00:00:00",
  "",
];

/** A line with `@` where its stamp is, and the stamp's format. `#` differs from line to line. */
// prettier-ignore
const LOGS: [string, string, ParseOptions?][] = [
  ["@ host sshd[2023]: closed", "MMM d HH:mm:ss"],
  ["<34>1 @ host su - ID# - failed", "yyyy-MM-dd'T'HH:mm:ss.SSS'Z'"],
  ['10.0.#.7 - - [@] "GET /2020/01/01/ HTTP/1.1" 200 2023', "dd/MMM/yyyy:HH:mm:ss Z"],
  ["[@] [core:error] [pid 35708] gone", "EEE MMM dd HH:mm:ss.SSSSSS yyyy"],
  ["@ [error] 12#0: *1 open() failed", "yyyy/MM/dd HH:mm:ss"],
  ["@ 7731 INFO built 2020-01-01 00:00:00", "yyyy-MM-dd HH:mm:ss,SSS"],
  ["INFO [pool #] @ Server.java:12 - up", "yyyy-MM-dd HH:mm:ss,SSS"],
  ["@  1702  2395 D WindowManager: x", "MM-dd HH:mm:ss.SSS"],
  ["W@    4021 main.go:12] up", "MMdd HH:mm:ss.SSSSSS"],
  ["1234:M @ * Ready", "dd MMM yyyy HH:mm:ss.SSS"],
  ["@ 148 INFO dfs.DataNode: blk_1712345678", "yyMMdd HHmmss", { dateOrder: "YMD" }],
  ["# node-246 unix.hw @ 1 Component", "unix"],
  ["@    # 10.0.0.1 TCP_MISS/200", "unix"],
  ['{"pid":1712345678,"msg":"#","time":@}', "unix-ms"],
  ['{"born": "2001-02-0# 10:00:00", "ts": "@"}', "iso"],
  ['level=info msg="#" ts=@ due=2020-01-01', "iso"],
  ["build.2020-01-01_13:53:08 @ 25746 INFO", "yyyy-MM-dd HH:mm:ss.SSS"],
  ["@|Step_LSC|30002312|x", "yyyyMMdd-HH:mm:ss:SSS"],
];

describe.each(["", "web_1  | ", "[pod/web-5d4/app] "])("behind %j", (prefix) => {
  test.each(LOGS)("%s", (...[template, format, given]) => {
    const options = { defaultYear: 2024, ...given };
    const entries = TIMES.map(
      (time, n) =>
        prefix + template.replace("#", String(9 ** n % 10)).replace("@", time.toString(format)),
    );
    const found = inferTimestamp(
      entries.flatMap((entry) => [entry, ...TRACE]),
      options,
    );
    if (found.status !== "found") throw new Error(String(found));
    expect(entries.map((entry) => found.read(entry).get().toString("yyyy-MM-dd HH:mm:ss"))).toEqual(
      TIMES.map((time) => time.toString("yyyy-MM-dd HH:mm:ss")),
    );
    expect(found.find(entries[0]).get()).toMatchObject({
      index: prefix.length + template.indexOf("@"),
      text: TIMES[0].toString(format),
    });
    expect(TRACE.filter((line) => found.read(line).isDefined)).toEqual([]);
    expect([found.counts, found.doubts]).toEqual([{ read: 4, blank: 16, stray: 0 }, []]);
  });
});

test("a stamp is found behind a varying number of fields, and a wrong one is stray", () => {
  const lines = ["a", "a, b", "a, b, c"].map(
    (from, n) => `${from} - - [2024-02-${28 + n} 10:00:00] x`,
  );
  expect(inferTimestamp(lines)).toMatchObject({
    status: "found",
    counts: { read: 2, stray: 1 },
    misfits: [{ index: 2, text: "2024-02-30 10:00:00" }],
  });
});

test("a Unix time may have a fraction, and a serial number after it", () => {
  expect(inferTimestamp(["msg=audit(1364481363.243:24287): pid=1"]).toString()).toContain(
    "2013-03-28T14:36:03.243Z",
  );
});

test("a time of day alone will do, where there is nothing better", () => {
  expect(
    inferTimestamp(["10:00:01.123 INFO due 2020-01-01", "10:00:02.123 INFO up"]),
  ).toMatchObject({ type: "LocalTime" });
});

test.each([
  [[]],
  [["Dear Ann,", "we met on 9 April 2031", "and again later.", "Yours"]],
  [["user 1712345678 in", "user 1012345678 in", "user 1912345678 in", "user 1112345678 in"]],
  [["call 5551234567", "call 5551234568", "call 5551234569", "call 5551234570"]],
])("%j has no timestamp", (lines) => expect(inferTimestamp(lines).status).toBe("none"));

test("what a line reads as does not depend on the lines that were read before", () => {
  const sequels = [" up", " PM up", " UTC up", " 2023 up", " 202 up", ",123 up", " +0100", "]", ""];
  const lines = ["", "x ", "[", "Mon ", "1"].flatMap((start) =>
    sequels.map((rest) => `${start}Dec 25 10:30:00${rest}`),
  );
  const log = () =>
    inferTimestamp(["Dec 25 10:30:00 up"], { defaultYear: 2023 }) as Extract<
      TimestampInference,
      { status: "found" }
    >;
  const used = log();
  for (const line of [...lines, ...lines]) expect(used.find(line)).toEqual(log().find(line));
});

test("a long stream is counted to its end", () => {
  const inferrer = new TimestampInferrer();
  for (let n = 0; n < 3000; n++)
    inferrer.add(`${"x".repeat(n % 90)}y ${TIMES[0].plusSeconds(n)} k${n}=2020-01-01`);
  expect(inferrer.result()).toMatchObject({
    counts: { read: 3000 },
    latest: TIMES[0].plusSeconds(2999),
  });
  expect(() => inferTimestamp("one line")).toThrow("The lines must be an array");
});
