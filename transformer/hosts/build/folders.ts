// The folders that a tsconfig takes its files from.
import { takesIn } from "../../project/config/file-patterns.js";
import type { Config } from "../../project/config/summarize.js";
import { entriesOf, isDirectory } from "../../system/paths.js";
import { realPath } from "./memory-files.js";

export const SOURCE_FILE = /\.(?:[cm]?[jt]s|[jt]sx)$/;

/** What precedes the first wildcard of each `include`. It may be a file, or not exist. */
export const includedPlaces = ({ include }: Config): string[] => [
  ...new Set(include.map((glob) => glob.replace(/\/[^/]*[*?].*/, ""))),
];

/** The files on disk that `include` matches, which may be more than the compiler takes. */
export function includedFiles(config: Config): string[] {
  const { allowJs, checkJs, resolveJsonModule } = config.options;
  const namesJson = resolveJsonModule !== false && config.include.some((glob) => glob.endsWith(".json"));
  const isTaken = (name: string): boolean =>
    (name.endsWith(".json")
      ? namesJson
      : SOURCE_FILE.test(name) && (allowJs || checkJs || /tsx?$/.test(name))) && takesIn(config, name);
  // A wildcard stands for no hidden name or folder of packages, so a pattern must spell it out.
  const isReachable = (part: string): boolean =>
    part.startsWith(".")
      ? config.include.some((glob) => /[*?].*\/\./.test(glob))
      : part !== "node_modules" || config.include.some((glob) => /[*?].*\/node_modules/.test(glob));

  const seen = new Set<string>();
  function filesUnder(name: string): string[] {
    if (!isDirectory(name)) return [name];
    const folder = realPath(name);
    if (seen.has(folder)) return [];
    seen.add(folder);
    return entriesOf(name).flatMap((entry) => {
      if (entry.isFile()) return [`${name}/${entry.name}`];
      return isReachable(entry.name) ? filesUnder(`${name}/${entry.name}`) : [];
    });
  }
  return includedPlaces(config).flatMap(filesUnder).filter(isTaken).sort();
}
