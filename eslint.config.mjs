import { dirname, join, relative, sep } from "node:path";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** From the bottom up. A folder or file may import from its own line and the lines before it. */
const LAYERS = [
  ["core/errors", "core/util"],
  ["core/option", "core/gregorian"],
  ["core/zone"],
  ["core/locale"],
  ["core/engine/settings", "core/engine/parts"],
  ["core/engine/reading"],
  ["core/engine/elements"],
  ["core/engine/scan", "core/engine/resolve"],
  ["core/engine/fast"],
  ["core/engine/layouts"],
  ["core/engine/read"],
  ["core/engine/explain"],
  ["core/engine/print"],
  ["core/values"],
  ["core/formatter"],
  ["core/strings", "core/dialects"],
  ["parts/amounts"],
  ["parts/formats", "parts/partial"],
  ["parts/auto"],
  ["parts/mends"],
  ["parts/find"],
  ["parts/relative"],
  ["parts/calendars"],
  ["entries"],
  ["apps/shared"],
];

/** Who may name the types of a layer above, which adds nothing to a bundle. */
const NAMES_TYPES_OF = {
  "core/values": ["parts/amounts"],
  "parts/amounts": ["parts/partial"],
  "core/engine/parts": ["core/engine", "parts/amounts"],
};

function isWithin(path, layer) {
  const name = relative(join(import.meta.dirname, "src"), path).replaceAll(sep, "/");
  return name === layer || name === `${layer}.ts` || name.startsWith(`${layer}/`);
}

function levelOf(path) {
  const level = LAYERS.findIndex((layers) => layers.some((layer) => isWithin(path, layer)));
  return level < 0 ? LAYERS.length : level;
}

const importsPointDown = {
  create: (context) => ({
    "[source.value=/^\\./]"({ source, importKind }) {
      const target = join(dirname(context.filename), source.value);
      const [from, to] = [context.filename, target].map(levelOf);
      const isNamed =
        importKind === "type" &&
        Object.entries(NAMES_TYPES_OF).some(
          ([layer, above]) =>
            isWithin(context.filename, layer) && above.some((other) => isWithin(target, other)),
        );
      if (to > from && !isNamed)
        context.report({ node: source, message: "Imports point down only." });
    },
  }),
};

/** The parts of a reading, and the only files that may assign to their fields. */
const OWNERS = {
  tries: ["src/core/engine/reading/**", "src/core/engine/scan.ts"],
  fault: ["src/core/engine/reading/**"],
  result: ["src/core/engine/resolve/**", "src/core/engine/fast/**"],
  slots: ["src/core/engine/fast/**"],
};

function writesOnlyItsOwn(files) {
  const others = Object.keys(OWNERS).filter((part) => !OWNERS[part].includes(files));
  const part = `/^(${others.join("|")})$/`;
  const selector = `AssignmentExpression:matches([left.object.name=${part}], [left.object.property.name=${part}])`;
  const message = "This part of a reading is written elsewhere: see Reading.";
  return { files: [files], rules: { "no-restricted-syntax": ["error", { selector, message }] } };
}

export default defineConfig(
  globalIgnores(["build", "coverage", "dist", "examples/*/{.next,next-env.d.ts}"]),
  js.configs.recommended,
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
  {
    files: ["test/**/*.ts", "types/**/*.ts", "examples/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommended],
  },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      // Enums here name character codes, bits and array indexes, which meet plain numbers by design.
      "@typescript-eslint/no-unsafe-enum-comparison": "off",
    },
  },
  {
    files: ["src/**/*.ts"],
    ignores: ["src/core/zone/**", "src/core/locale/**"],
    rules: {
      "no-restricted-globals": [
        "error",
        { name: "Intl", message: "Only zone/ and locale/ touch Intl." },
      ],
    },
  },
  {
    files: ["src/**/*.ts"],
    plugins: { layers: { rules: { importsPointDown } } },
    rules: { "layers/importsPointDown": "error" },
  },
  ["src/**", ...new Set(Object.values(OWNERS).flat())].map(writesOnlyItsOwn),
);
