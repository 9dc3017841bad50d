import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "smol-toml";
import { decodeText } from "../../decode-text.js";
import { Fault } from "../syntax/fault.js";

export const MANIFEST = "Cargo.toml";

/** A TOML table. A manifest may hold anything, so each read says which type it wants. */
export type Table = Readonly<Record<string, unknown>>;

export const tableOf = (value: unknown): Table =>
  typeof value === "object" && value !== null ? (value as Table) : {};
export const textIn = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
export const textsIn = (value: unknown): string[] =>
  Array.isArray(value) ? value.filter((item) => typeof item === "string") : [];

export const hasManifest = (folder: string): boolean => existsSync(path.join(folder, MANIFEST));

export function readManifest(folder: string): Table {
  const file = path.join(folder, MANIFEST);
  try {
    return parse(decodeText(readFileSync(file)));
  } catch (error) {
    const { message, line } = error as Error & { line?: number };
    const place = path.relative(process.cwd(), file) + (line === undefined ? "" : `:${line}`);
    throw new Fault(place, `${message.split("\n")[0]}. Mend it until cargo takes it.`);
  }
}

/** A folder and those above it, nearest first. */
export function upwardsFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...upwardsFrom(parent)];
}
