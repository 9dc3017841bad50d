// `errchain/eslint`
import { createParser, type Parser } from "./parser.js";

interface Plugin {
  readonly meta: { readonly name: string };
  /** typescript-eslint's parser, for both spellings. */
  readonly parser: Parser;
  readonly configs: {
    readonly recommended: { name: string; files: string[]; languageOptions: { parser: Parser } };
  };
  default?: Plugin;
}

const parser = createParser();

/**
 * Lets typescript-eslint read annotations. Its config goes after those of typescript-eslint.
 *
 * @example
 * export default defineConfig(tseslint.configs.recommended, errchain.configs.recommended);
 */
const errchain: Plugin = {
  meta: { name: "errchain" },
  parser,
  configs: {
    recommended: {
      name: "errchain/recommended",
      files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
      languageOptions: { parser },
    },
  },
};
Object.defineProperty(errchain, "default", { value: errchain });

// An ES module can import by name only what Node sees set on `exports`.
Object.defineProperty(exports, "meta", { value: errchain.meta });
Object.defineProperty(exports, "parser", { value: errchain.parser });
Object.defineProperty(exports, "configs", { value: errchain.configs });

export = errchain;
