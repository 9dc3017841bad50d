import path from "node:path";
import type { Compiler } from "../expander/syntax/compiler.js";
import { takesIn } from "./config/file-patterns.js";
import { dependenciesOf, type ConfigDependencies } from "./config/observations.js";
import { ConfigSearch } from "./config/search.js";
import { findParser, type Parser } from "./find-typescript.js";
import { packageType, type Format, type PackageTypeOf } from "./module-format.js";
import { projectOf, type Project } from "./project.js";

export interface FoundProject {
  readonly project: Project;
  readonly parser: Parser;
  /** Whether the tsconfig's `files` or `include` names the file. */
  readonly isListed: boolean;
  /** Reading this loads the parser. */
  readonly ts: Compiler;
}

/** For hosts that are handed single files. One finder sees the config files as they were when it first looked. */
export class ProjectFinder {
  private readonly search = new ConfigSearch();
  private readonly found = new Map<string, FoundProject>();
  private readonly packageTypes = new Map<string, Format | undefined>();

  readonly packageType: PackageTypeOf = (directory) => {
    if (!this.packageTypes.has(directory))
      this.packageTypes.set(directory, packageType(directory, this.search.system.readFile));
    return this.packageTypes.get(directory);
  };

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
        get isListed(): boolean {
          return config !== undefined && takesIn(config, fileName);
        },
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
