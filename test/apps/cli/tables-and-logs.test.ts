// Runs the built command on whole tables and logs.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const CLI = join(__dirname, "../../dist/cli.cjs");
const folder = mkdtempSync(join(tmpdir(), "implicit-time-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function run(args: string[], input: string | Buffer = "", flags: string[] = []) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, CLI, ...args], {
    cwd: folder,
    input,
    maxBuffer: 2 ** 28,
    env: { ...process.env, TZ: "UTC" },
  });
  return { status, bytes: stdout, out: stdout.toString(), err: stderr.toString() };
}

function file(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return name;
}

describe("csv", () => {
  const bank = (a: string, b: string, c: string) =>
    `Statement\r\n\r\nId;Booked;Text\r\n1;${a};"Café; ""large""\r\nto go"\r\n2;"${b}";Rent;more\r\n3; ${c} \r\n;;Total`;
  const [before, after] = [
    bank("03/04/2024", "25/04/2024", "02/05/2024"),
    bank("2024-04-03", "2024-04-25", "2024-05-02"),
  ];

  test.each<[string, (text: string) => Buffer]>([
    ["UTF-8", (text) => Buffer.from(text)],
    ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`)],
    ["Windows-1252", (text) => Buffer.from(text, "latin1")],
    ["UTF-16LE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16BE", (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16()],
  ])("keeps every other byte of %s", (_, encode) => {
    const { status, bytes, err } = run(["csv"], encode(before));
    expect(bytes).toEqual(encode(after));
    expect(err).toContain(`"Booked": "dd/MM/yyyy" reads 3 cells, from 2024-04-03 to 2024-05-02`);
    expect(status).toBe(0);
  });

  test.each([
    ["a\tb\n25/04/2024\t1\n", "a\tb\n2024-04-25\t1\n", []],
    ["sep=|\na|b\n1,5|25/04/2024\n", "sep=|\na|b\n1,5|2024-04-25\n", []],
    ["25/04/2024,1\n03/05/2024,2\n", "2024-04-25,1\n2024-05-03,2\n", []],
    ["a~b\n25/04/2024~1\n", "a~b\n2024-04-25~1\n", ["--delimiter", "~"]],
    ["a,b\n2024-04-25,1\n", 'a,b\n"Apr 25, 2024",1\n', ["--print", "MMM d, yyyy"]],
    ["a,b\n03/04/2024,25/04/2024\n", "a,b\n2024-04-03,2024-04-25\n", []],
    ["a,b\n25/04/2024,26/04/2024\n", "a,b\n25/04/2024,2024-04-26\n", ["--column", "b"]],
    ["a,b\n03/04/2024,1\n", "a,b\n2024-03-04,1\n", ["--column", "1", "--format", "MM/dd/yyyy"]],
  ])("rewrites %j", (input, out, flags) => {
    expect(run(["csv", ...flags], input)).toMatchObject({ status: 0, out });
  });

  test("leaves a stray cell as it is, and reports it", () => {
    const input = "a,b\n25/04/2024,1\n26/04/2024,2\nPending,3\n";
    const { status, out, err } = run(["csv"], input);
    expect([status, out]).toEqual([1, "a,b\n2024-04-25,1\n2024-04-26,2\nPending,3\n"]);
    expect(err).toContain('line 4: "Pending"');
    expect(JSON.parse(run(["csv", "--json"], input).out).columns).toMatchObject([
      { column: 1, name: "a", earliest: "2024-04-25", misfits: [{ line: 4, text: "Pending" }] },
    ]);
  });

  test("gives the format in other dialects", () => {
    const [{ spellings }] = JSON.parse(run(["csv", "--json"], "a,b\n25/4/2024,1\n").out).columns;
    expect(spellings).toEqual({
      strftime: "%-d/%-m/%Y",
      "java.time": "d/M/yyyy",
      moment: "D/M/YYYY",
      pandas: "%d/%m/%Y",
    });
    expect(run(["infer", "25/04/2024"]).out).toMatch(/strftime +%d\/%m\/%Y/);
  });

  test("says which columns it leaves, and why", () => {
    const rows = "2024-04-25,10:30,1000594757,Apr 25\n2024-04-26,11:45,1000594758,Apr 26\n";
    const { columns, left } = JSON.parse(run(["csv", "--json"], `d,t,id,day\n${rows}`).out);
    expect(columns).toHaveLength(1);
    expect(left).toMatchObject([
      { name: "t", reason: expect.stringContaining("times of day") },
      { name: "id", reason: expect.stringContaining("numbers") },
      { name: "day", reason: expect.stringContaining("no year") },
    ]);
  });

  test.each([
    ["a,b\n03/04/2024,1\n", [], 1, /--date-order DMY[^]*2024-04-03[^]*Nothing was written/],
    ["a,b\n2024-04-03,1\n", ["--column", "c"], 2, /no column "c".*"a", "b"/],
    [`a,b\n2024-04-03,"1\n${"2024-04-03,1\n".repeat(100_000)}`, [], 1, /line 2 .*never closes/],
  ])("writes nothing where it cannot go on: %#", (input, flags, status, message) => {
    const result = run(["csv", file("refused.csv", input), ...flags]);
    expect(result).toMatchObject({ status, out: "", err: expect.stringMatching(message) });
  });

  test("gives back a table without dates, and says so", () => {
    expect(run(["csv"], "a,b\n")).toMatchObject({
      status: 1,
      out: "a,b\n",
      err: expect.stringContaining("No column holds dates"),
    });
  });

  test("takes a table that is larger than its heap", () => {
    const input = `a,b\n${`25/04/2024,${"x".repeat(200)}\n`.repeat(250_000)}`;
    const { status, bytes } = run(["csv"], input, ["--max-old-space-size=40"]);
    expect([status, bytes.length]).toEqual([0, input.length]);
  });

  test("carries the licence of its CSV package", () => {
    expect(readFileSync(CLI, "utf8")).toMatch(/Papa ?Parse[^]*Permission is hereby granted/);
  });
});

describe("log", () => {
  const syslog = "starting\nDec 31 23:59:58 app: ünï\n  at x\nJan  1 00:00:05 app: two\n";
  const access = [1, 9].map((s) => `::1 - - [01/Jan/2024:01:00:0${s} +0100] "GET /"\n`).join("");
  const both = () => ["log", file("a.log", syslog), file("b.log", access), "--default-year=2023"];

  test("merges by time, turns the year, and keeps a line with the entry above", () => {
    expect(run(both())).toMatchObject({
      status: 0,
      out: `starting
2023-12-31T23:59:58.000Z app: ünï
  at x
::1 - - [2024-01-01T00:00:01.000Z] "GET /"
2024-01-01T00:00:05.000Z app: two
::1 - - [2024-01-01T00:00:09.000Z] "GET /"
`,
    });
  });

  test("keeps a span, without its end", () => {
    const span = ["--since", "1 Jan 2024 00:00:01", "--until", "2024-01-01 00:00:09"];
    expect(run([...both(), ...span, "--print", "mm:ss"]).out).toBe(
      `::1 - - [00:01] "GET /"\n00:05 app: two\n`,
    );
  });

  test("writes instants in the zone, and reports as data", () => {
    expect(run(["log", "--zone", "Asia/Tokyo"], access).out).toContain("09:00:01.000+09:00");
    expect(JSON.parse(run(["log", "--json"], access).out).files).toMatchObject([
      { format: "dd/MMM/yyyy:HH:mm:ss Z", counts: { read: 2 } },
    ]);
  });

  test("with a recent year, the last line is the recent one", () => {
    const [first, last] = run(["log", "--default-year", "recent"], syslog).out.match(/\d{4}/g)!;
    const alone = run(["read", "Jan 1 00:00:05", "--default-year", "recent"]).out.slice(0, 4);
    expect([Number(first) + 1, last]).toEqual([Number(alone), alone]);
  });

  test.each([
    [syslog, /--default-year/],
    ["03/04/2024 10:00:00 a\n03/04/2024 10:00:01 b\n", /--date-order/],
  ])("writes nothing for %j", (input, message) => {
    const err = expect.stringMatching(message);
    expect(run(["log"], input)).toMatchObject({ status: 1, out: "", err });
  });
});

test("the command and the REPL have the relative dates and the calendars", () => {
  const relative = ["read", "3 days ago", "--format", "relative", "--reference", "2020-03-01"];
  expect(run([...relative, "--print", "yyyy-MM-dd"]).out).toBe("2020-02-27\n");
  expect(run(["csv", "--calendar", "roc"], "a,b\n113/02/29,1\n").out).toBe("a,b\n2024-02-29,1\n");
  expect(run([], '"令和6年4月9日".toLocalDate(["relative", "auto"])').out).toContain("2024-04-09");
});

test("read and infer point to the command for a file, a table or a log", () => {
  const rows = "id,day,text\n1,25/04/2024,Rent\n2,26/04/2024,Tea\n";
  const lines = "2024-04-25 10:00:00 INFO up\n2024-04-25 10:00:01 WARN down\n";
  expect(run(["read", file("rows.csv", rows)]).err).toContain("implicit-time csv");
  expect(run(["infer"], rows).err).toContain("use implicit-time csv");
  expect(run(["read"], lines).err).toContain("use implicit-time log");
});
