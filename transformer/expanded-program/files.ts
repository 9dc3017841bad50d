// The files of expanded text that stand in for the user's.
import type ts from "typescript";
import { expandInProject, type Project } from "../expanded-file/expand-in-project.js";
import type { Compiler } from "../expander/syntax/compiler.js";
import type { ExpandedFile } from "../findings/restore-diagnostics.js";
import type { Parser } from "../project/find-typescript.js";

/** The compiler's incremental builder goes by `version`, which its public types leave out. */
export type VersionedFile = ts.SourceFile & { version?: string };

const expandedFiles = new WeakMap<ts.SourceFile, ExpandedFile>();
const replacements = new WeakMap<ts.SourceFile, ts.SourceFile>();

export const findExpanded = (file: ts.SourceFile | undefined): ExpandedFile | undefined =>
  file && expandedFiles.get(file);

export function replacementFor(
  ts: Compiler,
  project: Project,
  original: VersionedFile,
  host: ts.CompilerHost,
): ts.SourceFile | undefined {
  if (original.isDeclarationFile) return undefined;
  if (expandedFiles.has(original)) return original;
  const parser: Parser = { id: ts.version, projectMajor: Number.parseInt(ts.version), load: () => ts };
  const expansion = expandInProject(parser, project, original.fileName, original.text);
  if (!expansion) return undefined;
  const last = replacements.get(original);
  if (last && findExpanded(last)?.expansion === expansion) return last;

  const { languageVersion, impliedNodeFormat, setExternalModuleIndicator } = original as ts.SourceFile &
    ts.CreateSourceFileOptions;
  const options = {
    languageVersion,
    impliedNodeFormat,
    setExternalModuleIndicator,
    jsDocParsingMode: host.jsDocParsingMode,
  };
  const file: VersionedFile = ts.createSourceFile(original.fileName, expansion.text, options);
  file.version = original.version;
  expandedFiles.set(file, { expansion, original });
  replacements.set(original, file);
  return file;
}
