// In Node, the code of a part is loaded when it is first used. A module named `lazy.ts` is the door to
// such code. Whoever imports it gets wrappers, which load it when one of them is called. So it can
// export only functions, and the build fails on anything else.

import { basename, dirname } from "node:path";

const WRAPPERS = "\0wrappers:";

const isDoor = (id) => basename(id) === "lazy.js";

/** Whether importing an entry runs the module. The wrappers import nothing, so they end the trail. */
function isEager(id, getModuleInfo, seen = new Set()) {
  if (seen.has(id)) return false;
  seen.add(id);
  const { isEntry, importers } = getModuleInfo(id);
  return isEntry
    ? !isDoor(id)
    : importers.some((importer) => isEager(importer, getModuleInfo, seen));
}

/** The file in dist/node/ that a module belongs to: that of its part, if it can wait. */
export function chunkOf(id, { getModuleInfo }) {
  if (getModuleInfo(id).isEntry) return undefined;
  const part = /[\\/]build[\\/](?:parts|core(?=[\\/]dialects))[\\/](\w+)/.exec(id)?.[1];
  return part && !isEager(id, getModuleInfo) ? part : "engine";
}

/** Whether the module's export is declared with `function`, there or where it comes from. */
async function isFunction(context, id, name) {
  const { ast } = await context.load({ id });
  for (const { type, declaration, specifiers, source } of ast.body) {
    if (type !== "ExportNamedDeclaration") continue;
    if (declaration?.id?.name === name) return declaration.type === "FunctionDeclaration";
    const passed = source && specifiers.find(({ exported }) => exported.name === name);
    if (passed)
      return isFunction(context, (await context.resolve(source.value, id)).id, passed.local.name);
  }
  return false;
}

export const lazyParts = {
  name: "lazy-parts",
  async resolveId(source, importer) {
    const id = importer && (await this.resolve(source, importer)).id;
    return id && isDoor(id) ? WRAPPERS + id : null;
  },
  async load(given) {
    if (!given.startsWith(WRAPPERS)) return null;
    const id = given.slice(WRAPPERS.length);
    const fileName = `node/lazy-${basename(dirname(id))}.cjs`;
    this.emitFile({ type: "chunk", id, fileName, preserveSignature: "strict" });
    const { exports } = await this.load({ id });
    for (const name of exports) {
      if (!(await isFunction(this, id, name)))
        this.error(
          `${id} exports ${name}, which is no function declaration and cannot be loaded lazily`,
        );
    }
    const wrappers = exports.map(
      (name) =>
        `export function ${name}(...args) { return (loaded ??= require("../${fileName}")).${name}(...args); }`,
    );
    return ["let loaded;", ...wrappers].join("\n");
  },
};
