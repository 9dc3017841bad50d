import js from "@eslint/js";
import errchain from "errchain/eslint";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { importOrder } from "./scripts/import-order.mjs";

/** Each folder may import from those before it, and from none after. */
const LAYERS = [
  "runtime",
  "transformer/expander",
  "transformer/strict",
  "transformer/catalog",
  "transformer/hosts",
  "transformer/cli",
];
const EXPANDER_LAYERS = [
  "text",
  "diagnostics",
  "syntax",
  "generated-names.ts",
  "context.ts",
  "category",
  "calls",
  "index.ts",
].map((name) => `transformer/expander/${name}`);

export default defineConfig(
  globalIgnores(["**/dist/", "bench/generated/"], "build output"),
  globalIgnores(["test/diagnostics/cases/"], "deliberately broken"),
  js.configs.recommended,
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
  { files: ["test/**/*.mjs"], languageOptions: { globals: globals.mocha } },
  { files: ["**/*.ts"], extends: [tseslint.configs.recommended] },
  {
    files: ["{runtime,transformer}/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "./tsconfig.json", tsconfigRootDir: import.meta.dirname } },
    plugins: { local: { rules: { "import-order": importOrder } } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "local/import-order": ["error", LAYERS, EXPANDER_LAYERS],
    },
  },
  {
    files: ["samples/sensor/**/*.ts", "extension/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: true, tsconfigRootDir: import.meta.dirname } },
  },
  errchain.configs.recommended,
  {
    files: ["transformer/expander/**/*.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        { patterns: [{ group: ["node:*"], message: "The expander is text in, text out." }] },
      ],
    },
  },
);
