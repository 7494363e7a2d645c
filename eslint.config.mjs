import { dirname, join, relative, sep } from "node:path";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** From the bottom up. A folder or file may import from its own line and the lines before it. */
const LAYERS = [
  ["errors", "support"],
  ["option", "calendar"],
  ["zone"],
  ["locale"],
  ["engine/settings", "engine/parts"],
  ["engine/reading"],
  ["engine/elements"],
  ["engine/scan", "engine/resolve"],
  ["engine/fast"],
  ["engine/formats"],
  ["engine/read"],
  ["engine/explain"],
  ["engine/print"],
  ["values"],
  ["amounts"],
  ["named"],
  ["guess", "dialects/letters"],
  ["mends"],
  ["find", "relative", "calendars"],
  ["format"],
  ["strings", "dialects"],
  ["parts"],
  ["toolkit"],
];

function levelOf(path) {
  const name = relative(join(import.meta.dirname, "src"), path).replaceAll(sep, "/");
  const level = LAYERS.findIndex((layers) =>
    layers.some(
      (layer) => name === layer || name === `${layer}.ts` || name.startsWith(`${layer}/`),
    ),
  );
  return level < 0 ? LAYERS.length : level;
}

const importsPointDown = {
  create: (context) => ({
    "[source.value=/^\\./]"({ source, importKind }) {
      const target = join(dirname(context.filename), source.value);
      const [from, to] = [context.filename, target].map(levelOf);
      // The values name the amounts in their signatures, which adds nothing to a bundle.
      const isNamed = importKind === "type" && LAYERS[from]?.[0] === "values" && to === from + 1;
      if (to > from && !isNamed)
        context.report({ node: source, message: "Imports point down only." });
    },
  }),
};

/** The parts of a reading, and the only files that may assign to their fields. */
const OWNERS = {
  tries: ["src/engine/reading/**", "src/engine/scan.ts"],
  fault: ["src/engine/reading/**"],
  result: ["src/engine/resolve/**", "src/engine/fast/**"],
  slots: ["src/engine/fast/**"],
};

function writesOnlyItsOwn(files) {
  const others = Object.keys(OWNERS).filter((part) => !OWNERS[part].includes(files));
  const part = `/^(${others.join("|")})$/`;
  const selector = `AssignmentExpression:matches([left.object.name=${part}], [left.object.property.name=${part}])`;
  const message = "This part of a reading is written elsewhere: see Reading.";
  return { files: [files], rules: { "no-restricted-syntax": ["error", { selector, message }] } };
}

export default defineConfig(
  globalIgnores(["build", "dist"]),
  js.configs.recommended,
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
  { files: ["test/**/*.ts", "types/**/*.ts"], extends: [typescript.configs.recommended] },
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
    ignores: ["src/zone/**", "src/locale/**"],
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
