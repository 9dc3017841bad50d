// Results kept on disk between runs, a file each. Whatever goes wrong with it counts as a miss.
import { randomUUID } from "node:crypto";
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { DIGEST_LENGTH, digest } from "../system/digest.js";
import { makeRoom } from "./bound.js";
import { privateDirectory } from "./directory.js";
import { codeFingerprint } from "./fingerprint.js";

function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

// Taken as the code loads, since an upgrade may replace its files under a process that stays up.
const fingerprint = orNothing(codeFingerprint);
let opened: { readonly directory: string | undefined } | undefined;

function entryPath(kind: string, key: readonly unknown[]): string | undefined {
  opened ??= { directory: fingerprint && orNothing(privateDirectory) };
  return opened.directory && path.join(opened.directory, digest(JSON.stringify([fingerprint, kind, key])));
}

/** Covers the name too, so that one entry cannot pass for another. */
const checksum = (file: string, json: string): string => digest(path.basename(file) + json);

function read<T>(file: string): { value: T } | undefined {
  const content = readFileSync(file, "utf8");
  const json = content.slice(DIGEST_LENGTH);
  return content.startsWith(checksum(file, json)) ? (JSON.parse(json) as { value: T }) : undefined;
}

function write(file: string, value: unknown): void {
  const directory = opened?.directory && privateDirectory();
  const json = JSON.stringify({ value });
  const content = checksum(file, json) + json;
  if (directory !== path.dirname(file) || !makeRoom(directory, Buffer.byteLength(content))) return;
  const draft = `${file}.${randomUUID()}`;
  try {
    writeFileSync(draft, content, { mode: 0o600, flag: "wx" });
    renameSync(draft, file);
  } catch {
    rmSync(draft, { force: true });
  }
}

/** For a process whose keys have stopped describing what it computes. */
export function stopCaching(): void {
  opened = { directory: undefined };
}

/**
 * What `compute` gives, which must survive JSON. The key must hold all that it depends on, errchain's own code
 * apart; `isCurrent` is for what shows only in the result, such as the files that it read.
 */
export function cached<T>(
  kind: string,
  key: readonly unknown[],
  compute: () => T,
  isCurrent: (value: T) => boolean = () => true,
): T {
  const file = entryPath(kind, key);
  if (file === undefined) return compute();
  const entry = orNothing(() => read<T>(file));
  if (entry && isCurrent(entry.value)) return entry.value;
  const value = compute();
  orNothing(() => write(file, value));
  return value;
}
