// Finds the project's typescript-eslint, and names the parts of its results that we touch.
import { createRequire } from "node:module";
import path from "node:path";
import type { Compiler } from "../../expander/syntax/compiler.js";
import type { EstreeNode } from "../../linting/estree.js";

export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Located extends EstreeNode {
  loc: { start: Position; end: Position };
}

export interface Variable {
  readonly identifiers: readonly EstreeNode[];
  readonly references: { readonly identifier: EstreeNode }[];
  eslintUsed: boolean;
}

export interface Scope {
  readonly set: ReadonlyMap<string, Variable>;
  readonly upper: Scope | null;
}

export interface ParseResult {
  readonly ast: Located & { tokens: Located[] };
  readonly scopeManager: { acquire(node: EstreeNode): Scope | null };
  readonly services: { readonly esTreeNodeToTSNodeMap?: WeakMap<EstreeNode, unknown> };
}

interface StockParser {
  readonly meta: { readonly version?: string };
  parseForESLint(text: string, options?: object): ParseResult;
}

export interface TypeScriptEslint {
  readonly parser: StockParser;
  /** The very module that the parser builds its programs with. */
  readonly ts: Compiler;
}

function resolved(name: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}

function parserSeenFrom(file: string): string | undefined {
  return resolved("@typescript-eslint/parser", resolved("typescript-eslint", file) ?? file);
}

export function loadTypeScriptEslint(): TypeScriptEslint {
  const parserPath = parserSeenFrom(path.resolve("index.js")) ?? parserSeenFrom(__filename);
  if (parserPath === undefined)
    throw new Error(
      "errchain: errchain/eslint needs typescript-eslint. Run: npm install --save-dev typescript-eslint",
    );
  const parserRequire = createRequire(parserPath);
  return { parser: parserRequire(parserPath) as StockParser, ts: parserRequire("typescript") as Compiler };
}
