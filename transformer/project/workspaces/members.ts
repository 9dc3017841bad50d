// The packages of a workspace, as npm, Yarn, Bun and pnpm list them.
import path from "node:path";
import type * as Yaml from "confbox";
import type * as Glob from "tinyglobby";
import { readText } from "../../system/read-text.js";

export const PNPM_WORKSPACE = "pnpm-workspace.yaml";

/** Loaded on demand, since every `errchain check` asks whether it stands in a workspace. */
export const filesMatching = (patterns: string[], folder: string, ignore: string[] = []): string[] =>
  (module.require("tinyglobby") as typeof Glob)
    .globSync(patterns, { cwd: folder, ignore: ["**/node_modules/**", ...ignore], expandDirectories: false })
    .sort();

const keyOf = (value: unknown, key: string): unknown => (value as Record<string, unknown> | null)?.[key];

function parsed(file: string, parse: (text: string) => unknown): unknown {
  const text = readText(file);
  try {
    return text === undefined ? undefined : parse(text);
  } catch (error) {
    const [cause] = (error as Error).message.split("\n");
    throw new Error(`errchain: ${file} cannot be read: ${cause}. Correct it, and run this again.`, {
      cause: error,
    });
  }
}

/** The better-known YAML packages would each add a command to the user's project. */
const parseYaml = (text: string): unknown => (module.require("confbox/yaml") as typeof Yaml).parseYAML(text);

function patternsIn(root: string): string[] {
  const readListed = (): unknown => keyOf(parsed(path.join(root, "package.json"), JSON.parse), "workspaces");
  const listed = keyOf(parsed(path.join(root, PNPM_WORKSPACE), parseYaml), "packages") ?? readListed();
  const patterns = keyOf(listed, "packages") ?? listed;
  return Array.isArray(patterns) ? patterns.filter((pattern) => typeof pattern === "string") : [];
}

/** The folder of each package but the root's own. Empty where `root` is not the root of a workspace. */
export function membersOf(root: string): string[] {
  const manifests = patternsIn(root).map((pattern) => `${pattern.replace(/\/+$/, "")}/package.json`);
  if (manifests.length === 0) return [];
  return filesMatching(manifests, root)
    .map((manifest) => path.resolve(root, path.dirname(manifest)))
    .filter((folder) => folder !== root);
}
