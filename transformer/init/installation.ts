// Where a project's packages are, and the commands that install more.
import { createRequire } from "node:module";
import path from "node:path";
import { PNPM_WORKSPACE } from "../project/workspaces/members.js";
import { isFile, slashed, upwardsFrom } from "../system/paths.js";
import { readText } from "../system/read-text.js";

/** Not by `require`, which also looks in NODE_PATH: there pnpm puts packages that the project's code cannot import. */
export function packageFolder(root: string, name: string): string | undefined {
  if (!process.versions.pnp)
    return upwardsFrom(root)
      .map((folder) => path.join(folder, "node_modules", name))
      .find((folder) => isFile(path.join(folder, "package.json")));
  try {
    return path.dirname(createRequire(path.join(root, "index.js")).resolve(`${name}/package.json`));
  } catch {
    return undefined;
  }
}

const RUNNING_ERRCHAIN = path.resolve(__dirname, "../../../..");

/** A file of errchain's package, as the first of these projects that has one installed it, seen from `directory`. */
export function fileOfErrchain(name: string, roots: readonly string[], directory: string): string {
  const installed = roots.map((root) => packageFolder(root, "errchain")).find(Boolean);
  return slashed(
    installed ? path.relative(directory, path.join(installed, name)) : path.join(RUNNING_ERRCHAIN, name),
  );
}

const SIGNS_OF_A_MANAGER = {
  "pnpm-lock.yaml": "pnpm",
  [PNPM_WORKSPACE]: "pnpm",
  "yarn.lock": "yarn",
  "bun.lock": "bun",
  "bun.lockb": "bun",
  "package-lock.json": "npm",
};

function managerIn(folder: string): string | undefined {
  const declared = /"packageManager"\s*:\s*"(npm|pnpm|yarn|bun)@/.exec(
    readText(path.join(folder, "package.json")) ?? "",
  );
  return (
    declared?.[1] ?? Object.entries(SIGNS_OF_A_MANAGER).find(([name]) => isFile(path.join(folder, name)))?.[1]
  );
}

/** The command that adds a development dependency to the package in `root`, with its own package manager. */
export function installCommand(root: string, spec: string): string {
  const manager = upwardsFrom(root).map(managerIn).find(Boolean) ?? "npm";
  if (manager === "npm") return `npm install --save-dev ${spec}`;
  const isPnpmRoot = manager === "pnpm" && isFile(path.join(root, PNPM_WORKSPACE));
  return `${manager} add -D ${isPnpmRoot ? "-w " : ""}${spec}`;
}
