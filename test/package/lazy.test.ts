// The build's wrappers can stand for a function and for nothing else.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

test.each([
  ["export function thing() {}", /^built/],
  ["export const thing = [1];", /exports thing, which is no function/],
  ["export class thing {}", /exports thing, which is no function/],
])("a lazily loaded module with %s", (code, outcome) => {
  const folder = mkdtempSync(join(tmpdir(), "implicit-time-"));
  const files = {
    main: 'export { thing } from "./lazy.js";',
    lazy: 'export { thing } from "./thing.js";',
    thing: code,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, `${name}.js`), text);
  const input = `import { rollup } from "rollup";
    import { lazyParts } from "./tools/build/lazy.mjs";
    await rollup({ input: ${JSON.stringify(join(folder, "main.js"))}, plugins: [lazyParts] });
    console.log("built");`;
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
    cwd: join(__dirname, "../.."),
    input,
    encoding: "utf8",
  });
  rmSync(folder, { recursive: true });
  expect(stdout + stderr).toMatch(outcome);
});
