// The snapshot is the listing of the public API. What is in it has been released, so a change may
// only add to it. Accept one with `npm run test:package -- -u`.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

const DIST = join(__dirname, "../../dist");
const FILES = (readdirSync(DIST, { recursive: true }) as string[])
  .filter((name) => name.endsWith(".d.cts"))
  .map((name) => name.replaceAll("\\", "/"));

test.each(FILES.sort())("the declarations in %s", (name) => {
  const source = readFileSync(join(DIST, name), "utf8");
  const file = ts.createSourceFile(name, source, ts.ScriptTarget.Latest);
  expect(
    ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed }).printFile(file),
  ).toMatchSnapshot();
});
