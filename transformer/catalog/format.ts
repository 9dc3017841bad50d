// The catalog as it is stored. docs/cli.md describes it.
import { readFileSync } from "node:fs";
import { MAX_LINKS, isCode } from "../../runtime/word.js";
import { decodeText } from "./decode-text.js";

export interface CatalogCode {
  readonly code: number;
  readonly name: string;
  readonly text: string;
}

export interface CatalogCategory {
  /** The enum's name; with its file, where several share one. */
  readonly id: string;
  readonly enum: string;
  readonly file: string;
  /** For one read from Rust: such as `firmware::bus::Error`. */
  readonly rustPath?: string | undefined;
  readonly name: string;
  readonly overflow: "throw" | "dropOldest";
  readonly links: readonly (string | null)[];
  readonly codes: readonly CatalogCode[];
  /** Made with `defineCategory`, so its name, texts and links are known only at run time. */
  readonly handWritten?: true;
}

export interface Catalog {
  readonly version: 1;
  readonly categories: readonly CatalogCategory[];
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isDistinct = (values: readonly unknown[]): boolean => new Set(values).size === values.length;

function faultIn(category: unknown, ids: ReadonlySet<unknown>): string | undefined {
  if (!isRecord(category)) return " must be an object";
  const missing = ["id", "enum", "file", "name"].find((key) => typeof category[key] !== "string");
  if (missing) return `.${missing} must be a string`;
  const { links, codes, rustPath = "" } = category;
  if (typeof rustPath !== "string") return ".rustPath must be a string";
  if (
    !Array.isArray(links) ||
    links.length > MAX_LINKS ||
    !links.every((link) => link === null || ids.has(link))
  ) {
    return `.links must be an array of at most ${MAX_LINKS} ids of categories in the file, or nulls`;
  }
  const isEntry = (entry: unknown): entry is CatalogCode =>
    isRecord(entry) && isCode(entry.code) && typeof entry.name === "string" && typeof entry.text === "string";
  if (
    !Array.isArray(codes) ||
    !codes.every(isEntry) ||
    !isDistinct(codes.map(({ code }) => code)) ||
    !isDistinct(codes.map(({ name }) => name))
  ) {
    return ".codes must be an array of { code, name, text }, with distinct names and distinct codes from 0 to 15";
  }
  return undefined;
}

export function readCatalog(fileName: string): Catalog {
  const refuse = (why: string): never => {
    throw new Error(`errchain: cannot use the catalog ${fileName}: ${why}`);
  };
  const remake = 'Make one with "errchain catalog".';
  let stored: unknown;
  try {
    stored = JSON.parse(decodeText(readFileSync(fileName)));
  } catch (error) {
    refuse(`${(error as Error).message}. ${remake}`);
  }
  if (!isRecord(stored) || typeof stored.version !== "number")
    return refuse(`it has no "version". ${remake}`);
  if (stored.version !== 1)
    refuse(`it has version ${stored.version}, and this errchain reads version 1. Upgrade errchain.`);
  if (!Array.isArray(stored.categories)) return refuse(`"categories" must be an array. ${remake}`);
  const categories: unknown[] = stored.categories;
  const ids = categories.map((category) => (isRecord(category) ? category.id : undefined));
  const known = new Set(ids);
  for (const [index, category] of categories.entries()) {
    const fault = faultIn(category, known);
    if (fault) refuse(`categories[${index}]${fault}. ${remake}`);
  }
  if (!isDistinct(ids)) refuse(`two categories have one id. ${remake}`);
  return stored as unknown as Catalog;
}
