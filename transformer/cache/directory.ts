import { lstatSync, mkdirSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

const OWNER_ONLY = 0o700;
const OTHERS = 0o077;

function userCacheDirectory(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && path.isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME;
  if (process.platform === "win32" && LOCALAPPDATA) return LOCALAPPDATA;
  return path.join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
}

/** The cache's folder, made if need be; `undefined` if anyone else could read it or plant code in it. */
export function privateDirectory(): string | undefined {
  const directory = path.join(userCacheDirectory(), "errchain");
  if (!path.isAbsolute(directory)) return undefined;
  if (!lstatSync(directory, { throwIfNoEntry: false }))
    mkdirSync(directory, { recursive: true, mode: OWNER_ONLY });
  const stats = lstatSync(directory);
  // Windows has neither owner numbers nor these bits, and keeps the profile private itself.
  const isPrivate =
    process.platform === "win32" || (stats.uid === process.geteuid?.() && (stats.mode & OTHERS) === 0);
  return stats.isDirectory() && isPrivate ? directory : undefined;
}
