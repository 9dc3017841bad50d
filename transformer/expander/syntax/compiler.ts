import type ts from "typescript";

/** The classic compiler API, of TypeScript 5 or 6. It is always an argument, so that each host brings its own. */
export type Compiler = typeof ts;
