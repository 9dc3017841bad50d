import { readdirSync } from "node:fs";
import path from "node:path";

/** The files of a project. It stays out of node_modules, which takes long to list. */
export function filesUnder(folder, directory = "") {
  return readdirSync(folder.path(directory), { withFileTypes: true }).flatMap((entry) => {
    const name = path.posix.join(directory, entry.name);
    if (entry.name === "node_modules") return [];
    return entry.isDirectory() ? filesUnder(folder, name) : [name];
  });
}

export const contentsOf = (folder, directory) =>
  Object.fromEntries(
    filesUnder(folder, directory).map((name) => [name.slice(directory.length), folder.read(name)]),
  );
