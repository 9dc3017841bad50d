import { existsSync, statSync } from "node:fs";
import path from "node:path";

export const PROJECT = { project: { type: "string", short: "p" } } as const;

/** The file or folder given, else the nearest tsconfig.json. */
export function findConfig(given: string | undefined): string {
  if (given !== undefined) {
    const file = path.resolve(
      given,
      statSync(given, { throwIfNoEntry: false })?.isDirectory() ? "tsconfig.json" : "",
    );
    if (!existsSync(file))
      throw new Error(
        `errchain: ${path.relative(process.cwd(), file)} does not exist. Give -p a tsconfig file, or a folder that has one.`,
      );
    return file;
  }
  for (let directory = process.cwd(); ; directory = path.dirname(directory)) {
    const file = path.join(directory, "tsconfig.json");
    if (existsSync(file)) return file;
    if (path.dirname(directory) === directory)
      throw new Error(
        'errchain: there is no tsconfig.json here or above. Create one with "npx tsc --init", or name one with -p.',
      );
  }
}
