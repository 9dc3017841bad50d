import path from "node:path";
import type { Compiler } from "../../expander/syntax/compiler.js";
import { classicCompiler } from "./find-typescript.js";
import { projectOf, type Project } from "./expand-in-project.js";
import { checkPluginOptions, pluginEntry } from "./plugin-entry.js";
import { readConfig } from "./read-tsconfig.js";

/** For hosts that are handed single files: the parser and the project of the nearest tsconfig.json. */
export class ProjectFinder {
  private readonly byDirectory = new Map<string, { ts: Compiler; project: Project }>();

  find(fileName: string): { ts: Compiler; project: Project } {
    const directory = path.dirname(fileName);
    let found = this.byDirectory.get(directory);
    if (!found) {
      const ts = classicCompiler(directory);
      const configPath = ts.findConfigFile(directory, (file) => ts.sys.fileExists(file));
      const options = configPath ? readConfig(ts, configPath, { listFiles: false }).options : {};
      const [problem] = checkPluginOptions(pluginEntry(options));
      if (problem) throw new Error(`${configPath}: error TS${problem.code}: ${problem.message}`);
      this.byDirectory.set(directory, (found = { ts, project: projectOf(options) }));
    }
    return found;
  }
}
