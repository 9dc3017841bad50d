// typescript-eslint parses a copy with the decorators blanked, so every position is that of the user's text.
import { readFileSync } from "node:fs";
import path from "node:path";
import {
  blank,
  mayHaveAnnotations,
  readAnnotatedSource,
  replaceSpans,
} from "../../linting/annotated-source.js";
import { enumsByNameStart } from "../../linting/estree.js";
import { blankDecoratorsInPrograms } from "./program-files.js";
import { addReferences } from "./references.js";
import { addDecoratorTokens, coverDecorators } from "./tokens.js";
import { loadTypeScriptEslint } from "./typescript-eslint.js";

export interface Parser {
  readonly meta: { readonly name: string; readonly version: string };
  parseForESLint(text: string, options?: { filePath?: string }): { ast: unknown; scopeManager: unknown };
}

function ownVersion(): string {
  const manifest = readFileSync(path.join(__dirname, "../../../../../package.json"), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

export function createParser(): Parser {
  const { parser, ts } = loadTypeScriptEslint();
  blankDecoratorsInPrograms(ts);
  return {
    // ESLint's cache is keyed on this.
    meta: { name: "errchain/eslint", version: `${ownVersion()}+${parser.meta.version}` },

    parseForESLint(text, options) {
      if (!mayHaveAnnotations(text)) return parser.parseForESLint(text, options);
      const { context, enums } = readAnnotatedSource(ts, text, options?.filePath);
      const result = parser.parseForESLint(replaceSpans(text, context.decorators, blank), options);
      addDecoratorTokens(context, result.ast);
      const parsedEnums = enumsByNameStart(result.ast);
      for (const found of enums) {
        const parsed = parsedEnums.get(found.node.name.getStart())!;
        coverDecorators(context, found, parsed);
        addReferences(context, found, parsed, result);
      }
      return result;
    },
  };
}
