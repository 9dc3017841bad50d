import type { Rule } from "../rule.js";
import { droppedResults } from "./dropped.js";

export const RULES: readonly Rule[] = [droppedResults];
