// Which installed errchain serves a file. Loading one runs its code, so only files of the workspace get one.
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import type ts from "typescript";

function isInside(folder: string, fileName: string): boolean {
  const relative = path.relative(folder, fileName);
  return !path.isAbsolute(relative) && relative.split(path.sep)[0] !== "..";
}

/** The editor names a folder of the workspace with each file that it opens. */
function isInWorkspace({ projectService }: ts.server.Project, fileName: string): boolean {
  const folders = new Set(projectService.openFiles.values());
  return [...folders].some((folder) => folder !== undefined && isInside(folder, fileName));
}

/** Not `require.resolve`, which also tries global folders, and remembers a package as missing after its install. */
function installedAbove(folder: string): string | undefined {
  const candidate = path.join(folder, "node_modules/errchain");
  if (existsSync(path.join(candidate, "package.json"))) return realpathSync(candidate);
  const parent = path.dirname(folder);
  return parent === folder ? undefined : installedAbove(parent);
}

/** The folder of the package: the one that the file's tsconfig sees, or else the one that the file does. */
export function findErrchain(project: ts.server.Project, fileName: string): string | undefined {
  if (!path.isAbsolute(fileName) || !isInWorkspace(project, fileName)) return undefined;
  const { configFilePath } = project.getCompilerOptions();
  const ofProject =
    typeof configFilePath === "string" ? installedAbove(path.dirname(configFilePath)) : undefined;
  return ofProject ?? installedAbove(path.dirname(fileName));
}
