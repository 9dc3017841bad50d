// The plugin's entry in tsconfig, which every host reads.
import type ts from "typescript";
import { problem, type Problem } from "../expander/diagnostics/problem.js";
import type { Compiler } from "../expander/syntax/compiler.js";
import type { PluginOptions } from "./plugin-options.js";

const OWN_OPTIONS = new Map<string, { readonly values: readonly unknown[]; readonly inWords: string }>([
  ["locations", { values: [true, false], inWords: "true or false" }],
  ["strict", { values: [true, false, 2], inWords: "true or false, or 2 for the second level" }],
]);

export const setUpProblems = {
  notProgramTransformer: (): Problem =>
    problem(
      77060,
      'the plugin must run as a program transformer. In tsconfig "plugins", write { "transform": "errchain/transformer", "transformProgram": true }.',
    ),
  badPluginOption: (key: string): Problem =>
    problem(
      77061,
      OWN_OPTIONS.has(key)
        ? `the plugin option "${key}" must be ${OWN_OPTIONS.get(key)!.inWords}.`
        : `the plugin has no option "${key}". Its options are "locations" and "strict".`,
    ),
  brokenConfig: (): Problem =>
    problem(77062, "this tsconfig cannot be read, so its options are unknown. Correct what follows."),
} as const;

export const globalDiagnostic = (ts: Compiler, { code, message }: Problem): ts.Diagnostic => ({
  file: undefined,
  start: undefined,
  length: undefined,
  code,
  category: ts.DiagnosticCategory.Error,
  messageText: message,
});

export const TRANSFORMER = "errchain/transformer";

/** The keys that ts-patch and tsserver read from a plugin's entry. */
const HOST_KEYS = new Set([
  "transform",
  "transformProgram",
  "name",
  "import",
  "type",
  "isEsm",
  "tsConfig",
  "resolvePathAliases",
  "after",
  "afterDeclarations",
]);

function isValid(key: string, value: unknown): boolean {
  const option = OWN_OPTIONS.get(key);
  return option ? value === undefined || option.values.includes(value) : HOST_KEYS.has(key);
}

export function checkPluginOptions(entry: object): Problem[] {
  return Object.entries(entry)
    .filter(([key, value]) => !isValid(key, value))
    .map(([key]) => setUpProblems.badPluginOption(key));
}

export const pluginsOf = (options: ts.CompilerOptions): readonly Readonly<Record<string, unknown>>[] =>
  Array.isArray(options.plugins) ? (options.plugins as unknown as Record<string, unknown>[]) : [];

export const pluginEntry = (options: ts.CompilerOptions): PluginOptions =>
  pluginsOf(options).find((entry) => entry?.transform === TRANSFORMER) ?? {};
