import type { Context } from "./context.js";
import type { Flow } from "./flow.js";
import type { Kind, NodeOf } from "./syntax/kinds.js";

/** What to do at each kind of node, and wherever a value is handed to a place with a type of its own. */
export type Rule = { readonly [K in Kind]?: (node: NodeOf<K>, context: Context) => void } & {
  readonly flow?: (flow: Flow, context: Context) => void;
};
