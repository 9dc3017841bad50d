// Which tsconfig a file is built with.
import path from "node:path";
import { DENO_CONFIGS, IS_DENO } from "../../system/deno.js";
import { isInPackage, upwardsFrom } from "../../system/paths.js";
import { checkPluginOptions, pluginEntry, setUpProblems } from "../plugin-entry.js";
import { nearness, takesIn } from "./file-patterns.js";
import { loadConfig } from "./load.js";
import { dependenciesOf, observedSystem, type ConfigDependencies, type Observation } from "./observations.js";
import type { Config } from "./summarize.js";

const CONFIG_NAMES = ["tsconfig.json", ...(IS_DENO ? DENO_CONFIGS : [])];

/** A tsconfig that cannot be used. It names the files in which a watcher should wait for the fix. */
export class ConfigError extends Error implements ConfigDependencies {
  declare readonly configFiles: readonly string[];
  declare readonly missingFiles: readonly string[];

  constructor(message: string, { configFiles, missingFiles }: ConfigDependencies) {
    super(message);
    // Our own stack would only hide the fault.
    this.stack = message;
    Object.defineProperties(this, {
      configFiles: { value: configFiles },
      missingFiles: { value: missingFiles },
    });
  }
}

/** Sees each config file as it was when it first looked, so make a new one to notice a change. */
export class ConfigSearch {
  readonly observations: Observation[] = [];
  readonly system = observedSystem(this.observations);
  private readonly configs = new Map<string, Config>();
  private readonly existence = new Map<string, boolean>();

  /**
   * The project that takes the file in: one that the nearest tsconfig.json refers to, that one itself, or one
   * that a tsconfig.json further up refers to. A file that none lists is built by whichever imports it.
   */
  configOf(fileName: string): Config | undefined {
    const above = this.configsAbove(fileName);
    const nearestPath = above.next().value;
    if (nearestPath === undefined) return undefined;
    const nearest = this.usable(this.load(nearestPath));
    const lists = (config: Config): boolean => takesIn(config, fileName);

    const family = this.familyOf(nearest);
    const owner = family.find((config) => this.exists(config.configPath) && lists(this.usable(config)));
    if (owner) return this.checked(owner);
    for (const configPath of above) {
      const referenced = this.familyOf(this.load(configPath)).slice(0, -1).find(lists);
      if (referenced) return this.checked(referenced);
    }

    const isSolution = nearness(nearest, fileName) < 0 && nearest.references.length > 0;
    if (!isSolution) return this.checked(nearest);
    const candidates = family.map((config) => this.usable(config));
    return this.checked(candidates.sort((a, b) => nearness(b, fileName) - nearness(a, fileName))[0]!);
  }

  private *configsAbove(fileName: string): Generator<string, undefined> {
    for (const directory of upwardsFrom(path.dirname(fileName))) {
      const configPath = CONFIG_NAMES.map((name) => path.join(directory, name)).find((each) =>
        this.exists(each),
      );
      if (configPath !== undefined) yield configPath;
    }
  }

  /** A config after all that it refers to, which is the order of a build. */
  private familyOf(config: Config, seen = new Set([config.configPath])): Config[] {
    const referenced = config.references.flatMap((configPath) => {
      if (seen.has(configPath)) return [];
      seen.add(configPath);
      return this.familyOf(this.load(configPath), seen);
    });
    return [...referenced, config];
  }

  private exists(configPath: string): boolean {
    if (!this.existence.has(configPath)) this.existence.set(configPath, this.system.fileExists(configPath));
    return this.existence.get(configPath)!;
  }

  private load(configPath: string): Config {
    let config = this.configs.get(configPath);
    if (!config) {
      config = loadConfig(configPath);
      this.configs.set(configPath, config);
      this.observations.push(...config.observations);
    }
    return config;
  }

  private usable(config: Config): Config {
    // A published package often keeps a tsconfig whose `extends` was not published with it.
    if (config.faults.length === 0 || isInPackage(config.configPath)) return config;
    const { code, message } = setUpProblems.brokenConfig();
    throw this.error([`${config.configPath}: error TS${code}: ${message}`, ...config.faults].join("\n"));
  }

  private checked(config: Config): Config {
    const [problem] = checkPluginOptions(pluginEntry(this.usable(config).options));
    if (problem) throw this.error(`${config.configPath}: error TS${problem.code}: ${problem.message}`);
    return config;
  }

  private error(message: string): ConfigError {
    return new ConfigError(message, dependenciesOf(this.observations));
  }
}
