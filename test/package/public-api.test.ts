// The snapshot is the listing of the public API. What is in it has been released, so a change may
// only add to it. Accept one with `npm run test:package -- -u`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

test.each(["index.d.cts", "pure.d.cts"])("the declarations in %s", (name) => {
  const source = readFileSync(join(__dirname, "../../dist", name), "utf8");
  const file = ts.createSourceFile(name, source, ts.ScriptTarget.Latest);
  expect(
    ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed }).printFile(file),
  ).toMatchSnapshot();
});
