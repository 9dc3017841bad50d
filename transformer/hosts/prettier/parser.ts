// Prettier's TypeScript parser, made to take decorators on enums and their members.
import path from "node:path";
import type { Parser, ParserOptions, Plugin } from "prettier";
import { mayHaveAnnotations, readAnnotatedSource, type AnnotatedSource } from "../shared/annotated-source.js";
import { classicCompiler } from "../shared/find-typescript.js";
import { parseWithDecorators } from "./decorators.js";
import { AST_FORMAT } from "./printer.js";
import { rewriteAroundAnnotations } from "./rewrite.js";

type ParserOrLoader = Parser | (() => Promise<Parser>);

const parserOf = (plugin: unknown): ParserOrLoader | undefined => (plugin as Plugin).parsers?.typescript;

/** The parser that Prettier would use without this plugin, so that another plugin keeps working. */
async function parserBefore({ plugins }: ParserOptions, stock: Parser): Promise<Parser> {
  const offered = plugins.map(parserOf);
  for (const each of offered.slice(0, Math.max(0, offered.indexOf(createParser))).reverse()) {
    const parser = typeof each === "function" ? await each() : each;
    if (parser?.astFormat === stock.astFormat) return parser;
  }
  return stock;
}

function annotationsIn(text: string, { filepath }: Partial<ParserOptions>): AnnotatedSource | undefined {
  if (!mayHaveAnnotations(text)) return undefined;
  const directory = filepath === undefined ? process.cwd() : path.dirname(filepath);
  const source = readAnnotatedSource(classicCompiler(directory), text, filepath);
  return source.enums.length > 0 ? source : undefined;
}

export async function createParser(): Promise<Parser> {
  const stock: Parser = (await import("prettier/plugins/typescript")).parsers.typescript;
  return {
    ...stock,
    astFormat: AST_FORMAT,

    // Not every Prettier 3 awaits `preprocess`, so that of another plugin runs here.
    async parse(written, options): Promise<unknown> {
      const parser = await parserBefore(options, stock);
      const preprocess = async (text: string): Promise<string> => parser.preprocess!(text, options);
      const parse = (text: string): unknown => parser.parse(text, options);

      let text = written;
      if (parser.preprocess) {
        const annotated = annotationsIn(written, options);
        text = await (annotated ? rewriteAroundAnnotations(annotated, preprocess) : preprocess(written));
        options.originalText = text;
      }
      const source = annotationsIn(text, options);
      return source ? parseWithDecorators(source, parse) : parse(text);
    },
  };
}
