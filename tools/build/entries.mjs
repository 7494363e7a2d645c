// The entries of the package, and the files that only point at the one CommonJS copy.
import { readFileSync } from "node:fs";

const PARTS = ["auto", "formats", "amounts", "mends"];

/** For each entry: its source, the parts that it adds, and the files in types/ of its String methods. */
export const ENTRIES = {
  index: { source: "entries/index", parts: PARTS, strings: ["core", "amounts", "partial"] },
  pure: { source: "entries/pure", parts: PARTS, strings: [] },
  core: { source: "entries/core", parts: [], strings: ["core"] },
  auto: { source: "entries/auto", parts: ["auto"], strings: ["core"] },
  formats: { source: "entries/formats", parts: ["formats"], strings: ["core"] },
  amounts: { source: "entries/amounts", parts: ["amounts"], strings: ["core", "amounts"] },
  find: { source: "entries/find", parts: ["auto"], strings: ["core", "find"] },
  relative: { source: "entries/relative", parts: ["relative"], strings: [] },
  calendars: { source: "entries/calendars", parts: ["calendars"], strings: [] },
  mends: { source: "entries/mends", parts: ["mends"], strings: ["core"] },
};

export function inputsOf(extension) {
  const entries = Object.entries(ENTRIES);
  return Object.fromEntries(
    entries.map(([name, { source }]) => [name, `build/${source}${extension}`]),
  );
}

/** Adds the ES modules through which Node imports the CommonJS copy. */
export const importWrappers = {
  name: "import-wrappers",
  generateBundle(_, bundle) {
    for (const name of Object.keys(ENTRIES)) {
      const source = `export { ${bundle[`${name}.cjs`].exports.join(", ")} } from "./${name}.cjs";\n`;
      this.emitFile({ type: "asset", fileName: `${name}.mjs`, source });
    }
  },
};

/** Tells the compiler which parts and String methods each entry brings. */
export const globalTypes = {
  name: "global-types",
  generateBundle(_, bundle) {
    const emit = (fileName, source) => this.emitFile({ type: "asset", fileName, source });
    for (const [name, { parts, strings }] of Object.entries(ENTRIES)) {
      const members = parts.map((part) => `${part}: true;`).join(" ");
      const lines = [
        ...strings.map((file) => `import "./types/${file}.cjs";`),
        bundle[`${name}.d.cts`].code,
        `declare global { interface ImplicitTimeParts { ${members} } }`,
        "export {};\n",
      ];
      bundle[`${name}.d.cts`].code = lines.join("\n");
      emit(`${name}.d.mts`, `export * from "./${name}.cjs";\n`);
    }
    for (const file of new Set(Object.values(ENTRIES).flatMap(({ strings }) => strings))) {
      const source = readFileSync(`types/${file}.d.ts`, "utf8");
      emit(`types/${file}.d.cts`, source.replace("../src/entries/pure", "./api.cjs"));
    }
  },
};
