// Asks TypeScript's own resolver, by way of the disk cache.
import path from "node:path";
import type ts from "typescript";
import { cached } from "../../cache/index.js";
import { isExpandable } from "../../expander/text/file-kinds.js";
import { observedSystem, stillHold, type Observation } from "../../project/config/observations.js";
import type { Format } from "../../project/module-format.js";
import type { FoundProject } from "../../project/project-finder.js";
import { isInPackage, slashed } from "../../system/paths.js";

export interface Request {
  readonly specifier: string;
  readonly importer: string;
  /** "module" for an `import`, "commonjs" for a `require`. */
  readonly format: Format;
}

interface Resolution {
  readonly fileName: string | undefined;
  readonly observations: readonly Observation[];
}

const isDeclaration = (name: string): boolean => /\.[cm]?ts$/.test(name) && !isExpandable(name);

function resolve(request: Request, { ts, project }: FoundProject, seesPackages: boolean): Resolution {
  const observations: Observation[] = [];
  const system = observedSystem(observations);
  const isVisible = (name: string): boolean => seesPackages || !isInPackage(name);
  const host: ts.ModuleResolutionHost = {
    ...system,
    // A declaration cannot run, and would hide the JavaScript beside it.
    fileExists: (name) => isVisible(name) && !isDeclaration(name) && system.fileExists(name),
    directoryExists: (name) => isVisible(name) && system.directoryExists(name),
  };
  const options: ts.CompilerOptions = {
    ...project.options,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    customConditions: ["node", ...(project.options.customConditions ?? [])],
    resolveJsonModule: true,
    traceResolution: false,
    ...(!seesPackages && { resolvePackageJsonExports: false, resolvePackageJsonImports: false }),
  };
  const mode = request.format === "module" ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;
  const importer = slashed(request.importer);
  const { resolvedModule } = ts.resolveModuleName(
    request.specifier,
    importer,
    options,
    host,
    undefined,
    undefined,
    mode,
  );
  return { fileName: resolvedModule && path.resolve(resolvedModule.resolvedFileName), observations };
}

/** Without `seesPackages`, only relative paths and the tsconfig's aliases lead anywhere. */
export function resolveWithCompiler(
  request: Request,
  found: FoundProject,
  seesPackages: boolean,
): string | undefined {
  const { specifier, importer, format } = request;
  const key = [
    found.parser.id,
    found.project.options,
    path.dirname(importer),
    specifier,
    format,
    seesPackages,
  ];
  const isCurrent = ({ observations }: Resolution): boolean => stillHold(observations);
  return cached("resolution", key, () => resolve(request, found, seesPackages), isCurrent).fileName;
}
