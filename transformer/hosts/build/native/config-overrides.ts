// The API takes a project's options from its files alone, so they are overridden in the tsconfig's text.
import type * as Jsonc from "jsonc-parser";
import { slashed } from "../../../system/paths.js";
import { readText } from "../../../system/read-text.js";
import type { Job, Mode } from "../types.js";

function overridesOf({ config, components }: Job, mode: Mode): object {
  const compilerOptions = {
    // Else the API reads a reference's sources under this project's options, as an editor does.
    ...(config.references.length > 0 && { disableSourceOfProjectReferenceRedirect: true }),
    ...(mode.forcesStrict && config.options.noCheck === true && { noCheck: false }),
  };
  const roots = components?.roots ?? [];
  return {
    ...(Object.keys(compilerOptions).length > 0 && { compilerOptions }),
    ...(roots.length > 0 && { files: [...config.files, ...roots], include: config.include }),
  };
}

/** The text that the compiler must read in place of the project's tsconfig, if any. */
export function overriddenConfig(job: Job, mode: Mode): [name: string, text: string][] {
  const members = JSON.stringify(overridesOf(job, mode)).slice(1, -1);
  if (members === "") return [];
  const text = readText(job.config.configPath) ?? "";
  const root = (module.require("jsonc-parser") as typeof Jsonc).parseTree(text);
  if (root?.type !== "object") return [];
  // A repeated key wins, and repeated `compilerOptions` merge. After the last member, it moves no error.
  const last = root.children?.at(-1);
  const end = last ? last.offset + last.length : root.offset + 1;
  const added = last ? `,${members}` : members;
  return [[slashed(job.config.configPath), text.slice(0, end) + added + text.slice(end)]];
}
