import path from "node:path";
import type * as ComponentHost from "../../components/index.js";
import { loadConfig } from "../../project/config/load.js";
import type { Config } from "../../project/config/summarize.js";
import { projectOf } from "../../project/project.js";
import type { Job } from "./types.js";

/** Only `errchain check` loads it. */
export const loadComponentHost = (): typeof ComponentHost =>
  module.require("../../components/index.js") as typeof ComponentHost;

/** A tsconfig that only lists other projects. */
export const isContainer = ({ config }: Pick<Job, "config">): boolean =>
  config.references.length > 0 && config.files.length + config.include.length === 0;

export class ReferenceCycle extends Error {
  constructor(configPaths: readonly string[]) {
    super(`errchain: project references form a cycle: ${configPaths.join(" -> ")}. Remove one of them.`);
  }
}

type PlannedJob = Job & { isConsumed: boolean };

/** A job for each project, after those of the projects that it references. `onRead` hears of each tsconfig. */
export function planJobs(
  configPaths: readonly string[],
  forcesStrict = false,
  onRead?: (config: Config) => void,
): Job[] {
  const jobs = new Map<string, PlannedJob>();
  const plan = (configPath: string, trail: readonly string[]): Job => {
    if (trail.includes(configPath)) throw new ReferenceCycle([...trail, configPath]);
    const known = jobs.get(configPath);
    if (known) return known;
    const config = loadConfig(configPath);
    onRead?.(config);
    const direct = config.references.map((reference) => plan(reference, [...trail, configPath]));
    const references = [...new Set(direct.flatMap((job) => [...job.references, job]))];
    const entry = projectOf(config.options);
    const project = { ...entry, root: path.dirname(configPath), strict: entry.strict || forcesStrict };
    if (!isContainer({ config }))
      for (const reference of references) jobs.get(reference.config.configPath)!.isConsumed = true;
    const components = forcesStrict ? loadComponentHost().componentsOf(config) : undefined;
    jobs.set(configPath, { config, project, references, isConsumed: false, components });
    return jobs.get(configPath)!;
  };
  for (const configPath of configPaths) plan(path.resolve(configPath), []);
  return [...jobs.values()];
}
