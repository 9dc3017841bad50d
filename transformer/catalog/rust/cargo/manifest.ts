import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "smol-toml";
import { decodeText } from "../../decode-text.js";
import { Fault, shown } from "../syntax/fault.js";

export const MANIFEST = "Cargo.toml";

/** A TOML table. A manifest may hold anything, so each read says which type it wants. */
export type Table = Readonly<Record<string, unknown>>;

export const tableOf = (value: unknown): Table =>
  typeof value === "object" && value !== null ? (value as Table) : {};
export const tablesIn = (value: unknown): Table[] => Object.values(tableOf(value)).map(tableOf);
export const textIn = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);
export const textsIn = (value: unknown): string[] =>
  Array.isArray(value) ? value.filter((item) => typeof item === "string") : [];

/** Older editions may spell a key with `_`. */
export const dashed = (table: Table, key: string): unknown => table[key] ?? table[key.replace("-", "_")];

export const hasManifest = (folder: string): boolean => existsSync(path.join(folder, MANIFEST));

export const manifestIn = (folder: string): string => shown(path.join(folder, MANIFEST));

export function readToml(file: string): Table {
  try {
    return parse(decodeText(readFileSync(file)));
  } catch (error) {
    const { message, line } = error as Error & { line?: number };
    const place = shown(file) + (line === undefined ? "" : `:${line}`);
    throw new Fault(place, `${message.split("\n")[0]}. Mend it until cargo takes it.`);
  }
}

export const readManifest = (folder: string): Table => readToml(path.join(folder, MANIFEST));
