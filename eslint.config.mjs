import js from "@eslint/js";
import errchain from "errchain/eslint";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { importOrder } from "./scripts/import-order.mjs";

const under = (folder, names) => names.split(" ").map((name) => `${folder}/${name}`);

/** In each list, a folder or file may import from those before it, and from none after. */
const ORDERS = [
  [
    "runtime",
    ...under("transformer", "expander strict system catalog cache project findings expanded-file"),
    ...under("transformer", "expanded-program transpile components bundlers linting hosts init cli"),
  ],
  under("runtime", "types.ts protocol-types.ts loggers doubles.ts platform.ts protocol.ts packed-error.ts"),
  under("runtime/report", "types.ts walking rendering interop storing errors making wire index.ts"),
  under(
    "transformer/expander",
    "text diagnostics syntax generated-names.ts context.ts category calls index.ts",
  ),
  [
    ...under("transformer/hosts/register", "sources.ts resolve.ts require-resolution.ts common-js-stub.ts"),
    ...under(
      "transformer/hosts/register",
      "import-hooks.ts sync-hooks.ts required-module.ts require-hooks.ts",
    ),
  ],
];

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
      "local/import-order": ["error", ...ORDERS],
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
