// Runs the examples in the README, the manual and the String methods' descriptions.
import { inspect } from "node:util";

import ts from "typescript";
import * as library from "../src/entries";
import { rulesOfMode } from "../src/core/engine/settings/rules";
import { typeErrors } from "./support/compiler";
import { evaluate } from "./support/evaluate";
import { BLOCKS, isProgram, read, withResults } from "./support/examples";

const SNIPPETS = BLOCKS.filter((block) => !isProgram(block));

function shown(example: () => unknown) {
  try {
    const value = example();
    return typeof value === "string" && !value.includes('"') ? `"${value}"` : inspect(value);
  } catch (error) {
    return String(error);
  }
}

/** Runs a block, and pairs what each statement gave with the result shown after it as `// →`. */
function resultsOf(code: string) {
  const { wanted, source } = withResults(code, (expression) => `record(() => (${expression}));`);
  const got: string[] = [];
  evaluate(
    `{${ts.transpile(source, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 })}}`,
    {
      exports: {},
      require: (name: string) =>
        name === "implicit-time"
          ? library
          : jest.requireActual(name.replace("implicit-time/", "../src/entries/")),
      record: (example: () => unknown) => got.push(shown(example)),
    },
  );
  // A result that ends in an ellipsis is cut short.
  return {
    wanted,
    got: got.map((text, n) =>
      wanted[n].endsWith("…") ? `${text.slice(0, wanted[n].length - 1)}…` : text,
    ),
  };
}

function checkBlock({ language, code }: (typeof BLOCKS)[number]) {
  const { got, wanted } = resultsOf(code);
  expect(got).toEqual(wanted);
  expect(got).toHaveLength(Math.max(1, code.split("→").length - 1));
  if (language === "ts") expect([...typeErrors(code)]).toEqual([]);
}

const addsParts = ({ page }: { page: string }) => page === "docs/counting.md";

test.each(SNIPPETS.filter((block) => !addsParts(block)))("$page, example $index", (block) =>
  checkBlock(block),
);

/** The rows of a page's tables that have so many cells and code in the given one. */
function rows(page: string, width: number, codeCell: number) {
  const all = read(page)
    .split("\n")
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  return all
    .filter((cells) => cells.length === width && cells[codeCell].startsWith("`"))
    .map((cells) => cells.map((cell) => cell.replaceAll("`", "")));
}

test.each(rows("docs/modes.md", 6, 1))("docs/modes.md: %s", (...[, call, ...wanted]) => {
  const got = (["joda", "smart", "strict"] as const).map((mode) => {
    library.configure({ mode });
    const result = library.Try(() => String(evaluate(`return ${call}`)));
    return result.isFailure && result.error instanceof library.IllegalArgumentError
      ? "-"
      : result.get();
  });
  expect(got).toEqual(wanted.slice(0, 3));
});

test("docs/modes.md names every rule", () => {
  const named = new Set(rows("docs/modes.md", 6, 1).map((cells) => cells[5]));
  expect(named).toEqual(new Set(Object.keys(rulesOfMode("smart"))));
});

test.each(rows("docs/patterns.md", 3, 0))("docs/patterns.md: %s", (letters, _field, text) => {
  expect("2023-12-05T16:07:08.090[America/New_York]".toDateTime().toString(letters)).toBe(text);
});

test.each(rows("docs/formats.md", 3, 0))("docs/formats.md: %s", (name, text) => {
  const value = "2023-12-05T16:07:08.090[America/New_York]".toDateTime();
  expect(value.toString(JSON.parse(name))).toBe(text);
});

test("docs/errors.md lists every code", () => {
  const codes = [...read("src/core/errors.ts").matchAll(/^ {2}\| "(.*)"/gm)].map(
    ([, code]) => code,
  );
  expect(rows("docs/errors.md", 2, 0).map(([code]) => code)).toEqual(codes);
});

test.each([
  ["types/core.d.ts", 11],
  ["types/amounts.d.ts", 8],
  ["src/core/strings/functions.ts", 11],
  ["src/parts/amounts/strings.ts", 8],
])("the examples in %s", (file, count) => {
  const examples = [...read(file).matchAll(/@example (.*) \/\/ (.*)/g)];
  expect(examples).toHaveLength(count);
  expect(examples.map(([, call]) => String(evaluate(`return ${call}`)))).toEqual(
    examples.map(([, , result]) => result),
  );
});

// Last, since a part that is imported stays.
test.each(SNIPPETS.filter(addsParts))("$page, example $index", (block) => checkBlock(block));
