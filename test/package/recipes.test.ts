// Runs each recipe in a process of its own, on the built package, in a zone west of Greenwich.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { blocksOf, withResults } from "../support/examples";

const PRELUDE = `import { inspect } from "node:util";
  (await import("implicit-time")).configure({ now: () => Date.UTC(2026, 5, 15, 12) });
  const show = (value) => console.log(typeof value === "string" && !value.includes('"') ? JSON.stringify(value) : inspect(value, { breakLength: Infinity }));`;

test.each(blocksOf("docs/recipes.md"))("recipe $index", ({ code }) => {
  const { wanted, source } = withResults(code, (expression) => `show(${expression});`);
  const output = execFileSync(process.execPath, ["--input-type=module", "-e", PRELUDE + source], {
    cwd: join(__dirname, "../.."),
    env: { ...process.env, TZ: "America/New_York" },
    encoding: "utf8",
  });
  expect(output.trim().split("\n")).toEqual(wanted);
});
