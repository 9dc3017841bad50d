import type ts from "typescript";
import type { Context } from "./context.js";
import type { FlowCheck } from "./flow.js";
import type { Visitors } from "./visitors.js";

export interface Rule extends Visitors {
  /** Wherever a value is handed to a place with a type of its own. */
  readonly flow?: FlowCheck;
  /** Wherever a value is taken as true or false. */
  readonly condition?: (value: ts.Expression, context: Context) => void;
}
