// The parts of node:module that its types leave out.
import Module from "node:module";

export interface LoadingModule {
  _compile(code: string, fileName: string, format: string): void;
}

interface Internals {
  /** From Node 22.15 and 23.5, and in Deno. */
  registerHooks?: (hooks: object) => unknown;
  _extensions: Record<string, (module: LoadingModule, fileName: string) => void>;
  _resolveFilename: (
    this: unknown,
    specifier: string,
    parent?: { filename?: string | null } | null,
    isMain?: boolean,
    options?: { paths?: readonly string[] },
  ) => string;
}

export const internals = Module as unknown as Internals;
