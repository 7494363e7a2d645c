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

import { globalTypes, importWrappers, inputsOf } from "./tools/build/entries.mjs";

import { lateRegExps } from "./tools/build/late-regexps.mjs";
import { chunkOf, lazyParts } from "./tools/build/lazy.mjs";
import { page } from "./tools/build/page.mjs";
import { sourceMaps } from "./tools/build/source-maps.mjs";

/** The values refer to one another, but only from inside methods. Their base classes must not. */
function onwarn(warning) {
  // A part that only adds has no types of its own.
  if (warning.code === "EMPTY_BUNDLE") return;
  const values =
    /[\\/](values|amounts)[\\/](date-interval|date-time|duration|interval|local-[\w-]+|period)\./;
  const isAmongValues = warning.ids?.every((id) => values.test(id));
  if (warning.code !== "CIRCULAR_DEPENDENCY" || !isAmongValues) throw new Error(warning.message);
}

/** With no comments and in ASCII it loads faster. Every name stays, and so do lines, for stack traces. */
const plain = terser({
  compress: false,
  mangle: false,
  toplevel: false,
  format: { ascii_only: true, semicolons: false, comments: false },
});

/** The command and the page hold Papa Parse, whose licence asks for its notice. */
const withPapa = () => [nodeResolve({ browser: true, ignoreSideEffectsForRoot: true }), commonjs()];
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
    plugins: [lazyParts, sourceMaps],
    output: {
      sourcemap: true,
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
    input: "build/apps/repl/main.js",
    external: (id) => id.startsWith("node:") || id.includes("/entries"),
    makeAbsoluteExternalsRelative: false,
    output: {
      file: "dist/repl.cjs",
      format: "cjs",
      paths: (id) => id.replace(/.*\/entries\/(\w+)$/, "./$1.cjs"),
    },
  },
  {
    input: "build/apps/cli/main.js",
    plugins: withPapa(),
    external: (id) => id.startsWith("node:") || id === "../repl/main",
    makeAbsoluteExternalsRelative: false,
    output: {
      file: "dist/cli.cjs",
      format: "cjs",
      banner: `#!/usr/bin/env node\n${NOTICE}`,
      paths: { "../repl/main": "./repl.cjs" },
      dynamicImportInCjs: false,
    },
  },
  {
    input: inputsOf(".js"),
    plugins: [sourceMaps],
    // As package.json says. Or else there are bare imports of other modules, at which esbuild warns.
    treeshake: { moduleSideEffects: (id) => /[\\/]entries[\\/]/.test(id) },
    output: {
      dir: "dist/esm",
      sourcemap: true,
      preserveModules: true,
      entryFileNames: "[name].mjs",
    },
  },
  {
    input: "build/entries/index.js",
    output: {
      file: "dist/implicit-time.min.js",
      format: "iife",
      name: "ImplicitTime",
      plugins: [terser()],
    },
  },
  {
    input: "build/apps/playground/main.js",
    plugins: withPapa(),
    output: {
      file: "dist/playground.js",
      format: "iife",
      banner: NOTICE,
      plugins: [terser(), page],
    },
  },
].map((config) => ({ ...config, onwarn }));
