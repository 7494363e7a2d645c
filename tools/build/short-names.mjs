// An app's minifier shortens variables, but it cannot know which members are ours alone. This gives
// those short names in the builds that go into bundles. Node's copy keeps them, for stack traces.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { transform } from "esbuild";
import ts from "typescript";

function nodesIn(folder, test) {
  const nodes = [];
  const visit = (node) => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  for (const name of readdirSync(folder, { recursive: true }).sort()) {
    if (!test.test(name.replaceAll("\\", "/"))) continue;
    const text = readFileSync(join(folder, name), "utf8");
    visit(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true));
  }
  return nodes;
}

const isMember = (node) => ts.isClassElement(node) || ts.isTypeElement(node);
const namesOf = (nodes) => nodes.filter(isMember).flatMap(({ name }) => name?.text ?? []);

/** The keys of a table such as `{ de: …, id: … }` are looked up by strings that come from outside. */
function keysOfTable(node) {
  const isTable =
    ts.isVariableDeclaration(node) && /Record<string/.test(node.type?.getText() ?? "");
  return (isTable && node.initializer?.properties?.flatMap(({ name }) => name?.text ?? [])) || [];
}

/** A message or a type of JavaScript's has these words too, but no key that is worked out, and no user. */
const BY_CHANCE =
  `clash count digits field fraction literal maxDigits maxFields minDigits minFields nameAt
  offset order pivot sentence separators settings span target unit works`.split(/\s+/);

/** The members that the source declares, but for those that users, JavaScript or a string may name. */
function privateMembers() {
  const source = nodesIn("src", /^(?!cli|playground|toolkit|repl).*\.ts$/);
  const library = dirname(createRequire(import.meta.url).resolve("typescript"));
  const known = new Set([
    // An option of Node's `inspect`.
    "depth",
    // What `Intl.Locale` has, and the compiler's library lacks.
    ...["weekInfo", "getWeekInfo", "minimalDays"],
    ...namesOf(nodesIn("dist/types", /\.d\.cts$/)),
    ...namesOf(nodesIn(library, /^lib\.es(5|20(1\d|2[0-2]))\..*d\.ts$/)),
    ...source.filter(ts.isStringLiteral).map(({ text }) => text),
    ...source.flatMap(keysOfTable),
  ]);
  for (const name of BY_CHANCE) known.delete(name);
  const uses = new Map(namesOf(source).map((name) => [name, 0]));
  for (const { text } of source.filter(ts.isIdentifier)) {
    if (uses.has(text)) uses.set(text, uses.get(text) + 1);
  }
  return [...uses.keys()]
    .filter((name) => !known.has(name))
    .sort((a, b) => uses.get(b) - uses.get(a));
}

const LETTERS = [..."etnrisoalcudhfpmgybvwkxzjqETNRISOALCUDHFPMGYBVWKXZJQ_$"];
/** Members of ours or of JavaScript's that are as short already. */
const TAKEN = /^(at|id|is|of|on|to)$/;
const SHORT = ["", ...LETTERS]
  .flatMap((first) => LETTERS.map((letter) => first + letter))
  .filter((name) => !TAKEN.test(name));

let names;

/** The published types have to be built first. */
export const shortNames = {
  name: "short-names",
  async transform(code) {
    names ??= Object.fromEntries(privateMembers().map((name, index) => [name, SHORT[index]]));
    const mangleProps = new RegExp(`^(${Object.keys(names).join("|")})$`);
    return (
      await transform(code, {
        mangleProps,
        mangleQuoted: true,
        mangleCache: names,
        charset: "utf8",
      })
    ).code;
  },
};
