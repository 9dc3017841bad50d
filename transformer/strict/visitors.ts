import type { Context } from "./context.js";
import type { Kind, NodeOf } from "./syntax/kinds.js";

/** What to do at each kind of node. */
export type Visitors = { readonly [K in Kind]?: (node: NodeOf<K>, context: Context) => void };
