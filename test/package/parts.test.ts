// The core and its parts, on the built package: in Node, in bundles, and to the compiler.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const ROOT = join(__dirname, "../..");
const folder = mkdtempSync(join(tmpdir(), "implicit-time-"));
const tool = (name: string) => join(ROOT, "node_modules/.bin", name);

function run(command: string, args: string[], TZ = "UTC") {
  const env = { ...process.env, TZ };
  const { stdout, stderr } = spawnSync(command, args, { cwd: folder, encoding: "utf8", env });
  return (stdout + stderr).trim();
}

const node = (...args: string[]) => run(process.execPath, args);

function inCore(call: string, ...parts: string[]) {
  const loads = parts.map((part) => `require("implicit-time/${part}");`).join("");
  return node(
    "-p",
    `const { Try } = require("implicit-time/core"); ${loads} String(Try(() => ${call}))`,
  );
}

beforeAll(() => {
  const installed = join(folder, "node_modules/implicit-time");
  mkdirSync(installed, { recursive: true });
  for (const name of ["dist", "package.json"])
    cpSync(join(ROOT, name), join(installed, name), { recursive: true });
  cpSync(join(__dirname, "apps"), folder, { recursive: true });
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

const APPS = {
  core: "2023-12-25",
  auto: "2023-12-25",
  formats: "2023-12-25",
  amounts: "2023-12-25",
  find: "2023-12-25",
  counting: "2024-04-06",
  dialects: "2024-12-30",
  mends: "If the month comes first, use MM/dd/yyyy.",
};

describe.each(Object.entries(APPS))("an app with %s", (app, output) => {
  test("runs in Node", () => expect(node(`${app}.mjs`)).toBe(output));

  test.each([
    ["esbuild", [`${app}.mjs`, "--bundle", "--minify", "--outfile=esbuild/main.js"]],
    ["webpack", ["--mode=production", `--entry=./${app}.mjs`, "--output-path=webpack"]],
    ["vite", ["build"]],
  ])("runs as a production bundle by %s", (bundler, args) => {
    const rollupOptions = { input: `${app}.mjs`, output: { entryFileNames: "main.js" } };
    const config = JSON.stringify({ build: { outDir: "vite", rollupOptions } });
    writeFileSync(join(folder, "vite.config.mjs"), `export default ${config}`);
    rmSync(join(folder, bundler), { recursive: true, force: true });
    run(tool(bundler), args);
    expect(node(`${bundler}/main.js`).slice(0, 500)).toBe(output);
  });
});

test.each([
  [`"25 Dec 2023".toLocalDate("auto")`, "auto"],
  [`"25 Dec 2023".toLocalDateOption("auto")`, "auto"],
  [`"45285".toLocalDateOption(["dd.MM.yyyy", "excel"])`, "formats"],
  [`"2023".toDateTime().toString("http")`, "formats"],
  [`"2023".toLocalDate().toInterval()`, "amounts"],
  [`"3 days ago".toLocalDate("relative")`, "relative"],
  [`"2567".toLocalDate("yyyy", { calendar: "buddhist" })`, "calendars"],
])("%s names the import that it needs, and works with that", (call, part) => {
  expect(inCore(call)).toMatch(
    new RegExp(`^Failure\\(UnsupportedOperationError: .* needs import "implicit-time/${part}"`),
  );
  expect(inCore(call, part)).toMatch(/^Success/);
});

test("the finder names the import that ranges need", () => {
  const call = `"Closed Dec 3-5, 2024.".findDates({ ranges: true })[0].value`;
  expect(inCore(call, "find")).toContain('The option ranges needs import "implicit-time/amounts"');
  expect(inCore(call, "find", "amounts")).toBe("Success(2024-12-03/2024-12-05)");
});

test("a method of the amounts names its import, and is then replaced", () => {
  expect(inCore(`"P1D".toPeriodOption()`)).toContain('needs import "implicit-time/amounts"');
  expect(inCore(`"P1D".toPeriodOption()`, "amounts")).toBe("Success(Some(P1D))");
  expect(
    node("-p", `require("implicit-time"); require("implicit-time/core"); "P1D".toPeriod()`),
  ).toBe("Period P1D");
});

test("an error has its reason and caret in the core, and each part adds advice", () => {
  const call = `"12/25/2023".toLocalDate("dd/MM/yyyy")`;
  expect(inCore(call)).toMatch(/month 25 is not in 1-12\n {2}12\/25\/2023\n {5}\^\)$/);
  expect(inCore(call, "mends")).toMatch(/use MM\/dd\/yyyy.\)$/);
  expect(inCore(call, "mends", "auto")).toMatch(/Or pass "auto".\)$/);
  expect(inCore(`"45285".toLocalDate("auto")`, "mends", "auto")).toMatch(/^Failure\(ParseError/);
});

test("all entries, imported and required, share their classes and configuration", () => {
  const code = `import { createRequire } from "node:module";
    import { configure, LocalDate } from "implicit-time/core";
    import { Period } from "implicit-time/amounts";
    const all = createRequire(process.cwd() + "/")("implicit-time");
    configure({ zone: "Asia/Tokyo" });
    console.log(all.LocalDate === LocalDate, all.Period === Period, all.toDateTime("1 May 2023", "auto").getZone().getID());`;
  expect(node("--input-type=module", "-e", code)).toBe("true true Asia/Tokyo");
});

test("Node loads a part when it is first used", () => {
  const loaded = `Object.keys(require.cache).flatMap((path) => /node.(\\w+).cjs/.exec(path)?.[1] ?? []).join()`;
  const code = `require("implicit-time"); "2023".toDateTime(); const before = ${loaded};
    "45285".toLocalDate("excel"); before + " " + ${loaded}`;
  expect(node("-p", code)).toBe("engine engine,formats");
});

test("what Node loads first holds no part's grammar", () => {
  const { sources } = JSON.parse(readFileSync(join(ROOT, "dist/node/engine.cjs.map"), "utf8"));
  expect(
    sources.flatMap((path: string) => /(?:parts|dialects)\/.*/.exec(path)?.[0] ?? []).sort(),
  ).toEqual([
    ...[
      "arguments",
      "date-interval",
      "duration",
      "interval",
      "part",
      "period-units",
      "period",
      "strings",
    ].map((name) => `parts/amounts/${name}.ts`),
    "parts/auto/columns/infer.ts",
    "parts/find/find-dates.ts",
    "parts/find/infer-timestamp.ts",
    ...["month-day", "partial-date", "strings", "targets", "year-month"].map(
      (name) => `parts/partial/${name}.ts`,
    ),
  ]);
});

test("esbuild has nothing to warn of", () => {
  expect(
    run(tool("esbuild"), ["find.mjs", "--bundle", "--log-level=warning", "--outfile=quiet.js"]),
  ).toBe("");
});

test("what Node loads first has no Unicode property to look up", () => {
  const code = readFileSync(join(ROOT, "dist/node/engine.cjs"), "utf8");
  expect(code.match(/(?<!\\)\\p\{\w+/gi)).toBe(null);
});

test("the host's zone needs no Intl until its id is asked for", () => {
  const code = `const { Intl } = globalThis; delete globalThis.Intl;
    const { DateTime, DateTimeZone } = require("implicit-time");
    const value = "2023-07-01T12:00".toDateTime(), text = String(value);
    globalThis.Intl = Intl;
    require("node:assert").deepStrictEqual(value, new DateTime(2023, 7, 1, 12, 0, "Europe/Berlin"));
    [text, value.getZone() === DateTimeZone.forID("Europe/Berlin"), value.withYear(1880)].join()`;
  expect(run(process.execPath, ["-p", code], "Europe/Berlin")).toBe(
    "2023-07-01T12:00:00.000+02:00,true,1880-07-01T12:00:00.000+00:53:28",
  );
});

test.each(["mts", "cts"])("to the compiler, a missing part is an error in .%s", (extension) => {
  const check = (...parts: string[]) => {
    const calls = [
      `"x".toLocalDate("auto");`,
      `"x".toDateTime(["iso", "http"]);`,
      `"x".toPeriod();`,
      `"x".toLocalDate().toInterval();`,
    ];
    const imports = parts.map((part) => `import "implicit-time/${part}";`);
    writeFileSync(join(folder, `app.${extension}`), [...imports, ...calls].join("\n"));
    const flags = ["--noEmit", "--strict", "--lib", "es2022", "--module", "nodenext"];
    return run(tool("tsc"), [...flags, `app.${extension}`]);
  };
  expect(check("core")).toMatch(
    /implicit-time\/auto[^]*implicit-time\/formats[^]*'toPeriod' does not exist[^]*implicit-time\/amounts/,
  );
  expect(check("core", "auto", "formats", "amounts")).toBe("");
});
