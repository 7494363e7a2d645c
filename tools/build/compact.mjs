// Makes the code that goes into bundles shorter, in ways that an app's minifier leaves alone.
import { walk } from "estree-walker";
import MagicString from "magic-string";
import { minify } from "terser";

function namesIn(root) {
  const names = new Set();
  walk(root, { enter: ({ type, name }) => names.add(type === "ThisExpression" ? "this" : name) });
  return names;
}

/** One that is named as a class is, such as `Some`, may be called with `new`. */
function needsKeyword(node) {
  const names = namesIn(node);
  return (
    node.async ||
    node.generator ||
    names.has("this") ||
    names.has("arguments") ||
    /^[A-Z]/.test(node.id.name)
  );
}

/** Whether the statement may call something as the module loads. */
function runsAtOnce({ type, body }) {
  if (type === "ClassDeclaration") return body.body.some((member) => member.type === "StaticBlock");
  return !/^(Function|Import|Export)/.test(type);
}

/** Turns `function f() {…}` into `const f = () => {…}`, and `class C {…}` into `const C = class {…}`. */
function asConstants(code, program) {
  const statements = program.body.map((statement) => statement.declaration ?? statement);
  const declared = new Map(statements.map((node) => [node.id?.name, node]));
  const changed = new MagicString(code);
  // A constant cannot be used above its line, so what the lines so far may reach stays as it is.
  const reached = new Set();
  for (const node of statements) {
    if (runsAtOnce(node)) {
      const names = namesIn(node);
      for (const name of names) {
        reached.add(name);
        if (name && declared.has(name))
          namesIn(declared.get(name)).forEach((more) => names.add(more));
      }
    } else if (node.id && !reached.has(node.id.name)) {
      const isClass = node.type === "ClassDeclaration";
      if (!isClass && needsKeyword(node)) continue;
      changed.update(node.start, node.id.end, `const ${node.id.name} = ${isClass ? "class" : ""}`);
      changed.appendLeft(node.body.start, isClass ? "" : "=> ").appendLeft(node.end, ";");
    }
  }
  return changed.toString();
}

export const compact = {
  name: "compact",
  async transform(code) {
    const minified = await minify(asConstants(code, this.parse(code)), {
      module: true,
      mangle: false,
      // Functions that are folded into their callers compress worse, and are made anew on each call.
      compress: { ecma: 2020, passes: 3, reduce_funcs: false, inline: 1 },
      format: { beautify: true },
    });
    return minified.code;
  },
};
