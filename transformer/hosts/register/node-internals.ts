// The parts of node:module that its types leave out, and which of them can be used.
import Module from "node:module";
import { IS_DENO } from "../../system/deno.js";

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

/**
 * Under the first releases of `registerHooks`, imported CommonJS gets a `require` that cannot load an ES module,
 * which breaks packages such as fastify. For each major version with that fault, a minor one without it.
 */
const SOUND_FROM: Readonly<Record<number, number>> = { 22: 23, 23: Infinity, 24: 12, 25: 2 };

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);

export const HAS_SYNC_HOOKS =
  internals.registerHooks !== undefined && (IS_DENO || minor >= (SOUND_FROM[major] ?? 0));
