// V8 looks up each `\p{…}` of a literal as it loads a file, which takes milliseconds, and that of
// `new RegExp` only when it runs. So Node's copy gets the second.
import { walk } from "estree-walker";
import MagicString from "magic-string";

export const lateRegExps = {
  name: "late-regexps",
  renderChunk(code) {
    const changed = new MagicString(code);
    walk(this.parse(code), {
      enter({ regex, start, end }) {
        if (!/\\p\{/i.test(regex?.pattern)) return;
        changed.update(
          start,
          end,
          `new RegExp(${JSON.stringify(regex.pattern)}, "${regex.flags}")`,
        );
      },
    });
    return { code: changed.toString(), map: changed.generateMap({ hires: "boundary" }) };
  },
};
