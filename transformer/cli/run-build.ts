// What `errchain build` and `errchain check` have in common.
import { Builder, type BuildOptions } from "../hosts/build/index.js";
import { UsageError } from "./command.js";
import { PROJECT, findConfig } from "./find-config.js";

export interface BuildFlags {
  readonly project?: string;
  readonly watch?: boolean;
  readonly pretty?: boolean;
  readonly build?: boolean;
}

export const BUILD_OPTIONS = {
  ...PROJECT,
  watch: { type: "boolean", short: "w" },
  pretty: { type: "boolean" },
  // References are always followed. This lets errchain stand where `tsc -b` stood.
  build: { type: "boolean", short: "b" },
} as const;

export async function runBuild(
  { project, watch = false, pretty, build }: BuildFlags,
  operands: readonly string[],
  options: Pick<BuildOptions, "noEmit" | "forcesStrict">,
): Promise<number> {
  if (operands.length > 0 && !build)
    throw new UsageError(
      `${options.forcesStrict ? "check" : "build"} does not take "${operands[0]}". Name a project with -p, or several after -b`,
    );
  const named = project === undefined && operands.length > 0 ? operands : [project, ...operands];
  const builder = new Builder(named.map(findConfig), { ...options, pretty, isWatching: watch });
  if (!watch) return builder.build().exitCode;
  const { watchAndBuild } = await import("../hosts/build/watch.js");
  watchAndBuild(builder);
  return 0;
}
