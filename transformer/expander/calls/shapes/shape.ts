// As much of a value's type as it takes to tell, from one file's syntax, which enum a code is of.
import type ts from "typescript";
import type { Context } from "../../context.js";

/** An enum as some place in the file names it. */
export interface Mention {
  readonly names: readonly string[];
  readonly at: ts.Node;
  readonly meaning: "value" | "type";
}

/** One thing that a value may be. What it lacks is not known. */
export interface Shape {
  /** The value is a code of this enum. */
  readonly enum?: Mention;
  /** What a key holds; with no key, what any key may hold. */
  readonly property?: (key?: string) => Shapes;
  readonly returned?: () => Shapes;
  readonly awaited?: () => Shapes;
  /** What iteration gives. */
  readonly item?: () => Shapes;
}

/** All that a value may be, apart from `null` and `undefined`. */
export type Shapes = readonly Shape[];

export const UNKNOWN: Shapes = [{}];

export interface Reader {
  readonly context: Context;
  /** The shapes of an expression, a type or a declaration. */
  readonly read: (node: ts.Node | undefined) => Shapes;
}

/** Works out the shapes for a key once. A cycle finds them unknown, and ends. */
export function remembered<Key>(known: Map<Key, Shapes>, key: Key, workOut: () => Shapes): Shapes {
  if (!known.has(key)) known.set(key, UNKNOWN).set(key, workOut());
  return known.get(key)!;
}

export const union = <T>(parts: readonly T[], shapesOf: (part: T) => Shapes): Shapes => [
  ...new Set(parts.flatMap((part) => shapesOf(part))),
];

/** Where there is nothing to go by, as in `[]` or `let code = null`, anything may be stored later. */
export const orUnknown = (shapes: Shapes): Shapes => (shapes.length > 0 ? shapes : UNKNOWN);

export const propertyOf = (shapes: Shapes, key?: string): Shapes =>
  union(shapes, (shape) => shape.property?.(key) ?? UNKNOWN);

export const returnedBy = (shapes: Shapes): Shapes => union(shapes, (shape) => shape.returned?.() ?? UNKNOWN);

export const itemOf = (shapes: Shapes): Shapes => union(shapes, (shape) => shape.item?.() ?? UNKNOWN);

const ITEM_METHODS = new Set(["at", "find", "findLast", "pop", "shift"]);

/** An array, or another iterable. */
export function listShape(item: () => Shapes): Shape {
  const property = (key?: string): Shapes => {
    if (key === undefined || /^\d+$/.test(key)) return item();
    return ITEM_METHODS.has(key) ? [{ returned: item }] : UNKNOWN;
  };
  return { item, property };
}

export const mapShape = (value: () => Shapes): Shape => ({
  property: (key) => (key === "get" ? [{ returned: value }] : UNKNOWN),
});
