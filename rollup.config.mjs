// `tsc` has compiled src/ into build/. This lays that out in dist/:
//
//   core.cjs              the one copy that Node loads, whether it is required or imported
//   {pure,index}.[cm]js   thin entries over it
//   esm/                  real ES modules, for bundlers and browsers
//   *.d.cts, *.d.mts      the types, likewise one copy
//   implicit-time.min.js  for a <script> tag
//   playground.html       the page, with its script and styles inside
//   cli.cjs, repl.cjs     the command, with its own copy of the engine, whose insides it uses
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import terser from "@rollup/plugin-terser";
import { dts } from "rollup-plugin-dts";

const ENTRIES = ["pure", "index"];

/** The values refer to one another, but only from inside methods. Their base classes must not. */
function onwarn(warning) {
  const values = /[\\/]values[\\/](date-time|duration|interval|local-[\w-]+|period)\./;
  const isAmongValues = warning.ids?.every((id) => values.test(id));
  if (warning.code !== "CIRCULAR_DEPENDENCY" || !isAmongValues) throw new Error(warning.message);
}

/** Adds the files that only point at the CommonJS copy. */
const wrappers = {
  name: "wrappers",
  generateBundle(_, bundle) {
    const emit = (fileName, source) => this.emitFile({ type: "asset", fileName, source });
    const names = bundle["core.cjs"].exports;
    // Node scans an imported CommonJS file for its exports, which for the core would take 25 ms.
    const copies = names.map((name) => `exports.${name} = core.${name};\n`).join("");
    emit("pure.cjs", `"use strict";\nconst core = require("./core.cjs");\n${copies}`);
    for (const entry of ENTRIES) {
      emit(`${entry}.mjs`, `export { ${names.join(", ")} } from "./${entry}.cjs";\n`);
      emit(`${entry}.d.mts`, `export * from "./${entry}.cjs";\n`);
    }
    const strings = readFileSync("types/global.d.ts", "utf8").replace("../src/pure", "./pure.cjs");
    emit("index.d.cts", `export * from "./pure.cjs";\n${strings}`);
  },
};

/** With no comments and only ASCII it loads faster. Names and lines stay, for stack traces. */
const plain = terser({
  compress: false,
  mangle: false,
  format: { ascii_only: true, beautify: true, indent_level: 0, comments: false },
});

/** Puts the script and the styles into the page, under a policy that allows only those two. */
const page = {
  name: "page",
  generateBundle(_, bundle) {
    const source = (name) =>
      readFileSync(`src/playground/${name}`, "utf8").replaceAll("\r\n", "\n");
    const [script, style] = [bundle["playground.js"].code, source("style.css")];
    const hash = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
    const parts = {
      "%POLICY%": `default-src 'none'; img-src data:; script-src ${hash(script)}; style-src ${hash(style)}`,
      "<style></style>": `<style>${style}</style>`,
      "<script></script>": `<script>${script}</script>`,
    };
    const html = source("index.html").replace(
      new RegExp(Object.keys(parts).join("|"), "g"),
      (slot) => parts[slot],
    );
    delete bundle["playground.js"];
    this.emitFile({ type: "asset", fileName: "playground.html", source: html });
  },
};

/** A CommonJS entry that loads the entry below it and does not bundle it. */
function above(entry, below, output) {
  return {
    input: `build/${entry}.js`,
    external: (id) => id.startsWith("node:") || id === `./${below}`,
    makeAbsoluteExternalsRelative: false,
    output: {
      file: `dist/${entry}.cjs`,
      format: "cjs",
      paths: { [`./${below}`]: `./${below}.cjs` },
      ...output,
    },
  };
}

export default [
  {
    input: "build/pure.js",
    output: { file: "dist/core.cjs", format: "cjs", plugins: [plain, wrappers] },
  },
  above("index", "pure", { externalLiveBindings: false }),
  above("repl", "index"),
  {
    input: "build/cli/main.js",
    external: (id) => id.startsWith("node:") || id === "../repl",
    makeAbsoluteExternalsRelative: false,
    output: {
      file: "dist/cli.cjs",
      format: "cjs",
      banner: "#!/usr/bin/env node",
      paths: { "../repl": "./repl.cjs" },
      dynamicImportInCjs: false,
    },
  },
  {
    input: ENTRIES.map((entry) => `build/${entry}.js`),
    output: { dir: "dist/esm", preserveModules: true, entryFileNames: "[name].mjs" },
  },
  {
    input: "build/index.js",
    output: {
      file: "dist/implicit-time.min.js",
      format: "iife",
      name: "ImplicitTime",
      plugins: [terser()],
    },
  },
  {
    input: "build/playground/main.js",
    output: { file: "dist/playground.js", format: "iife", plugins: [terser(), page] },
  },
  { input: "build/pure.d.ts", plugins: [dts()], output: { file: "dist/pure.d.cts" } },
].map((config) => ({ ...config, onwarn }));
