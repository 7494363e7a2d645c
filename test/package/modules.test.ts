// Node's copy and the ES modules get the recorded cases as the source does.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as library from "../../src/entries";
import { PART_FILES, RECORDED_FILES, recordedCases, wrongAnswers } from "../support/recorded";

describe.each(["dist", "dist/esm"])("%s", (folder) => {
  const urlOf = (entry: string) =>
    JSON.stringify(pathToFileURL(join(__dirname, `../../${folder}/${entry}.mjs`)));

  test.each([
    ["the main entry", RECORDED_FILES, []],
    ["the other parts", PART_FILES, ["relative", "calendars"]],
  ])("the recorded cases, with %s", (_, files, parts) => {
    const cases = files.flatMap(recordedCases);
    const input = `
    import * as library from ${urlOf("index")};
    ${parts.map((part) => `import ${urlOf(part)};`).join("\n")}
    const { ${Object.keys(library).join(", ")} } = library;
    const calls = [${cases.map(({ call }) => `() => ${call}`).join(",\n")}];
    console.log(JSON.stringify((${String(wrongAnswers)})(library, ${JSON.stringify(cases)}, calls)));`;
    const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
      input,
      encoding: "utf8",
    });
    expect(stderr + stdout).toBe("[]\n");
  });

  test("has a stack trace that leads to the TypeScript", () => {
    const input = `import ${urlOf("index")}; "31 Feb 2023".toLocalDate("auto");`;
    const { stderr } = spawnSync(
      process.execPath,
      ["--enable-source-maps", "--input-type=module"],
      { input, encoding: "utf8" },
    );
    expect(stderr).toMatch(/at readOrThrow \(.*src.core.values.reading\.ts:\d+/);
  });
});
