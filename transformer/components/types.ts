import type ts from "typescript";

export interface Component {
  readonly file: string;
  readonly source: string;
}

/** A project's components. Names are absolute, with forward slashes. */
export interface Components {
  /** The modules that stand for them, not yet expanded. */
  readonly texts: ReadonlyMap<string, string>;
  /** The modules of those that the tsconfig takes in. Any other is checked where an import leads to it. */
  readonly roots: readonly string[];
  /** The components on disk. */
  readonly files: readonly string[];
  readonly byModule: ReadonlyMap<string, Component>;
  readonly options: ts.CompilerOptions;
}
