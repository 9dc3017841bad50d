// The expansion of one file, for every host that is handed files one at a time.
import path from "node:path";
import { isExpandable, mayUseErrchain, type Expansion } from "../expander/index.js";
import { Lines } from "../expander/text/lines.js";
import { sourceMapOf } from "../expander/text/source-map.js";
import type { ConfigDependencies } from "../project/config/observations.js";
import type { PluginOptions } from "../project/plugin-options.js";
import { ProjectFinder } from "../project/project-finder.js";
import { uncheckedOptionsOf } from "../project/project.js";
import { withoutByteOrderMark } from "../system/read-text.js";
import { expandWith } from "./expand-in-project.js";
import type { SourceMap, TransformDiagnostic, TransformResult } from "./transform-result.js";

export interface FileOptions extends PluginOptions {
  /** For a script inside another kind of file, such as App.vue. */
  readonly language?: "ts" | "tsx";
}

export interface TransformedFile extends TransformResult, ConfigDependencies {
  /** Of the source less its byte order mark; `undefined` where there was nothing to expand. */
  readonly expansion: Expansion | undefined;
}

function placeDiagnostics({ source, diagnostics }: Expansion, shift: number): TransformDiagnostic[] {
  if (diagnostics.length === 0) return [];
  const lines = new Lines(source);
  return diagnostics.map(({ code, message, start, end }) => {
    const { line, column } = lines.positionOf(start);
    return { code, message, start: start + shift, end: end + shift, line: line + 1, column: column + 1 };
  });
}

function resultOf(
  source: string,
  fileName: string,
  expansion: Expansion | undefined,
  dependencies: ConfigDependencies,
): TransformedFile {
  if (!expansion) return { code: source, map: null, diagnostics: [], expansion, ...dependencies };
  let map: SourceMap | undefined;
  return {
    code: expansion.text,
    get map(): SourceMap {
      return (map ??= sourceMapOf(expansion, fileName));
    },
    diagnostics: placeDiagnostics(expansion, source.length - expansion.source.length),
    expansion,
    ...dependencies,
  };
}

/** Goes by the config files as they are at each call, and throws a `ConfigError` where they are broken. */
export function transformFile(source: string, fileName: string, options: FileOptions = {}): TransformedFile {
  const absolute = path.resolve(fileName);
  const parsedName = options.language ? `${absolute}.${options.language}` : absolute;
  const projects = new ProjectFinder();
  let expansion: Expansion | undefined;
  if (isExpandable(parsedName) && mayUseErrchain(source)) {
    const { parser, project } = projects.find(absolute);
    const locations = options.locations ?? project.locations;
    const expandOptions = uncheckedOptionsOf({ ...project, locations }, absolute, projects.packageType);
    expansion = expandWith(parser, parsedName, withoutByteOrderMark(source), expandOptions);
  }
  return resultOf(source, fileName, expansion, projects.dependencies());
}
