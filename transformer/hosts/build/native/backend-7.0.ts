// `errchain build` on TypeScript 7.0, which reads the expanded text through file system callbacks.
import path from "node:path";
import type { InstalledTypeScript, Parser } from "../../../project/find-typescript.js";
import { slashed } from "../../../system/paths.js";
import { MemoryFiles, realPath } from "../memory-files.js";
import type { Backend, Mode, Outcome } from "../types.js";
import { apiModule, type Api70, type Callbacks70, type Sync70 } from "./api.js";
import { cannotOpen, check, declarationErrors, emitKindOf } from "./check.js";
import { overriddenConfig } from "./config-overrides.js";
import { Mirror } from "./mirror.js";
import { sourcesMaker, type Sources } from "./sources.js";
import { BuildState } from "./state/index.js";
import { keepDeclaration, writeOutput } from "./write-output.js";

function callbacksFor(sources: Sources, mode: Mode, mirror: Mirror): Callbacks70 {
  const configs = new Map(overriddenConfig(sources.job, mode));
  const inMemory = sources.inMemory();
  const memory = new MemoryFiles(inMemory);
  const readFile = (name: string): string | undefined => {
    if (path.basename(name) === "package.json") mirror.noteLookup(name);
    return configs.get(name) ?? memory.read(name) ?? sources.expansionOf(name)?.text;
  };
  const realpath = (name: string): string => {
    mirror.noteLookup(name);
    return realPath(name);
  };
  if (inMemory.length === 0) return { readFile, realpath };
  return {
    readFile,
    fileExists: (name) => memory.read(name) !== undefined || undefined,
    directoryExists: (name) => memory.hasDirectory(name) || undefined,
    realpath,
  };
}

export function backendFor70(parser: Parser, installed: InstalledTypeScript, mode: Mode): Backend {
  /** A reference that was up to date has not been through the mirror, and imports of its sources need it there. */
  function mirrorReferences(api: Api70, sources: Sources, mirror: Mirror): void {
    for (const other of sources.referenced.filter((each) => !mirror.holds(each))) {
      const { fileNames, options } = api.parseConfigFile(slashed(other.job.config.configPath));
      other.roots = new Set(fileNames);
      mirror.add(other, fileNames, options);
    }
  }

  function build(sources: Sources, mirror: Mirror): Outcome {
    const configPath = slashed(sources.job.config.configPath);
    const { API } = apiModule(installed, "sync") as Sync70;
    const api = new API({ cwd: path.dirname(configPath), fs: callbacksFor(sources, mode, mirror) });
    try {
      const project = api.updateSnapshot({ openProjects: [configPath] }).getProject(configPath);
      if (!project) throw cannotOpen(installed, configPath);
      sources.roots = new Set(project.rootFiles);
      const inputs = project.program.getSourceFileNames();
      const open = { installed, project, sources, inputs, mode };
      const { diagnostics } = check(open);
      const kind = emitKindOf(open, diagnostics);
      const options = project.program.getCompilerOptions();
      if (kind === "none" || kind === "held back") {
        // 7.0 alone counts a tsconfig's `noEmit` as outputs skipped.
        const emitSkipped = kind === "held back" || (!mode.noEmit && options.noEmit === true);
        return { diagnostics, emitSkipped, inputs, outputs: [] };
      }

      // The mirror's own errors are not read.
      const emitErrors = declarationErrors(open);
      const allErrors = [...diagnostics, ...emitErrors];
      mirrorReferences(api, sources, mirror);
      const write = kind === "files" ? writeOutput : keepDeclaration(sources);
      const written = mirror.emit(sources, inputs, options, allErrors.length > 0, write);
      return {
        ...written,
        diagnostics: allErrors,
        emitSkipped: !mode.noEmit && emitErrors.length > 0,
        inputs,
      };
    } finally {
      api.close();
    }
  }

  return function* (jobs) {
    const sourcesOf = sourcesMaker(parser);
    const state = new BuildState(installed, mode, jobs);
    const mirror = new Mirror(installed);
    try {
      for (const job of jobs) {
        const sources = sourcesOf(job);
        yield state.update(sources, () => build(sources, mirror));
      }
    } finally {
      mirror.remove();
    }
  };
}
