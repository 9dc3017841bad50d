import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { PNPM_WORKSPACE, membersOf } from "../project/workspaces/members.js";
import type * as Projects from "../project/workspaces/projects.js";
import { isFile, slashed, upwardsFrom } from "../system/paths.js";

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

const PROJECT_FILES = ["tsconfig.json", "package.json", PNPM_WORKSPACE];

/** Where the nearest project is the root of a workspace, its tsconfig files, in a list for each compiler. */
export function findWorkspaceConfigs(): readonly (readonly string[])[] | undefined {
  const isProject = (folder: string): boolean =>
    PROJECT_FILES.some((name) => isFile(path.join(folder, name)));
  const root = upwardsFrom(process.cwd()).find(isProject);
  const members = root === undefined ? [] : membersOf(root);
  if (root === undefined || members.length === 0) return undefined;
  const { projectsOf } = module.require("../project/workspaces/projects.js") as typeof Projects;
  const { byCompiler, unchecked } = projectsOf(root, members);
  for (const folder of unchecked) {
    const name = slashed(path.relative(process.cwd(), folder));
    console.error(`errchain: warning: ${name} is not checked, as no tsconfig takes in its TypeScript.`);
  }
  if (byCompiler.length > 0) return byCompiler;
  throw new Error(
    'errchain: no package of this workspace has both TypeScript and a tsconfig.json. Run "errchain init".',
  );
}
