// Which source file an import means. The project's own files are found as TypeScript finds them, packages as Node does.
import path from "node:path";
import type { Project } from "../../project/project.js";
import { isFile, isInPackage, upwardsFrom } from "../../system/paths.js";
import { resolveWithCompiler, type Request } from "./compiler-resolution.js";
import { isSource, projectAround } from "./sources.js";

const SOURCE_EXTENSIONS: Readonly<Record<string, readonly string[]>> = {
  ".js": [".ts", ".tsx"],
  ".jsx": [".tsx", ".ts"],
  ".mjs": [".mts"],
  ".cjs": [".cts"],
};

const isPath = (specifier: string): boolean =>
  /^\.\.?(?:[/\\]|$)/.test(specifier) || path.isAbsolute(specifier);

/** The TypeScript file that would compile to this one in place. */
export function sourceBeside(output: string): string | undefined {
  const extension = path.extname(output);
  const stem = output.slice(0, output.length - extension.length);
  return SOURCE_EXTENSIONS[extension]?.map((each) => stem + each).find(isFile);
}

function sourceOfOutput(output: string, importer: string, { root, options }: Project): string | undefined {
  if (options.outDir === undefined) return undefined;
  const relative = path.relative(options.outDir, output);
  if (relative.startsWith(`..${path.sep}`) || path.isAbsolute(relative)) return undefined;
  // With no `rootDir`, the output mirrors one of the folders above the importer.
  const above = upwardsFrom(path.dirname(importer)).filter((folder) => folder.startsWith(root));
  const roots = options.rootDir === undefined ? above.reverse() : [options.rootDir];
  return roots.map((folder) => sourceBeside(path.join(folder, relative))).find(Boolean);
}

/** The usual imports of a file by its path, which need no compiler. */
function fileAt({ specifier, importer }: Request): string | undefined {
  if (/(?:^|[/\\])\.{0,2}$/.test(specifier)) return undefined;
  const name = path.resolve(path.dirname(importer), specifier);
  return sourceBeside(name) ?? sourceBeside(`${name}.js`) ?? [name, `${name}.js`].find(isFile);
}

function mayBeAlias(specifier: string, { options }: Project): boolean {
  const matches = (pattern: string): boolean => specifier.startsWith(pattern.split("*")[0]!);
  return options.baseUrl !== undefined || Object.keys(options.paths ?? {}).some(matches);
}

/** The imports of an installed package's JavaScript are Node's business alone. */
export const isOurs = (importer: string): boolean => !isInPackage(importer) || isSource(importer);

export function resolveBeforeNode(request: Request): string | undefined {
  const { specifier, importer } = request;
  const found = isSource(importer) ? projectAround(importer) : undefined;
  const isByPath = isPath(specifier);
  const file = isByPath && !found?.project.options.moduleSuffixes ? fileAt(request) : undefined;
  if (file !== undefined || !found) return file;
  return isByPath || mayBeAlias(specifier, found.project)
    ? resolveWithCompiler(request, found, false)
    : undefined;
}

/** The source of the file that a package.json's `imports` or `exports` led Node to, whether or not it is built. */
export function sourceOfTarget({ specifier, importer }: Request, target: string): string | undefined {
  if (isPath(specifier) || isInPackage(target) || !isSource(importer)) return undefined;
  const { project } = projectAround(importer)!;
  const isInProject = target.startsWith(project.root + path.sep);
  return sourceOfOutput(target, importer, project) ?? (isInProject ? sourceBeside(target) : undefined);
}

/** For what Node could not find. `target` is the file that it missed, if it got that far. */
export function resolveAfterNode(request: Request, target: string | undefined): string | undefined {
  const source = target && (sourceOfTarget(request, target) ?? sourceBeside(target));
  if (source) return source;
  const found = projectAround(request.importer);
  return found && resolveWithCompiler(request, found, true);
}
