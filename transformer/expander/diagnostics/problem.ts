import type { Span } from "../text/span.js";

/** A compile error of errchain. docs/diagnostics.md lists the codes, and a code never changes its meaning. */
export interface Problem {
  readonly code: number;
  readonly message: string;
}

export interface Diagnostic extends Problem, Span {}

export const problem = (code: number, message: string): Problem => ({
  code,
  message: `errchain: ${message}`,
});
