// `namespace Http { export const Default = Db.Timeout }` puts a code of Db on the enum Http. This file knows
// better, but to another `Http.Default` looks like a member, and only a type checker can stop that.
import { isCategory } from "../category/reference.js";
import type { Context } from "../context.js";
import { problems } from "../diagnostics/messages.js";
import { spanOf } from "../syntax/nodes.js";
import { mentionsOf } from "./enum-of.js";
import type { Mention } from "./shapes/shape.js";

export function checkMergedNamespaces(context: Context): void {
  const { ts, scopes } = context;
  for (const owner of context.categories.keys()) {
    const namespace = scopes.mergedWith(owner).find(ts.isModuleDeclaration);
    if (!namespace) continue;
    const isOtherCategory = ({ names, at, meaning }: Mention): boolean => {
      const entity = scopes.resolve(names, at, meaning);
      if (entity.kind === "enum") return entity.node !== owner && isCategory(context, entity.node);
      // Of the imports, only the linked ones are known to be categories.
      return entity.kind === "external" && names.length === 1 && context.linkedImports.has(entity.binding!);
    };
    for (const [name, [declaration]] of scopes.exportsOf(namespace)) {
      const other = mentionsOf(context, declaration!).find(isOtherCategory);
      if (!other) continue;
      const at = spanOf(ts.getNameOfDeclaration(declaration)!);
      context.reportIfStrict(at, problems.foreignCode(name, owner.name.text, other.names.join(".")));
    }
  }
}
