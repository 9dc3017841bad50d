// Which file a `require` means.
import path from "node:path";
import type { Request } from "./compiler-resolution.js";
import { asOwnWork } from "./own-work.js";
import { isOurs, resolveAfterNode, resolveBeforeNode, sourceOfTarget } from "./resolve.js";

/** Node names the file that it missed only in its message. */
function missedFile(error: unknown): string | undefined {
  const name = /^Cannot find module '(.+)'/.exec((error as Error).message)?.[1];
  return name !== undefined && path.isAbsolute(name) ? name : undefined;
}

export function resolveRequire(
  specifier: string,
  importer: string,
  byNode: (specifier: string) => string,
): string {
  if (!asOwnWork(() => isOurs(importer))) return byNode(specifier);
  const request: Request = { specifier, importer, format: "commonjs" };
  // Node has the last word, to follow links as it is set up to.
  const early = asOwnWork(() => resolveBeforeNode(request));
  if (early !== undefined) return byNode(early);
  let target: string;
  try {
    target = byNode(specifier);
  } catch (error) {
    const late = asOwnWork(() => resolveAfterNode(request, missedFile(error)));
    if (late === undefined) throw error;
    return byNode(late);
  }
  const source = path.isAbsolute(target) ? asOwnWork(() => sourceOfTarget(request, target)) : undefined;
  return source === undefined ? target : byNode(source);
}
