// `tsc` has compiled src/ into build/. This lays that out in dist/:
//
//   <entry>.d.[cm]ts      the types of each entry, over one copy in types/
//   <entry>.[cm]js        each entry for Node, over one CommonJS copy in node/
//   esm/                  real ES modules, for bundlers and browsers
//   implicit-time.min.js  for a <script> tag
//   playground.html       the page, with its script and styles inside
//   cli.cjs, repl.cjs     the command, with its own copy of the engine, whose insides it uses
import { readFileSync } from "node:fs";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import terser from "@rollup/plugin-terser";
import { dts } from "rollup-plugin-dts";
import { compact } from "./tools/build/compact.mjs";
import { globalTypes, importWrappers, inputsOf } from "./tools/build/entries.mjs";
import { foldForms } from "./tools/build/forms.mjs";
import { lateRegExps } from "./tools/build/late-regexps.mjs";
import { chunkOf, lazyParts } from "./tools/build/lazy.mjs";
import { page } from "./tools/build/page.mjs";
import { shortNames } from "./tools/build/short-names.mjs";

/** The values refer to one another, but only from inside methods. Their base classes must not. */
function onwarn(warning) {
  // A part that only adds has no types of its own.
  if (warning.code === "EMPTY_BUNDLE") return;
  const values = /[\\/](values|amounts)[\\/](date-time|duration|interval|local-[\w-]+|period)\./;
  const isAmongValues = warning.ids?.every((id) => values.test(id));
  if (warning.code !== "CIRCULAR_DEPENDENCY" || !isAmongValues) throw new Error(warning.message);
}

/** Short and in ASCII it loads faster. The names of functions stay, and so do lines, for stack traces. */
const plain = terser({
  compress: false,
  mangle: { toplevel: false, keep_fnames: true, keep_classnames: true },
  toplevel: false,
  format: { ascii_only: true, semicolons: false, comments: false },
});

/** The command and the page hold Papa Parse, whose licence asks for its notice. */
const withPapa = () => [nodeResolve({ browser: true }), commonjs()];
const NOTICE = `/*! This file holds Papa Parse.\n\n${readFileSync("node_modules/papaparse/LICENSE", "utf8")}*/`;

const shared = { dir: "dist", hoistTransitiveImports: false, minifyInternalExports: false };

export default [
  {
    input: inputsOf(".d.ts"),
    plugins: [dts(), globalTypes],
    output: {
      ...shared,
      entryFileNames: "[name].d.cts",
      chunkFileNames: "types/[name].d.cts",
      manualChunks: (id, { getModuleInfo }) => (getModuleInfo(id).isEntry ? undefined : "api"),
    },
  },
  {
    input: inputsOf(".js"),
    plugins: [lazyParts, foldForms],
    output: {
      ...shared,
      format: "cjs",
      entryFileNames: "[name].cjs",
      chunkFileNames: "node/[name].cjs",
      manualChunks: chunkOf,
      // V8 inlines a call into another file only if that file is held in a constant.
      generatedCode: { constBindings: true },
      plugins: [lateRegExps, plain, importWrappers],
    },
  },
  {
    input: "build/repl.js",
    external: (id) => id !== "build/repl.js" && !id.includes("toolkit"),
    makeAbsoluteExternalsRelative: false,
    output: {
      file: "dist/repl.cjs",
      format: "cjs",
      paths: (id) => id.replace(/^\.\/(?:parts\/)?(\w+)$/, "./$1.cjs"),
    },
  },
  {
    input: "build/cli/main.js",
    plugins: withPapa(),
    external: (id) => id.startsWith("node:") || id === "../repl",
    makeAbsoluteExternalsRelative: false,
    output: {
      file: "dist/cli.cjs",
      format: "cjs",
      banner: `#!/usr/bin/env node\n${NOTICE}`,
      paths: { "../repl": "./repl.cjs" },
      dynamicImportInCjs: false,
    },
  },
  {
    input: inputsOf(".js"),
    plugins: [foldForms, shortNames, compact],
    output: { dir: "dist/esm", preserveModules: true, entryFileNames: "[name].mjs" },
  },
  {
    input: "build/index.js",
    plugins: [foldForms, shortNames, compact],
    output: {
      file: "dist/implicit-time.min.js",
      format: "iife",
      name: "ImplicitTime",
      plugins: [terser()],
    },
  },
  {
    input: "build/playground/main.js",
    plugins: withPapa(),
    output: {
      file: "dist/playground.js",
      format: "iife",
      banner: NOTICE,
      plugins: [terser(), page],
    },
  },
].map((config) => ({ ...config, onwarn }));
