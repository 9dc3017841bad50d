import "reflect-metadata";
import { findCategory } from "./protocol.js";

const METADATA_KEY = "errchain:category";

type Reader = (...args: unknown[]) => unknown;

// The metadata is defined when it is first read, so the order of loading does not matter
// and the core keeps no list of categories.
function defineBeforeReading(name: string, targetIndex: number): void {
  const readers = Reflect as unknown as Record<string, Reader>;
  const read = readers[name]!;
  readers[name] = (...args: unknown[]): unknown => {
    const target = args[targetIndex];
    const category = findCategory(target);
    if (category) Reflect.defineMetadata(METADATA_KEY, category, target as object);
    return read(...args);
  };
}

for (const name of ["getMetadata", "getOwnMetadata", "hasMetadata", "hasOwnMetadata"])
  defineBeforeReading(name, 1);
for (const name of ["getMetadataKeys", "getOwnMetadataKeys"]) defineBeforeReading(name, 0);
