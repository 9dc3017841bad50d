import path from "node:path";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { dependenciesOf, type ConfigDependencies, type ObservedSystem } from "./config/observations.js";
import { ConfigSearch } from "./config/search.js";
import { projectOf, type Project } from "./expand-in-project.js";
import { findParser, type Parser } from "./find-typescript.js";

export interface FoundProject {
  readonly project: Project;
  readonly parser: Parser;
  /** Reading this loads the parser. */
  readonly ts: Compiler;
}

/** For hosts that are handed single files. One finder sees the config files as they were when it first looked. */
export class ProjectFinder {
  private readonly search = new ConfigSearch();
  private readonly found = new Map<string, FoundProject>();

  /** What is read through it counts among the dependencies. */
  readonly system: ObservedSystem = this.search.system;

  /** Takes an absolute path. Throws a `ConfigError` where the file's tsconfig is broken. */
  find(fileName: string): FoundProject {
    let found = this.found.get(fileName);
    if (!found) {
      const config = this.search.configOf(fileName);
      const parser = findParser(path.dirname(fileName));
      found = {
        project: config
          ? { ...projectOf(config.options), root: path.dirname(config.configPath) }
          : projectOf({}),
        parser,
        get ts(): Compiler {
          return parser.load();
        },
      };
      this.found.set(fileName, found);
    }
    return found;
  }

  /** The files that every answer so far depends on. */
  dependencies(): ConfigDependencies {
    return dependenciesOf(this.search.observations);
  }
}
