// The examples in the manual. A statement's result stands after it as `// →`.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

export const read = (path: string) =>
  readFileSync(join(__dirname, "../..", path), "utf8").replaceAll("\r\n", "\n");

function blocksOf(page: string) {
  return [...read(page).matchAll(/^```(js|ts)\n(.*?)^```/gms)].map(([, language, code], index) => ({
    page,
    index,
    language,
    code,
  }));
}

export const PAGES = [
  "README.md",
  ...readdirSync(join(__dirname, "../../docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const BLOCKS = PAGES.flatMap(blocksOf);

/** Whether the example is to run alone on the built package: see test/package/examples.test.ts. */
export const isProgram = ({ page, code }: (typeof BLOCKS)[number]) =>
  /recipes|getting-started|imports/.test(page) || code.includes("implicit-time/pure");

/** The results that a block shows, and its code with each such expression passed through `wrap`. */
export function withResults(code: string, wrap: (expression: string) => string) {
  const wanted: string[] = [];
  const { statements } = ts.createSourceFile("block.ts", code, ts.ScriptTarget.Latest, true);
  const rewritten = statements.map((statement) => {
    const result = /^\s*\/\/ → (.*(?:\n\/\/ {3}.*)*)/.exec(code.slice(statement.end))?.[1];
    if (result === undefined || !ts.isExpressionStatement(statement)) return statement.getText();
    wanted.push(result.replaceAll("\n//   ", "\n"));
    return wrap(statement.expression.getText());
  });
  return { wanted, source: rewritten.join("\n") };
}
