import type ts from "typescript";
import type { Context } from "./context.js";
import type { Flow } from "./flow.js";
import type { Kind, NodeOf } from "./syntax/kinds.js";

/** What to do at each kind of node. */
export type Visitors = { readonly [K in Kind]?: (node: NodeOf<K>, context: Context) => void };

export interface Rule extends Visitors {
  /** Wherever a value is handed to a place with a type of its own. */
  readonly flow?: (flow: Flow, context: Context) => void;
  /** Wherever a value is taken as true or false. */
  readonly condition?: (value: ts.Expression, context: Context) => void;
}
