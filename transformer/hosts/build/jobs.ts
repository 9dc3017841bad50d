import path from "node:path";
import { loadConfig } from "../shared/config/load.js";
import type { Config } from "../shared/config/summarize.js";
import { projectOf } from "../shared/expand-in-project.js";
import type { Job } from "./types.js";

/** A job for each project, after those of the projects that it references. `onRead` hears of each tsconfig. */
export function planJobs(
  configPaths: readonly string[],
  forcesStrict = false,
  onRead?: (config: Config) => void,
): Job[] {
  const jobs = new Map<string, Job>();
  const plan = (configPath: string, trail: readonly string[]): Job => {
    if (trail.includes(configPath))
      throw new Error(
        `errchain: project references form a cycle: ${[...trail, configPath].join(" -> ")}. Remove one of them.`,
      );
    const known = jobs.get(configPath);
    if (known) return known;
    const config = loadConfig(configPath);
    onRead?.(config);
    const direct = config.references.map((reference) => plan(reference, [...trail, configPath]));
    const references = [...new Set(direct.flatMap((job) => [...job.references, job]))];
    const entry = projectOf(config.options);
    const project = { ...entry, root: path.dirname(configPath), strict: entry.strict || forcesStrict };
    jobs.set(configPath, { config, project, references });
    return jobs.get(configPath)!;
  };
  for (const configPath of configPaths) plan(path.resolve(configPath), []);
  return [...jobs.values()];
}
