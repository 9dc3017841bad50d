import { expandCalls } from "./calls/index.js";
import { expandCategories } from "./category/index.js";
import type { Compiler } from "./syntax/compiler.js";
import { Context, type ExpandOptions } from "./context.js";
import { GENERATED_PREFIX } from "./generated-names.js";
import type { Check } from "./diagnostics/explain-type-errors.js";
import type { Diagnostic } from "./diagnostics/problem.js";
import { isExpandable, mayUseErrchain } from "./text/file-kinds.js";
import type { RewrittenText } from "./text/position-map.js";

export { isExpandable, mayUseErrchain };

export interface Expansion extends RewrittenText<Check> {
  /** TypeScript with no annotation left to act on. After a mistake it is a stand-in that causes no further errors. */
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
  /** Mistakes that syntax shows, and that are errors only under `strict`. */
  readonly strictDiagnostics: readonly Diagnostic[];
}

function isExpanded({ ts, file }: Context): boolean {
  return file.statements.some(
    (node) =>
      (ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node)) &&
      node.getText().includes(`${GENERATED_PREFIX}_`),
  );
}

/** Does all the compile-time work for one file, from its syntax alone. Gives `undefined` when there is none to do. */
export function expand(
  ts: Compiler,
  source: string,
  fileName: string,
  options: ExpandOptions = {},
): Expansion | undefined {
  if (!mayUseErrchain(source) || !isExpandable(fileName)) return undefined;
  const context = new Context(ts, source, fileName, options);
  if (isExpanded(context)) return undefined;
  expandCategories(context);
  expandCalls(context);
  const { out, generated, diagnostics, strictDiagnostics } = context;
  if (out.isEmpty && diagnostics.length + strictDiagnostics.length === 0) return undefined;
  const header = generated.header();
  return {
    source,
    ...out.finish(header.at, [header.text]),
    diagnostics: diagnostics.sort((a, b) => a.start - b.start),
    strictDiagnostics,
  };
}
