// Packs the built package, installs it into an empty folder, and uses it there as people do.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { tarballIn } from "../support/tarball";

const ROOT = join(__dirname, "../..");
const folder = mkdtempSync(join(tmpdir(), "implicit-time-"));
const tool = (name: string) => join(ROOT, "node_modules/.bin", name);
let tarball: string;

function run(command: string, args: string[], { input = "", env = {} } = {}) {
  const result = spawnSync(command, args, {
    cwd: folder,
    input,
    encoding: "utf8",
    env: { ...process.env, TZ: "UTC", ...env },
  });
  return { status: result.status, output: (result.stdout + result.stderr).trim() };
}

const node = (...args: string[]) => run(process.execPath, args).output;
const esm = (code: string, ...flags: string[]) =>
  node(...flags, "--no-warnings", "--input-type=module", "-e", code);

beforeAll(() => {
  writeFileSync(join(folder, "package.json"), "{}");
  tarball = tarballIn(folder);
  expect(run("npm", ["install", "--offline", tarball])).toMatchObject({ status: 0 });
  symlinkSync(join(ROOT, "node_modules/vue"), join(folder, "node_modules/vue"), "junction");
  cpSync(join(__dirname, "apps"), folder, { recursive: true });
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("by import, by require and by node -r", () => {
  expect(node("bare-import.mjs")).toBe("2023-12-25");
  expect(node("-p", `require("implicit-time"); "P1Y/2023-12-31".toInterval().getStart()`)).toBe(
    "DateTime 2022-12-31T00:00:00.000Z",
  );
  expect(node("-r", "implicit-time", "-p", `"invalid".toDateTimeOption("dd/MM/yyyy")`)).toBe(
    "None",
  );
});

test("both entries, imported and required, share their classes and configuration", () => {
  const output = esm(`
    import * as pure from "implicit-time/pure";
    import { createRequire } from "node:module";
    const require = createRequire(process.cwd() + "/");
    const untouched = "toDateTime" in String.prototype;
    const copies = [pure, await import("implicit-time"), require("implicit-time"), require("implicit-time/pure")];
    pure.configure({ zone: "Asia/Tokyo" });
    const same = copies.every((copy) => Object.keys(require("implicit-time")).every((name) => copy[name] === pure[name]));
    console.log(untouched, same, "2023".toDateTime().getZone().getID());`);
  expect(output).toBe("false true Asia/Tokyo");
});

test("importing does not touch Intl", () => {
  const trap = `Object.defineProperty(globalThis, "Intl", { get() { throw new Error("touched"); } });`;
  expect(
    node("-p", `${trap} require("implicit-time"); "25 Dec 2023".toLocalDate("d MMM yyyy")`),
  ).toBe("LocalDate 2023-12-25");
});

test.each([
  ["Asia/Kathmandu", "ar_EG.UTF-8", "+05:45"],
  ["America/Sao_Paulo", "tr_TR.UTF-8", "-03:00"],
  ["JST", "ja_JP.UTF-8", "Z"],
  ["GMT-8", "C", "+08:00"],
  ["Not/AZone", "th_TH.UTF-8", "Z"],
])("the host's zone %s counts, and its language %s does not", (TZ, LANG, offset) => {
  const code = `const at = "25 april 2023".toDateTime("d MMMM yyyy"); at + at.toString(" MMMM", "qaa")`;
  const { output } = run(process.execPath, ["-r", "implicit-time", "-p", code], {
    env: { TZ, LANG, LC_ALL: LANG },
  });
  expect(output).toBe(`2023-04-25T00:00:00.000${offset} April`);
});

test("a zone's name in Scottish Gaelic does not abort the process", () => {
  const call = `new (require("implicit-time").DateTime)(0, "+05:30").toLocaleString("gd", { year: "numeric", month: "short", timeZoneName: "short" })`;
  expect(node("-p", call)).toMatch(/1970.*GMT\+05:30/);
});

test("in a worker thread", () => {
  expect(node("-e", `new (require("node:worker_threads").Worker)("./bare-import.mjs")`)).toBe(
    "2023-12-25",
  );
});

test("with frozen intrinsics, the pure entry works and the main one says why it cannot", () => {
  expect(node("--frozen-intrinsics", "--no-warnings", "one-function.mjs")).toBe("2023-12-25");
  expect(
    esm(
      `await import("implicit-time").catch((error) => console.log(error.message))`,
      "--frozen-intrinsics",
    ),
  ).toContain(
    'Cannot install the String methods: String.prototype is frozen. Import the functions from "implicit-time/pure" instead.',
  );
});

test("a bundler keeps the bare import, and drops what is not used", () => {
  for (const app of ["bare-import", "one-function"]) {
    run(tool("esbuild"), [`${app}.mjs`, "--bundle", `--outfile=${app}.bundle.js`]);
    expect(node(`${app}.bundle.js`)).toBe("2023-12-25");
  }
  const [bare, one] = ["bare-import", "one-function"].map((app) =>
    readFileSync(join(folder, `${app}.bundle.js`), "utf8"),
  );
  expect(bare).not.toMatch(/appendOptional|basicWeekDate|patternForStyle|misfits|Antarctica/);
  expect(one).not.toMatch(/appendOptional|getOrElse|Cannot install/);
});

test.each([
  ["esbuild", ["in-a-locale.mjs", "--bundle", "--minify", "--outfile=esbuild/main.js"]],
  ["webpack", ["--mode=production", "--entry=./in-a-locale.mjs", "--output-path=webpack"]],
  ["vite", ["build"]],
])("a minified production bundle by %s runs", (bundler, args) => {
  const build = {
    outDir: "vite",
    rollupOptions: { input: "in-a-locale.mjs", output: { entryFileNames: "main.js" } },
  };
  writeFileSync(join(folder, "vite.config.mjs"), `export default ${JSON.stringify({ build })}`);
  expect(run(tool(bundler), args)).toMatchObject({ status: 0 });
  expect(node(`${bundler}/main.js`)).toBe("3 mars");
});

test("the script build can be resolved", () => {
  const path = node("-p", `require.resolve("implicit-time/dist/implicit-time.min.js")`);
  expect(readFileSync(path, "utf8")).toMatch(/^var ImplicitTime=/);
});

test("on an engine that has only ES2022, and cannot list its zones", () => {
  const older = `delete Intl.supportedValuesOf;
    for (const name of ["toSorted", "toReversed", "toSpliced", "with", "findLast", "findLastIndex"]) delete Array.prototype[name];`;
  const calls = `const { DateTime } = require("implicit-time");
    ["2024-W02 Asia/Tokyo".toDateTime("xxxx-'W'ww ZZZ"), new DateTime(0, "UTC")].join()`;
  expect(node("-p", older + calls)).toBe("2024-01-08T00:00:00.000+09:00,1970-01-01T00:00:00.000Z");
});

test("the command is a REPL that takes piped input", () => {
  const input = `"2023-12-25".toLocalDateOption()\n"x".toPeriod()\nPeriod.days(1)\n`;
  const { output } = run("npx", ["--no", "implicit-time"], { input });
  expect(output).toMatch(
    /^Some\(LocalDate 2023-12-25\)\nUncaught:?\sParseError: Cannot read "x".*\n {2}x\n {2}\^\nPeriod P1D$/,
  );
});

describe("the installed command", () => {
  const bin = join(folder, "node_modules/.bin/implicit-time");
  function command(args: string[], input: string | Buffer = "") {
    const { status, stdout, stderr } = spawnSync(bin, args, {
      cwd: folder,
      input,
      encoding: "utf8",
      env: { ...process.env, TZ: "UTC" },
    });
    return { status, stdout, stderr };
  }

  test("reads a date", () => {
    expect(command(["read", "Dec 25, 2023"])).toEqual({
      status: 0,
      stdout: "2023-12-25\n",
      stderr: "",
    });
  });

  test("has the relative dates and the calendars in its REPL", () => {
    expect(command([], '"令和6年4月9日".toLocalDate(["relative", "auto"])').stdout).toContain(
      "2024-04-09",
    );
  });

  test("takes a table that is larger than its heap", () => {
    const table = `(echo a,b; yes "25/04/2024,${"x".repeat(200)}" | head -n 250000)`;
    const env = { NODE_OPTIONS: "--max-old-space-size=40" };
    expect(
      run("sh", ["-c", `${table} | "${bin}" csv 2>/dev/null | grep -c ^2024-04-25`], { env })
        .output,
    ).toBe("250000");
  });

  test("carries the licence of its CSV package", () => {
    expect(readFileSync(bin, "utf8")).toMatch(/Papa ?Parse[^]*Permission is hereby granted/);
  });

  test.each([
    ["read < .", /standard input: it is a folder\s+2$/],
    ["read < /dev/null --file a --file b", /--file takes one file[^]*2$/],
  ])("%s is refused", (rest, said) => {
    expect(run("sh", ["-c", `"${bin}" ${rest} 2>&1; echo $?`]).output).toMatch(said);
  });

  test("names a missing TMPDIR, and the REPL ends quietly when its pipe closes", () => {
    expect(run(bin, ["read"], { input: "2024-01-01", env: { TMPDIR: "/nowhere" } }).output).toMatch(
      /"\/nowhere".*Set TMPDIR/,
    );
    expect(run("sh", ["-c", `yes 1 | head -n 200000 | "${bin}" | head -n 1`]).output).toBe("1");
  });

  test("has help, a version, the letters and the page's address", () => {
    expect(command(["--help"]).stdout).toContain("implicit-time infer");
    expect(command(["--version"]).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
    expect(command([], ".patterns\n").stdout).toMatch(/MMMM .* December[^]*unix-ms/);
    expect(readFileSync(new URL(command(["playground"]).stdout.trim()).pathname, "utf8")).toMatch(
      /^<!doctype html>/,
    );
  });

  test("takes a long pipe in a small heap, leaves no file, and ends quietly when the reader has enough", () => {
    const spool = mkdtempSync(join(folder, "spool-"));
    const env = { TMPDIR: spool, NODE_OPTIONS: "--max-old-space-size=32" };
    const lines = `yes "25. März 2024" | head -n 1000000 | "${bin}" read --locale de`;
    expect(run("sh", ["-c", `${lines} | uniq -c`], { env }).output).toBe("1000000 2024-03-25");
    expect(run("sh", ["-c", `${lines} | head -n 1`], { env }).output).toBe("2024-03-25");
    expect(readdirSync(spool)).toEqual([]);
  });
});

describe.each([
  ["nodenext", "nodenext", "mts"],
  ["nodenext", "nodenext", "cts"],
  ["bundler", "esnext", "ts"],
])("a consumer's types under %s, as %s in .%s", (resolution, module, extension) => {
  function check(code: string, lib = "es2022", ...more: string[]) {
    writeFileSync(join(folder, `app.${extension}`), code);
    const flags = [
      "--noEmit",
      "--strict",
      "--lib",
      lib,
      "--module",
      module,
      "--moduleResolution",
      resolution,
    ];
    return run(tool("tsc"), [...flags, ...more, `app.${extension}`]).output;
  }

  test("know the methods after the bare import, with no Temporal types", () => {
    expect(
      check(
        `import "implicit-time"; const hour: number = "x".toDateTime("HH").plusDays(1).plusHours(1).hour;`,
      ),
    ).toBe("");
    expect(check(`import "implicit-time"; "x".toLocalDate("YYYY-MM-DD");`)).toContain("use dd");
  });

  test("do not know them with only the pure entry", () => {
    const output = check(
      `import { toLocalDate } from "implicit-time/pure"; toLocalDate("x").year; "x".toLocalDate();`,
    );
    expect(output).toMatch(/^[^\n]*Property 'toLocalDate' does not exist[^\n]*$/);
  });

  test("keep their types inside Vue's ref and reactive", () => {
    const code = `import * as it from "implicit-time";
      import { reactive, ref } from "vue";
      declare const all: {
        a: it.DateTime; b: it.LocalDate; c: it.LocalTime; d: it.LocalDateTime; e: it.Period;
        f: it.Duration; g: it.Interval; h: it.DateTimeZone; i: it.DateTimeFormatter;
        j: it.DateTimeFormatterBuilder; k: it.DateTimeFieldType; l: it.Option<it.LocalDate>;
      };
      const same: (typeof all)[] = [ref(all).value, reactive(all)];`;
    expect(check(code, "esnext,dom", "--skipLibCheck")).toBe("");
  });

  test("use Temporal's types where there are some", () => {
    const code = `import { DateTime, LocalDateTime, Period } from "implicit-time";
      const zoned: Temporal.ZonedDateTime = "x".toDateTime().toTemporal();
      DateTime.from(zoned); LocalDateTime.from(zoned); Period.from(Period.days(1).toTemporal(Temporal));`;
    expect(check(code, "esnext")).toBe("");
  });
});

test("publint and @arethetypeswrong/cli pass", () => {
  expect(run(tool("publint"), ["run", "--strict", tarball])).toMatchObject({ status: 0 });
  expect(
    run(tool("attw"), [tarball, "--exclude-entrypoints", "./dist/implicit-time.min.js"]),
  ).toMatchObject({ status: 0 });
});
