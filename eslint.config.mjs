import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  globalIgnores(["**/dist/", "bench/generated/"], "build output"),
  globalIgnores(["samples/sensor/src/"], "the decorator spelling, which ESLint cannot parse"),
  globalIgnores(["test/diagnostics/"], "deliberately broken"),
  js.configs.recommended,
  { files: ["**/*.mjs"], languageOptions: { globals: globals.node } },
  { files: ["test/**/*.mjs"], languageOptions: { globals: globals.mocha } },
  { files: ["**/*.ts"], extends: [tseslint.configs.recommended] },
  {
    files: ["{runtime,node,transformer}/**/*.ts"],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: "./tsconfig.json", tsconfigRootDir: import.meta.dirname } },
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
);
