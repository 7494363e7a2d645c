// A rule of the guesser is a declaration whose comment starts with "Reads" or "Refuses". Each is
// switched off in turn, and some case in cases/default/rules.tsv has to miss it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import ts from "typescript";
import type * as Library from "../../../src/entries";
import { recordedCases, wrongAnswers } from "../../support/recorded";

const CASES = recordedCases("default/rules.tsv");
const rules: string[] = [];

/** Switched off, a form matches nothing, and a function returns nothing or an empty list. */
function withSwitches(path: string) {
  const source = readFileSync(path, "utf8");
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  const pieces = file.statements.map((statement) => {
    const text = statement.getFullText();
    if (!/^\s*\/\*\*[\s*]*(Reads|Refuses) /.test(text)) return text;
    const { name } = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations[0]
      : (statement as ts.FunctionDeclaration);
    const rule = `${path.split(/[\\/]/).at(-1)}: ${name!.getText()}`;
    rules.push(rule);
    const isOff = `switchedOff === ${JSON.stringify(rule)}`;
    const [at, added] = ts.isVariableStatement(statement)
      ? [statement.declarationList.declarations[0].initializer!.getStart(), `${isOff} ? /(?!)/d : `]
      : [
          (statement as ts.FunctionDeclaration).body!.getStart() + 1,
          `if (${isOff}) return ${/\): \w+\[\] \{/.test(text) ? "[]" : ""};`,
        ];
    return source.slice(statement.pos, at) + added + source.slice(at, statement.end);
  });
  return pieces.join("");
}

const switches: Plugin = {
  name: "switches",
  setup: (bundler) =>
    bundler.onLoad({ filter: /auto.rules.*\.ts$/ }, ({ path }) => ({
      contents: withSwitches(path),
      loader: "ts",
    })),
};

test("every rule has a case that fails without it", async () => {
  const { outputFiles } = await build({
    entryPoints: [join(__dirname, "../../../src/entries/index.ts")],
    bundle: true,
    format: "iife",
    globalName: "library",
    write: false,
    plugins: [switches],
  });
  const load = new Function("switchedOff", `${outputFiles[0].text}; return library;`);
  const names = Object.keys(load());
  const calls = CASES.map(({ call }) => new Function(...names, `return ${call}`));
  const failsWithout = (rule?: string) => {
    const library: typeof Library = load(rule);
    const scope = Object.values(library);
    return CASES.some(
      (one, index) => wrongAnswers(library, [one], [() => calls[index](...scope)]).length > 0,
    );
  };
  expect(failsWithout()).toBe(false);
  expect(rules.length).toBeGreaterThan(100);
  expect(rules.filter((rule) => !failsWithout(rule))).toEqual([]);
}, 600_000);
