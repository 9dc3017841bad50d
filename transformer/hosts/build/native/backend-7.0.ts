// `errchain build` on TypeScript 7.0, which reads the expanded text through a file system callback.
import path from "node:path";
import type { InstalledTypeScript, Parser } from "../../shared/find-typescript.js";
import { slashed } from "../../shared/paths.js";
import type { Backend, Mode, Outcome } from "../types.js";
import type { Sync70 } from "./api.js";
import { apiModule, cannotOpen, check } from "./check.js";
import { overriddenConfigs } from "./config-overrides.js";
import { Mirror } from "./mirror.js";
import { sourcesMaker, type Sources } from "./sources.js";

export function backendFor70(parser: Parser, installed: InstalledTypeScript, mode: Mode): Backend {
  const { API } = apiModule(installed, "sync") as Sync70;

  function build(sources: Sources, mirror: Mirror): Outcome {
    const configPath = slashed(sources.job.config.configPath);
    const configs = overriddenConfigs(sources.job.config, mode);
    const readFile = (name: string): string | undefined =>
      configs.get(name) ?? sources.expansionOf(name)?.text;
    const api = new API({ cwd: path.dirname(configPath), fs: { readFile } });
    try {
      const project = api.updateSnapshot({ openProjects: [configPath] }).getProject(configPath);
      if (!project) throw cannotOpen(installed, configPath);
      sources.roots = new Set(project.rootFiles);
      const inputs = project.program.getSourceFileNames();
      const { diagnostics } = check({ installed, project, sources, inputs });
      const options = project.program.getCompilerOptions();
      const emits = !mode.noEmit && !options.noEmit && sources.roots.size > 0;
      const emitSkipped = emits && options.noEmitOnError === true && diagnostics.length > 0;
      if (!emits || emitSkipped) return { diagnostics, emitSkipped, inputs, outputs: [] };
      const outputs = mirror.emit(sources, inputs, options, diagnostics.length > 0);
      return { diagnostics, emitSkipped, inputs, outputs };
    } finally {
      api.close();
    }
  }

  return function* (jobs) {
    const sourcesOf = sourcesMaker(parser);
    const mirror = new Mirror(installed);
    try {
      for (const job of jobs) yield build(sourcesOf(job), mirror);
    } finally {
      mirror.remove();
    }
  };
}
