// The errors and hints of the expanded program, at the user's positions.
import type ts from "typescript";
import type { Compiler } from "../../expander/syntax/compiler.js";
import {
  ownDiagnostics,
  restoreDiagnostics,
  toCompilerDiagnostic,
} from "../../findings/restore-diagnostics.js";
import { strictLevelOf } from "../../findings/strict-errors.js";
import { classicChecks, type StrictChecks } from "../../strict/index.js";
import { optionsOf } from "./options.js";
import type { Shadow } from "./shadow.js";

type Methods = Pick<
  ts.LanguageService,
  "getSyntacticDiagnostics" | "getSemanticDiagnostics" | "getSuggestionDiagnostics"
>;

export function diagnosticMethods(ts: Compiler, info: ts.server.PluginCreateInfo, shadow: Shadow): Methods {
  const editor = info.languageService;
  const currentService = (): ts.LanguageService => (shadow.update() ? shadow.service : editor);
  const restored = <T extends ts.Diagnostic>(found: readonly T[]): T[] =>
    restoreDiagnostics(ts, found, (file) => shadow.find(file.fileName));
  const checksByProgram = new WeakMap<ts.Program, StrictChecks>();

  function withStrictErrors(found: ts.Diagnostic[], program: ts.Program, fileName: string): ts.Diagnostic[] {
    const original = shadow.userFile(fileName);
    if (!original) return found;
    const level = strictLevelOf(optionsOf(info));
    const checks =
      checksByProgram.get(program) ??
      classicChecks(ts, program, (name) => shadow.find(name)?.expansion, level);
    checksByProgram.set(program, checks);
    const { kept, added } = checks.review(found, original.fileName);
    return [...kept, ...added.map((error) => toCompilerDiagnostic(ts, error, original))];
  }

  return {
    getSyntacticDiagnostics: (fileName) => restored(currentService().getSyntacticDiagnostics(fileName)),

    getSuggestionDiagnostics(fileName) {
      const hints = currentService().getSuggestionDiagnostics(fileName);
      const map = shadow.find(fileName)?.expansion.map;
      return restored(hints.filter(({ start }) => map?.segmentAt(start).isCopy ?? true));
    },

    getSemanticDiagnostics(fileName) {
      const service = currentService();
      const expanded = shadow.find(fileName);
      const found = [
        ...restored(service.getSemanticDiagnostics(fileName)),
        ...(expanded ? ownDiagnostics(ts, expanded) : []),
      ];
      const program = optionsOf(info).strict ? service.getProgram() : undefined;
      // An enum's own format is copied to each member, and so is a mistake in it.
      return [
        ...ts.sortAndDeduplicateDiagnostics(program ? withStrictErrors(found, program, fileName) : found),
      ];
    },
  };
}
