import { once } from "node:events";
import { PassThrough } from "node:stream";
import { run as runCommand } from "../../../src/apps/cli/run";
import { collector, file, run } from "../../support/command";

describe("log", () => {
  const syslog = "starting\nDec 31 23:59:58 app: ünï\n  at x\nJan  1 00:00:05 app: two\n";
  const access = [1, 9].map((s) => `::1 - - [01/Jan/2024:01:00:0${s} +0100] "GET /"\n`).join("");
  const both = () => ["log", file("a.log", syslog), file("b.log", access), "--default-year=2023"];

  test("merges by time, turns the year, and keeps a line with the entry above", async () => {
    expect(await run(both())).toMatchObject({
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

  test("keeps a span, without its end, and the lines that have no known time", async () => {
    const span = ["--since", "1 Jan 2024 00:00:01", "--until", "2024-01-01 00:00:09"];
    expect((await run([...both(), ...span, "--print", "mm:ss"])).out).toBe(
      `starting\n::1 - - [00:01] "GET /"\n00:05 app: two\n`,
    );
  });

  test("writes instants in the zone, and reports as data", async () => {
    expect((await run(["log", "--zone", "Asia/Tokyo"], access)).out).toContain(
      "09:00:01.000+09:00",
    );
    expect(JSON.parse((await run(["log", "--json"], access)).out).files).toMatchObject([
      { format: "dd/MMM/yyyy:HH:mm:ss Z", counts: { read: 2 } },
    ]);
  });

  test.each([
    [
      "a late 31 December line keeps its year",
      "Dec 31 23:59:58|Jan 1 00:00:01|Dec 31 23:59:59|Jan 1 00:00:02",
      "yyyy",
      "2023|2024|2023|2024",
    ],
    [
      "the hour that the clocks repeat comes twice",
      "Oct 29 02:40:00|Oct 29 02:10:00|Oct 29 03:10:00",
      "ZZ",
      "+02:00|+01:00|+01:00",
    ],
  ])("%s", async (_, stamps, print, printed) => {
    const lines = (list: string) =>
      list
        .split("|")
        .map((stamp) => `${stamp} app\n`)
        .join("");
    const flags = ["--default-year=2023", "--zone=Europe/Berlin", "--print", print];
    expect((await run(["log", ...flags], lines(stamps))).out).toBe(lines(printed));
  });

  test("says that a log which runs newest first is not merged in order", async () => {
    const backward = file(
      "c.log",
      access
        .split(/(?<=\n)/)
        .reverse()
        .join(""),
    );
    expect(await run(["log", backward, file("b.log", access)])).toMatchObject({
      status: 1,
      err: expect.stringContaining("runs newest first"),
    });
  });

  test("with a format, a line comes out before the next goes in", async () => {
    const [stdin, stdout] = [new PassThrough(), new PassThrough()];
    const status = runCommand(["log", "--format", "d/M/yyyy HH:mm"], {
      stdin,
      stdout,
      stderr: collector([]),
    });
    stdin.write("25/4/2024 10:00 up\n");
    expect(String(await once(stdout, "data"))).toBe("2024-04-25T10:00:00.000Z up\n");
    stdin.end();
    expect(await status).toBe(0);
  });

  test("with a recent year, the newest entry is in the last twelve months", async () => {
    const [first, last] = (await run(["log", "--default-year", "recent"], syslog)).out.match(
      /\d{4}/g,
    )!;
    const alone = (await run(["read", "Jan 1 00:00:05", "--default-year", "recent"])).out.slice(
      0,
      4,
    );
    expect([Number(first) + 1, last]).toEqual([Number(alone), alone]);
  });

  test.each([
    [syslog, /--default-year/],
    ["03/04/2024 10:00:00 a\n03/04/2024 10:00:01 b\n", /--date-order/],
  ])("writes nothing for %j", async (input, message) => {
    const err = expect.stringMatching(message);
    expect(await run(["log"], input)).toMatchObject({ status: 1, out: "", err });
  });
});
