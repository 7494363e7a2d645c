// The guesser's rules are written in words, as `inTurn(PAIR, ":", PAIR)`. This works out ahead of
// time what those come to, here /00:00/, so that an app neither carries the words nor runs them.
import { createContext, runInContext } from "node:vm";
import { buildSync } from "esbuild";
import { walk } from "estree-walker";
import MagicString from "magic-string";

/** The words and the classes of tokens, as `tsc` has compiled them. */
function vocabulary() {
  const contents = 'export * from "./forms"; export * from "./classes";';
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: "build/guess/rules" },
    bundle: true,
    write: false,
    globalName: "words",
  });
  return { ...runInContext(`${outputFiles[0].text}; words`, createContext()) };
}

function codeOf(value) {
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}

let words;

export const foldForms = {
  name: "fold-forms",
  transform(code, id) {
    if (!/[\\/]guess[\\/]rules[\\/](?!forms)/.test(id)) return null;
    const known = createContext({ ...(words ??= vocabulary()) });
    const folded = new MagicString(code);

    /** A string or an expression, unless the node needs something that is known only at run time. */
    const valueOf = ({ start, end }) => {
      try {
        const value = runInContext(`(${code.slice(start, end)})`, known);
        return typeof value === "string" || value?.source ? value : undefined;
      } catch {
        return undefined;
      }
    };

    walk(this.parse(code), {
      enter(node, parent, key) {
        if (/^(id|specifiers)$/.test(key)) return this.skip();
        const isConstant = key === "init" && /^[A-Z_]+$/.test(parent.id.name) && !node.regex;
        const callee = node.callee?.name;
        const isForm =
          Object.hasOwn(words, callee) || callee === "RegExp" || /^[A-Z_]+$/.test(node.name);
        const value = isConstant || isForm ? valueOf(node) : undefined;
        if (value === undefined) return;
        if (isConstant) known[parent.id.name] = value;
        folded.update(node.start, node.end, codeOf(value));
        this.skip();
      },
    });
    return folded.toString();
  },
};
