import type { Package } from "../cargo/package.js";
import type { Configuration } from "../syntax/conditions.js";
import type { Fault } from "../syntax/fault.js";
import type { Item } from "./item.js";

export interface Crate {
  readonly name: string;
  readonly owner: Package | undefined;
  readonly configuration: Configuration;
  /** The root of another crate, by the name that this one has for it. */
  dependency(name: string): Scope | undefined;
  /** The roots of the dependencies that use the derive, whose macros may make categories here. */
  macroSources(): Scope[];
  /** For a file of no known crate: another such file, as the module that its name suggests. */
  sibling?(name: string): Scope | undefined;
}

/** A module, or a block in a function. */
export interface Scope {
  readonly crate: Crate;
  readonly parent: Scope | undefined;
  /** From the crate's name down. */
  readonly path: readonly string[];
  readonly isBlock: boolean;
  /** The files that hold it and the modules around it, outermost first. */
  readonly files: readonly string[];
  /** Read when first asked for, since a link needs little of the crate that it leads into. */
  readonly contents: () => Contents;
}

export interface Contents {
  readonly items: Item[];
  /** Its modules and blocks. */
  readonly scopes: Scope[];
  readonly faults: Fault[];
}

export const rootOf = (scope: Scope): Scope => (scope.parent ? rootOf(scope.parent) : scope);

export const moduleOf = (scope: Scope): Scope => (scope.isBlock ? moduleOf(scope.parent!) : scope);

export const isInside = (outer: Scope, scope: Scope | undefined): boolean =>
  scope !== undefined && (scope === outer || isInside(outer, scope.parent));

/** A scope and every scope in it. */
export const scopesIn = (scope: Scope): Scope[] => [scope, ...scope.contents().scopes.flatMap(scopesIn)];
