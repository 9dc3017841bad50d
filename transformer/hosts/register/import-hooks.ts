// The hooks for `import`, for either of Node's two ways to register them.
import type { LoadFnOutput, LoadHookContext, ResolveFnOutput, ResolveHookContext } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { isFile } from "../../system/paths.js";
import { commonJsStub } from "./common-js-stub.js";
import type { Request } from "./compiler-resolution.js";
import { asOwnWork, isOwnWork } from "./own-work.js";
import { isOurs, resolveAfterNode, resolveBeforeNode, sourceBeside, sourceOfTarget } from "./resolve.js";
import { formatOfSource, isSource, javaScriptOf } from "./sources.js";

/** Yields each specifier that the next hook is to resolve, and is sent its answer or thrown its error. */
export type Resolving = Generator<string, ResolveFnOutput, ResolveFnOutput>;

interface Conditions {
  readonly conditions?: Iterable<string>;
}

export const fileOf = (url: string | undefined): string | undefined =>
  url?.startsWith("file:") ? fileURLToPath(url) : undefined;

/** Synchronous hooks see `require` too, which has hooks of its own. */
export const isRequire = ({ conditions = [] }: Conditions): boolean => [...conditions].includes("require");
export const isImport = (context: Conditions): boolean => !isOwnWork() && !isRequire(context);

/** A program or a worker may be started by the name that its build would have. */
function entryPoint(specifier: string): string {
  const fileName = fileOf(specifier);
  const source = fileName !== undefined && !isFile(fileName) ? sourceBeside(fileName) : undefined;
  return source === undefined ? specifier : pathToFileURL(source).href;
}

export function* resolving(specifier: string, context: ResolveHookContext): Resolving {
  if (!isImport(context) || specifier.startsWith("node:")) return yield specifier;
  if (context.parentURL === undefined) return yield entryPoint(specifier);
  const importer = fileOf(context.parentURL);
  if (importer === undefined || !isOurs(importer)) return yield specifier;

  const url = /^(?:\.{0,2}\/|file:)/.test(specifier) ? new URL(specifier, context.parentURL) : undefined;
  const request: Request = { specifier: url ? fileURLToPath(url) : specifier, importer, format: "module" };
  const urlOf = (fileName: string): string =>
    pathToFileURL(fileName).href + (url ? url.search + url.hash : "");
  const early = asOwnWork(() => resolveBeforeNode(request));
  if (early !== undefined) return yield urlOf(early);

  let resolved: ResolveFnOutput;
  try {
    resolved = yield specifier;
  } catch (error) {
    const missed = fileOf((error as { url?: string | URL }).url?.toString());
    const late = asOwnWork(() => resolveAfterNode(request, missed));
    if (late === undefined) throw error;
    return yield urlOf(late);
  }
  const target = fileOf(resolved.url);
  const source = target && asOwnWork(() => sourceOfTarget(request, target));
  return source ? yield urlOf(source) : resolved;
}

/** The module at `url`, unless it is for the next hook to load. */
export function loadSource(url: string, context: LoadHookContext): LoadFnOutput | undefined {
  const fileName = fileOf(url);
  const isAskedAsData = context.importAttributes?.type !== undefined;
  if (fileName === undefined || !isImport(context) || isAskedAsData) return undefined;
  return asOwnWork(() => {
    if (!isSource(fileName)) return undefined;
    const format = formatOfSource(fileName);
    const source = format === "module" ? javaScriptOf(fileName, format) : commonJsStub(fileName);
    return { format, source, shortCircuit: true };
  });
}
