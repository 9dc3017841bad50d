// Where `mod name;` leads, by rustc's rules.
import { existsSync } from "node:fs";
import path from "node:path";
import type { Attribute } from "../syntax/attributes.js";
import { combined, mayHold, type Condition } from "../syntax/conditions.js";

/** The folders from which the modules in some module are found. */
export interface Folders {
  /** For a `#[path]`. */
  readonly base: string;
  /** For the others. A file of no known crate has two, as it may be a root or a module. */
  readonly children: readonly string[];
}

export interface Location {
  readonly folders: Folders;
  /** Where a module with no body may be, in the order to try. */
  readonly files: readonly string[];
  readonly conditions: readonly Condition[];
}

/** A crate's root, a `mod.rs` and a `#[path]` file have their modules beside them. */
export function foldersBeside(file: string): Folders {
  return { base: path.dirname(file), children: [path.dirname(file)] };
}

function defaultLocation(
  { children }: Folders,
  name: string,
  isInline: boolean,
): Omit<Location, "conditions"> {
  const own = children.map((folder) => path.join(folder, name));
  if (isInline) return { folders: { base: own[0]!, children: own }, files: [] };
  const files = own.flatMap((folder) => [`${folder}.rs`, path.join(folder, "mod.rs")]);
  const index = Math.max(0, files.findIndex(existsSync));
  return { folders: { base: path.dirname(files[index]!), children: [own[index >> 1]!] }, files };
}

/** One location, or one for each `cfg_attr(..., path = "...")` that may apply. */
export function locationsOf(
  around: Folders,
  name: string,
  attributes: readonly Attribute[],
  isInline: boolean,
): Location[] {
  const locations: Location[] = [];
  const noEarlierOne: Condition[] = [];
  for (const attribute of attributes) {
    if (attribute.name !== "path" || attribute.value === undefined) continue;
    const target = path.resolve(around.base, attribute.value.replaceAll("\\", "/"));
    locations.push({
      folders: isInline ? { base: target, children: [target] } : foldersBeside(target),
      files: isInline ? [] : [target],
      conditions: [...noEarlierOne, ...attribute.conditions],
    });
    noEarlierOne.push(combined("not", attribute.conditions, attribute.conditions[0]?.meta ?? attribute));
  }
  locations.push({ ...defaultLocation(around, name, isInline), conditions: noEarlierOne });
  return locations.filter(({ conditions }) => mayHold(conditions));
}
