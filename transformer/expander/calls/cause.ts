// A cause may be a bare member, which needs its enum. From syntax a member often looks like an error,
// so the generated call carries the would-be enum and decides at run time.
import type ts from "typescript";
import { IGNORE } from "../diagnostics/explain-type-errors.js";
import { linksType } from "../category/reference.js";
import type { Context, Part } from "../context.js";
import { problems } from "../diagnostics/messages.js";
import { CORE, importOf } from "../syntax/imports.js";
import { dottedName, memberAccess, spanOf, unwrapped } from "../syntax/nodes.js";
import { stringLiteral } from "../text/literal.js";
import { branchesOf, enumMentioned, enumNamed, mayHoldOthers, mentionsOf } from "./enum-of.js";
import type { Usage } from "./usage.js";

/** The last arguments of `cause`: a root that is safe to read twice, and the path from it to the enum. */
const withPath = (root: string, path: readonly string[]): string =>
  path.length === 0 ? root : `${root}, [${path.map(stringLiteral).join(", ")}]`;

function ownerArguments({ generated }: Context, root: string, path: readonly string[], name: string): string {
  return withPath(`${root} as unknown as ${generated.type("Members")}<typeof ${name}, ${name}>`, path);
}

/** In `a.b.c`, with `a` a variable of this file, `a.b` may be an enum too. */
function ownerInVariable({ ts, scopes }: Context, cause: ts.Expression): string | undefined {
  const access = memberAccess(ts, cause);
  const names = access && dottedName(ts, unwrapped(ts, access.owner));
  if (!names || scopes.resolve(names, cause).kind === "enum") return undefined;
  const [root = "", ...path] = names;
  return path.length === 0 ? root : withPath(`${root} as unknown as typeof ${names.join(".")}`, path);
}

function ownerOf(context: Context, usage: Usage, cause: ts.Expression): string | undefined {
  const { ts } = context;
  const mentions = mentionsOf(context, cause);
  const found = enumMentioned(context, mentions, cause);
  if (!found) return ownerInVariable(context, cause);
  const { names, entity } = found;
  const [root = "", ...path] = names;
  const name = names.join(".");
  if (entity.kind === "enum")
    return mayHoldOthers(context, found) ? ownerArguments(context, name, [], name) : name;
  if (mentions.some(({ meaning }) => meaning === "value")) return ownerArguments(context, root, path, name);

  // `E extends Imported` is how a function takes errors, and wrapping one would lose its type.
  if (mentions.some(({ at }) => ts.findAncestor(at, ts.isTypeParameterDeclaration))) return undefined;
  const imported = importOf(ts, entity.binding);
  if (!imported || imported.isTypeOnly || imported.module === CORE) return undefined;
  if (usage.isValue(entity.binding!)) return ownerArguments(context, root, path, name);
  // The annotation may be a mere type, which cannot be imported as a value. Its module can, if it is loaded anyway.
  if (!usage.loads(imported.module)) return undefined;
  const inModule = imported.name === undefined ? path : [imported.name, ...path];
  return ownerArguments(context, context.generated.module(imported.module), inModule, name);
}

/** Refuses a member whose format names fields. */
function fieldsCheck(context: Context, cause: ts.Expression): Part[] {
  const { ts, generated, options } = context;
  const access = options.isTranspileOnly ? undefined : memberAccess(ts, cause);
  const names = access && dottedName(ts, access.owner);
  if (!names || !enumNamed(context, names, cause)) return [];
  const allowed = `${generated.type("WithoutFields")}<${names.join(".")}, ${linksType(context, names, cause)}>`;
  const check = { kind: "fits", at: spanOf(cause), problem: problems.causeFieldsMissing() } as const;
  return [{ parts: [" satisfies ", { parts: [allowed], check: IGNORE }], check }];
}

export function expandCause(context: Context, usage: Usage, cause: ts.Expression): void {
  for (const branch of branchesOf(context.ts, cause)) {
    const owner = ownerOf(context, usage, branch);
    if (owner !== undefined)
      context.out.wrap(
        spanOf(branch),
        [`${context.generated.value("cause")}(`],
        [...fieldsCheck(context, branch), { parts: [`, ${owner})`], check: IGNORE }],
      );
  }
}
