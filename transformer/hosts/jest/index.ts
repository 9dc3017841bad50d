// `errchain/jest`, for `transform` in Jest's config.
import { createHash } from "node:crypto";
import type ts from "typescript";
import { codeFingerprint } from "../../cache/fingerprint.js";
import type { SourceMap } from "../../expanded-file/transform-result.js";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { ProjectFinder } from "../../project/project-finder.js";
import { expandOptionsOf } from "../../project/project.js";
import { transpile } from "../../transpile/index.js";
import { hoistMocks } from "./hoist-mocks.js";

/** The part of Jest's `TransformOptions` that is read here. */
interface JestOptions {
  readonly configString: string;
  readonly instrument: boolean;
  readonly supportsStaticESM: boolean;
  readonly supportsDynamicImport: boolean;
  /** The files that one test file has read. */
  readonly cacheFS: object;
}

const finders = new WeakMap<object, ProjectFinder>();

/** One for each test file, so that a watching Jest sees a changed tsconfig. */
function projectsFor({ cacheFS }: JestOptions): ProjectFinder {
  if (!finders.has(cacheFS)) finders.set(cacheFS, new ProjectFinder());
  return finders.get(cacheFS)!;
}

function getCacheKey(source: string, fileName: string, options: JestOptions): string {
  const { configString, instrument, supportsStaticESM, supportsDynamicImport } = options;
  const projects = projectsFor(options);
  const { parser, project } = projects.find(fileName);
  const ofErrchain = [codeFingerprint(), parser.id, parser.projectMajor];
  const ofProject = [project.options, expandOptionsOf(project, fileName, projects.packageType)];
  const ofJest = [configString, instrument, supportsStaticESM, supportsDynamicImport];
  const key = JSON.stringify([ofErrchain, ofProject, ofJest, fileName, source]);
  return createHash("sha256").update(key).digest("hex");
}

function compile(source: string, fileName: string, options: JestOptions): { code: string; map: SourceMap } {
  const isModule = options.supportsStaticESM;
  // Without Node's --experimental-vm-modules, Jest can run `import()` only as a `require`.
  const needsRequire = !isModule && !options.supportsDynamicImport;
  const { code, map } = transpile(source, fileName, isModule ? "module" : "commonjs", {
    projects: projectsFor(options),
    overrides: (ts: Compiler): ts.CompilerOptions => (needsRequire ? { module: ts.ModuleKind.CommonJS } : {}),
    transformers: (ts: Compiler): ts.CustomTransformers => ({ before: isModule ? [] : [hoistMocks(ts)] }),
  });
  // A debugger finds a map only in the code.
  const encoded = Buffer.from(JSON.stringify(map)).toString("base64");
  return { code: `${code}//# sourceMappingURL=data:application/json;base64,${encoded}`, map };
}

export = { getCacheKey, process: compile };
