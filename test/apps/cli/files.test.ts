// No file is lost, whatever becomes of a run.
import childProcess from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { gunzipSync, gzipSync } from "node:zlib";
import { run as runCommand } from "../../../src/apps/cli/run";
import { Source } from "../../../src/apps/cli/source";
import { collector, file, folder, run } from "../../support/command";

const [BEFORE, AFTER] = ["d,n\n25/04/2024,1\n", "d,n\n2024-04-25,1\n"];
const textOf = (path: string) => fs.readFileSync(path, "utf8");

afterEach(() => {
  jest.restoreAllMocks();
  expect(fs.readdirSync(folder).filter((name) => name.startsWith("."))).toEqual([]);
});

/** Runs with standard output sent to a file, as `>` and `>>` do. */
async function redirected(args: string[], path: string, flags: "w" | "a") {
  const [fd, err] = [fs.openSync(path, flags), [] as Buffer[]];
  const stdout = Object.assign(collector([]), { fd });
  const status = await runCommand(args, {
    stdin: Readable.from([]),
    stdout,
    stderr: collector(err),
  });
  fs.closeSync(fd);
  return { status, err: Buffer.concat(err).toString() };
}

/** The next write takes five bytes, and the one after finds the disk full. */
function fillDisk() {
  const { writeSync } = fs;
  jest
    .spyOn(fs, "writeSync")
    .mockImplementationOnce((fd, bytes) => writeSync(fd, bytes as never, 0, 5))
    .mockImplementationOnce(() => {
      throw new Error("ENOSPC: no space left on device, write");
    });
}

describe("--output", () => {
  test("replaces the input through a link, and keeps its permissions", async () => {
    const [path, link] = [file("own.csv", BEFORE), join(folder, "link.csv")];
    fs.chmodSync(path, 0o640);
    fs.symlinkSync(path, link);
    expect(await run(["csv", link, "--output", link])).toMatchObject({ status: 0, out: "" });
    expect([textOf(path), fs.statSync(path).mode & 0o777]).toEqual([AFTER, 0o640]);
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
  });

  test("packs by the name that was given, and a dangling link stays a link", async () => {
    const link = join(folder, "dangling.GZ");
    fs.symlinkSync("not-yet.csv", link);
    await run(["csv", "--output", link], BEFORE);
    expect(String(gunzipSync(fs.readFileSync(join(folder, "not-yet.csv"))))).toBe(AFTER);
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
  });

  test("writes straight to standard output, to an open file and to a device", async () => {
    expect(await run(["csv", "--output", "/dev/stdout"], BEFORE)).toMatchObject({ out: AFTER });
    const path = file("all.txt", "old\n");
    const fd = fs.openSync(path, "a");
    await run(["csv", "--output", `/dev/fd/${fd}`], BEFORE);
    fs.closeSync(fd);
    expect(textOf(path)).toBe(`old\n${AFTER}`);
    expect(await run(["csv", "--output", "/dev/null"], BEFORE)).toMatchObject({
      status: 0,
      out: "",
    });
  });

  test.each([
    ["a second name", (path: string) => fs.linkSync(path, `${path}.other`)],
    [
      "an owner that cannot be given",
      () =>
        jest.spyOn(fs, "fchownSync").mockImplementation(() => {
          throw new Error("EPERM");
        }),
    ],
    [
      "an ACL",
      () =>
        jest
          .spyOn(childProcess, "spawnSync")
          .mockReturnValue({ status: 0, stdout: "-rw-rw----+ 1" } as never),
    ],
  ])("a file with %s stays the same file", async (name, prepare) => {
    const path = file(`${name}.csv`, BEFORE);
    const { ino } = fs.statSync(path);
    prepare(path);
    await run(["csv", path, "--output", path, "--print", "d MMMM yyyy"]);
    await run(["csv", path, "--output", path]);
    expect([textOf(path), fs.statSync(path).ino]).toEqual([AFTER, ino]);
  });

  test("closes the input before it is replaced", async () => {
    const path = file("open.csv", BEFORE);
    const [close, rename] = [jest.spyOn(Source.prototype, "close"), jest.spyOn(fs, "renameSync")];
    await run(["csv", path, "--output", path]);
    expect(close.mock.invocationCallOrder[0]).toBeLessThan(rename.mock.invocationCallOrder[0]);
  });

  test("read keeps the encoding and the line ends of a file that it replaces", async () => {
    const wide = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
    const path = file("wide.txt", wide("25/04/2024\r\n\r\n26/04/2024"));
    await run(["read", "--file", path, "--output", path]);
    expect(fs.readFileSync(path)).toEqual(wide("2024-04-25\r\n\r\n2024-04-26"));
  });

  test("packs a file whose name ends in .gz", async () => {
    const path = file("own.csv.gz", gzipSync(BEFORE));
    await run(["csv", path, "--output", path]);
    expect(String(gunzipSync(fs.readFileSync(path)))).toBe(AFTER);
  });

  test.each([
    [["csv"], "d,n\n03/04/2024,1\n", 1, /left as it was/],
    [["csv"], `d,n\n25/04/2024,"1\n26/04/2024,2\n`, 1, /never closes/],
    [["csv", "--json"], BEFORE, 2, /report in place of the input/],
    [["read"], "25/04/2024\n26/04/2024\nPending\n", 1, /left as it was/],
  ])("leaves the input as it was after %j on %j", async (args, content, status, message) => {
    const path = file("kept.csv", content);
    expect(await run([...args, "--file", path, "--output", path])).toMatchObject({
      status,
      err: expect.stringMatching(message),
    });
    expect(textOf(path)).toBe(content);
  });

  test("leaves the file as it was if the disk fills", async () => {
    const path = file("full.csv", BEFORE);
    fillDisk();
    expect(await run(["csv", path, "--output", path])).toMatchObject({
      status: 2,
      err: expect.stringContaining("no space left"),
    });
    expect(textOf(path)).toBe(BEFORE);
  });

  test("takes no folder", async () => {
    expect(await run(["csv", "--output", folder], BEFORE)).toMatchObject({
      status: 2,
      err: expect.stringContaining("it is a folder"),
    });
  });
});

describe.each(["csv", "log", "read"])("%s", (command) => {
  const content = "2024-04-25 10:00\n2024-04-26 10:00\n";

  test("takes a short write for an error", async () => {
    const args = [command, "--file", file("in.txt", content)];
    fillDisk();
    expect(await redirected(args, join(folder, "out.txt"), "w")).toEqual({
      status: 2,
      err: "Cannot write: no space left on device\n",
    });
  });

  test.each([
    ["a", content, /Nothing was written/],
    ["w", "", /The shell has emptied it/],
  ] as const)(
    "refuses an output that is the input, opened with %s",
    async (flags, left, message) => {
      const path = file("both.txt", content);
      expect(await redirected([command, "--file", path], path, flags)).toEqual({
        status: 2,
        err: expect.stringMatching(message),
      });
      expect(textOf(path)).toBe(left);
    },
  );

  test("unpacks gzip from a file, and from a pipe that gives a byte at a time", async () => {
    const [packed, { out }] = [gzipSync(content), await run([command], content)];
    expect((await run([command, "--file", file("in.gz", packed)])).out).toBe(out);
    expect(
      (
        await run(
          [command],
          [...packed].map((byte) => Buffer.of(byte)),
        )
      ).out,
    ).toBe(out);
  });
});

test("a file that shrinks between the passes is an error", async () => {
  const path = file("shrinks.csv", BEFORE);
  const source = await Source.open(path, undefined, Readable.from([]));
  const pass = () => Readable.from(source.chunks(true)).toArray();
  await pass();
  fs.truncateSync(path, 4);
  await expect(pass()).rejects.toThrow("shrank from 17 to 4 bytes");
  await source.close();
});
