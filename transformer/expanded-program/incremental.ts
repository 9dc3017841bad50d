// What the compiler's incremental builder needs of an expanded program.
import type ts from "typescript";
import type { Project } from "../expanded-file/expand-in-project.js";
import { strictFingerprint } from "../findings/strict-errors.js";
import { strictFactsIn } from "../strict/file-facts.js";
import { digest } from "../system/digest.js";
import { DIAGNOSING_METHODS } from "./diagnostics.js";
import { findExpanded, type VersionedFile } from "./files.js";

const MARK = "-errchain-";

/**
 * Adds to each file's version what else decides its errors and outputs. Build info left by a stock `tsc`,
 * other plugin options or another errchain then does not count as up to date.
 */
export function markVersions(
  files: readonly VersionedFile[],
  expanded: ts.Program,
  { strict }: Project,
): void {
  const sources = strict ? files.filter((file) => !file.isDeclarationFile) : [];
  const facts = digest(sources.map((file) => strictFactsIn(file.text, strict)).join(""));
  for (const file of files) {
    if (file.version === undefined || file.isDeclarationFile) continue;
    const expansion = findExpanded(expanded.getSourceFile(file.fileName))?.expansion;
    const deciders = (strict ? `${strict}${strictFingerprint()}${facts}` : "") + (expansion?.text ?? "");
    // A watcher hands over the same file again.
    const [ownVersion] = file.version.split(MARK);
    file.version = deciders === "" ? ownVersion : ownVersion + MARK + digest(deciders);
  }
}

/**
 * Diagnostics in build info have the user's offsets, and the builder looks their files up as it starts.
 * Until the program's first real use, that lookup gives the user's text.
 */
export function showOriginalsToBuilder(program: ts.Program): void {
  const lookUp = program.getSourceFileByPath.bind(program);
  program.getSourceFileByPath = (path) => findExpanded(lookUp(path))?.original ?? lookUp(path);
  const methods = program as unknown as Record<string, (...args: unknown[]) => unknown>;
  for (const method of [...DIAGNOSING_METHODS, "emit"]) {
    const inner = methods[method]!;
    methods[method] = (...args) => {
      program.getSourceFileByPath = lookUp;
      return inner.apply(program, args);
    };
  }
}
