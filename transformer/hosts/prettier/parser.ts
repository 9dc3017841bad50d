// Prettier's TypeScript parser, made to take decorators on enums and their members.
import path from "node:path";
import type { Parser, ParserOptions, Plugin } from "prettier";
import {
  mayHaveAnnotations,
  readAnnotatedSource,
  type AnnotatedSource,
} from "../../linting/annotated-source.js";
import { classicCompiler } from "../../project/find-typescript.js";
import { parseWithDecorators } from "./decorators.js";
import { AST_FORMAT } from "./printer.js";
import { hideAnnotations, restoreAnnotations } from "./stand-in.js";

type ParserOrLoader = Parser | (() => Promise<Parser>);

const parserOf = (plugin: unknown): ParserOrLoader | undefined => (plugin as Plugin).parsers?.typescript;

/** What the plugins before this one offer, nearest first. */
function parsersBefore({ plugins }: ParserOptions): ParserOrLoader[] {
  const offered = plugins.map(parserOf).filter((parser) => parser !== undefined);
  return offered.slice(0, Math.max(0, offered.indexOf(createParser))).reverse();
}

/** The parser that Prettier would use without this plugin, so that another plugin keeps working. */
async function parserBefore(options: ParserOptions, stock: Parser): Promise<Parser> {
  for (const each of parsersBefore(options)) {
    const parser = typeof each === "function" ? await each() : each;
    if (parser.astFormat === stock.astFormat) return parser;
  }
  return stock;
}

function annotationsIn(text: string, { filepath }: Partial<ParserOptions>): AnnotatedSource | undefined {
  if (!mayHaveAnnotations(text)) return undefined;
  const directory = filepath === undefined ? process.cwd() : path.dirname(filepath);
  const source = readAnnotatedSource(classicCompiler(directory), text, filepath);
  return source.enums.length > 0 ? source : undefined;
}

/** Not every Prettier 3 awaits this, so it gives a promise only where the other plugin does. */
function preprocess(text: string, options: ParserOptions): string | Promise<string> {
  const other = parsersBefore(options).find((parser) => typeof parser !== "function");
  if (!other?.preprocess) return text;
  const source = annotationsIn(text, options);
  if (!source) return other.preprocess(text, options);

  const standIn = hideAnnotations(source);
  const rangeEnd = options.rangeEnd === text.length ? standIn.length : options.rangeEnd;
  const rewritten = other.preprocess(standIn, { ...options, rangeEnd });
  const restore = (result: string): string => restoreAnnotations(source, result);
  return typeof rewritten === "string" ? restore(rewritten) : rewritten.then(restore);
}

export async function createParser(): Promise<Parser> {
  const stock: Parser = (await import("prettier/plugins/typescript")).parsers.typescript;
  return {
    ...stock,
    astFormat: AST_FORMAT,
    preprocess,
    async parse(text, options): Promise<unknown> {
      const parser = await parserBefore(options, stock);
      const parse = (code: string): unknown => parser.parse(code, options);
      const source = annotationsIn(text, options);
      return source ? parseWithDecorators(source, parse) : parse(text);
    },
  };
}
