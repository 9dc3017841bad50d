// Published declarations import this file, so it needs no types from TypeScript's package.

/** A mistake in the source. docs/diagnostics.md lists the codes. */
export interface TransformDiagnostic {
  readonly code: number;
  readonly message: string;
  /** UTF-16 offsets into the source; `end` is past the last one. */
  readonly start: number;
  readonly end: number;
  /** Where it starts. Both count from 1, as in the compiler's messages. */
  readonly line: number;
  readonly column: number;
}

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface TransformResult {
  /** TypeScript. Do not run it if there are diagnostics. */
  readonly code: string;
  /** From `code` to the source; `null` where there was nothing to expand and `code` is the source. */
  readonly map: SourceMap | null;
  readonly diagnostics: readonly TransformDiagnostic[];
}
