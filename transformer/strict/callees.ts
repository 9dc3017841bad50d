// Finds a call in the tables of libraries.ts.
import type ts from "typescript";
import type { Signature, Type } from "./compiler/checker.js";
import type { Context } from "./context.js";
import { ANY_PACKAGE, PROJECT, STANDARD, type Functions } from "./libraries.js";
import { memberOf } from "./syntax/expressions.js";
import { isStandardLibrary, packageOf } from "./syntax/file-names.js";
import { memoize } from "./types/memoize.js";

export type Call = ts.CallExpression | ts.NewExpression;

export const ERRCHAIN = "errchain";

/** Who declares a signature: a package, `STANDARD` or `PROJECT`. */
export function declarerOf({ types }: Context, signature: Signature | undefined): string {
  const path = (signature && types.checker.pathOfSignature(signature)) ?? "";
  if (types.isOwnFile(path)) return ERRCHAIN;
  return isStandardLibrary(path) ? STANDARD : (packageOf(path) ?? PROJECT);
}

export const declarerOfCall = (context: Context, call: Call): string =>
  declarerOf(context, context.types.signatureOfCall(call));

/** As it is written, as it is declared, and with the type that it is a method of. */
function namesOf(context: Context, call: Call): (string | undefined)[] {
  const { ts, types } = context;
  const method = memberOf(ts, call.expression);
  const type = context.typeAt(method?.owner ?? call.expression);
  if (!type) return [];
  if (!method) return [context.calledName(call), types.symbolOf(type)?.name];
  // An intersection has no symbol, and its text starts with the name of its first part.
  const nameOf = (member: Type): string | undefined =>
    types.symbolOf(member)?.name ?? /^\w+/.exec(types.nameOf(member))?.[0];
  return [method.name, ...types.membersOf(type).map((member) => `${nameOf(member)}.${method.name}`)];
}

export function isCallOf(context: Context, call: Call, functions: Functions): boolean {
  const declarer = declarerOfCall(context, call);
  const isPackage = ![PROJECT, STANDARD, ERRCHAIN].includes(declarer);
  const entries = [declarer, ...(isPackage ? [ANY_PACKAGE] : [])].flatMap((key) =>
    Object.hasOwn(functions, key) ? functions[key]! : [],
  );
  if (entries.length === 0) return false;
  const names = ["*", ...namesOf(context, call)];
  return entries.some((entry) => names.includes(entry));
}

const lastNamesIn = memoize(
  (functions: Functions): ReadonlySet<string | undefined> =>
    new Set(Object.values(functions).flatMap((entries) => entries.map((entry) => entry.split(".").at(-1)))),
);

/** Whether it is written with a name from the table. Telling so costs no query. */
export const mayBeCallOf = (context: Context, call: Call, functions: Functions): boolean =>
  lastNamesIn(functions).has(context.calledName(call));
