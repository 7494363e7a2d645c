// The manual's examples that are whole programs. Each is checked by the strict compiler, and runs in a
// process of its own on the built package, so that it has only what it imports.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { BLOCKS, isProgram, withResults } from "../support/examples";

const ROOT = join(__dirname, "../..");
const PROGRAMS = BLOCKS.filter(isProgram);
const PRELUDE = `import { inspect } from "node:util";
  (await import("implicit-time/pure")).configure({ now: () => Date.UTC(2026, 5, 15, 12) });
  const show = (value) => console.log(typeof value === "string" && !value.includes('"') ? JSON.stringify(value) : inspect(value, { breakLength: Infinity }));`;

test.each(PROGRAMS)("$page, example $index", ({ page, code }) => {
  const { wanted, source } = withResults(code, (expression) => `show(${expression});`);
  const program = ts.transpile(source, {
    module: ts.ModuleKind.ESNext,
    target: ts.ScriptTarget.ES2022,
  });
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", PRELUDE + program], {
    cwd: ROOT,
    // A recipe has to work in any zone, and mistakes show west of Greenwich.
    env: { ...process.env, TZ: page === "docs/recipes.md" ? "America/New_York" : "UTC" },
    encoding: "utf8",
  });
  expect(output.trim().split("\n")).toEqual(wanted);
});

test.each(PROGRAMS)("$page, example $index, has no type errors", ({ code }) => {
  // Inside the package, its own name and the packages that the recipes use can be resolved.
  const folder = mkdtempSync(join(ROOT, "build/example-"));
  writeFileSync(join(folder, "example.mts"), code);
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node";
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  const { status, stdout } = spawnSync(
    process.execPath,
    [tsc, ...flags.split(" "), "example.mts"],
    { cwd: folder, encoding: "utf8" },
  );
  rmSync(folder, { recursive: true });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
});
