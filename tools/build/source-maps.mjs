import { readFileSync } from "node:fs";

/** Hands Rollup the map that `tsc` wrote for each module, so that its own lead to the TypeScript. */
export const sourceMaps = {
  name: "source-maps",
  load(id) {
    if (!/[\\/]build[\\/].*\.js$/.test(id) || id.includes("node_modules") || id.startsWith("\0"))
      return null;
    return { code: readFileSync(id, "utf8"), map: readFileSync(`${id}.map`, "utf8") };
  },
};
