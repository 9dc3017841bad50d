// Expands a file of a project, and remembers the result.
import type { ExpandOptions } from "../expander/context.js";
import { expand, isExpandable, mayUseErrchain, type Expansion } from "../expander/index.js";
import type { Compiler } from "../expander/syntax/compiler.js";
import type { Parser } from "../project/find-typescript.js";
import { expandOptionsOf, type Project } from "../project/project.js";
import { cachedExpansion } from "./cached.js";

export { projectOf, type Project } from "../project/project.js";

/** The last expansion of each file, so that a rebuild expands only what changed. */
const lastExpansions = new Map<
  string,
  { source: string; optionsKey: string; expansion: Expansion | undefined }
>();

/** Given a `Parser` in place of a compiler, this goes through the disk cache. */
export function expandWith(
  parser: Compiler | Parser,
  fileName: string,
  source: string,
  options: ExpandOptions,
): Expansion | undefined {
  const optionsKey = JSON.stringify(options);
  const last = lastExpansions.get(fileName);
  if (last?.source === source && last.optionsKey === optionsKey) return last.expansion;
  const expansion =
    "load" in parser
      ? cachedExpansion(parser, source, fileName, options)
      : expand(parser, source, fileName, options);
  lastExpansions.set(fileName, { source, optionsKey, expansion });
  return expansion;
}

export function expandInProject(
  parser: Compiler | Parser,
  project: Project,
  fileName: string,
  source: string,
): Expansion | undefined {
  if (!isExpandable(fileName) || !mayUseErrchain(source)) return undefined;
  return expandWith(parser, fileName, source, expandOptionsOf(project, fileName));
}
