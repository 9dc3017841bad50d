// One file as the JavaScript that the build would make of it. Nothing is type-checked.
import { cached } from "../cache/index.js";
import type { Format } from "../project/module-format.js";
import { ProjectFinder } from "../project/project-finder.js";
import { uncheckedOptionsOf } from "../project/project.js";
import { withoutByteOrderMark } from "../system/read-text.js";
import type * as Compile from "./compile.js";

export { formatOf } from "./format.js";

export interface TranspileOptions extends Compile.Adjustments {
  /** Without one, the config files are read afresh. */
  readonly projects?: ProjectFinder;
}

/**
 * Takes an absolute path, and throws a `SyntaxError` that lists the file's mistakes. The result comes from the
 * disk cache, unless there are adjustments.
 */
export function transpile(
  text: string,
  fileName: string,
  format: Format,
  { projects = new ProjectFinder(), overrides, transformers }: TranspileOptions = {},
): Compile.Transpiled {
  const source = withoutByteOrderMark(text);
  const found = projects.find(fileName);
  const { parser, project } = found;
  const expandOptions = uncheckedOptionsOf(project, fileName, projects.packageType);
  const compile = (): Compile.Transpiled =>
    (module.require("./compile.js") as typeof Compile).compile({
      source,
      fileName,
      format,
      found,
      expandOptions,
      overrides,
      transformers,
    });
  if (overrides || transformers) return compile();
  const key = [parser.id, parser.projectMajor, project.options, expandOptions, format, fileName, source];
  return cached("javascript", key, compile);
}
