// `errchain/emit`: what generated code imports. It is not for use by hand, and compiled programs
// depend on it, so nothing here may change its meaning.
import type { WithCodes } from "../link-types.js";
import { requireCategory } from "../protocol.js";
import type { ChainError, CodeOf } from "../types.js";

export { attachCategory as defineCategory } from "../category.js";
export * from "./enum.js";
export * from "./or-return.js";
export { display } from "../format/display.js";
export { message } from "../format/message.js";
export { styled } from "../format/styled.js";
export type { KeepsMember, Linked, OnlyLinks, WithoutFields } from "../link-types.js";

/** Only an enum object has a string for every number. */
type IfEnum<Owner, Then, Else> =
  Owner extends Record<number, infer Name> ? (unknown extends Name ? Else : Then) : Else;

/** `Owner` with `Code` as its only codes, if it is an enum object. */
export type Members<Owner, Code> = IfEnum<Owner, WithCodes<Code>, Owner>;

/**
 * A cause that may be an error (`state.lastError`) or a bare member (`Imported.Member`), as an error.
 * The enum is `root`, or lies at `path` below it. It is read only for a member, so no getter runs twice.
 */
export function cause<T, Owner>(
  value: T,
  root: Owner,
  path?: readonly string[],
): T extends number ? IfEnum<Owner, T extends CodeOf<Owner> ? ChainError<T> : T, T> : T;
export function cause(value: unknown, root: unknown, path?: readonly string[]): unknown {
  if (typeof value !== "number") return value;
  let owner = root;
  if (path) for (const key of path) owner = (owner as Record<string, unknown> | undefined)?.[key];
  return requireCategory(owner).root(value);
}

/** The compiler sets a member named `__proto__` by assignment, which has no effect. */
export function protoMember(enumObject: object, code: number): void {
  Object.defineProperty(enumObject, "__proto__", { value: code });
}

/** The location of a call with fields. Naming the function that the user called keeps its import in use. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars
export type Site<_Callee> = string | undefined;
