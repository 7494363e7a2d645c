import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** From the bottom up. A folder may import from its own line and the lines before it. */
const LAYERS = [
  ["support"],
  ["option", "calendar"],
  ["zone"],
  ["locale"],
  ["engine"],
  ["values", "columns"],
  ["format"],
  ["strings"],
  ["toolkit"],
];

const importsPointDown = LAYERS.map((folders, level) => {
  const above = [...LAYERS.slice(level + 1).flat(), "pure", "index", "repl", "cli", "playground"];
  const patterns = [
    { regex: `^(\\.\\./)+(${above.join("|")})(/|$)`, message: "Imports point down only." },
  ];
  return {
    files: folders.map((folder) => `src/${folder}/**`),
    rules: { "no-restricted-imports": ["error", { patterns }] },
  };
});

/** The parts of a reading, and the only files that may assign to their fields. */
const OWNERS = {
  tries: ["src/engine/2-scan/**"],
  fault: ["src/engine/2-scan/**"],
  result: ["src/engine/3-resolve/**", "src/engine/fast/**"],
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
  importsPointDown,
  ["src/**", ...new Set(Object.values(OWNERS).flat())].map(writesOnlyItsOwn),
);
