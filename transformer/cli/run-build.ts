// What `errchain build` and `errchain check` have in common.
import { REFERENCE_CYCLE } from "../hosts/build/exit-code.js";
import { Builder, type BuildOptions } from "../hosts/build/index.js";
import { ReferenceCycle } from "../hosts/build/jobs.js";
import { UsageError } from "./command.js";
import { PROJECT, findConfig, findWorkspaceConfigs } from "./find-config.js";

export interface BuildFlags {
  readonly project?: string;
  readonly watch?: boolean;
  readonly pretty?: boolean;
  readonly build?: boolean;
  readonly runExternalCode?: boolean;
}

export const BUILD_OPTIONS = {
  ...PROJECT,
  watch: { type: "boolean", short: "w" },
  pretty: { type: "boolean" },
  // References are always followed. This lets errchain stand where `tsc -b` stood.
  build: { type: "boolean", short: "b" },
  runExternalCode: { type: "boolean" },
} as const;

function buildOnce(builder: Builder): number {
  try {
    return builder.build().exitCode;
  } catch (error) {
    if (!(error instanceof ReferenceCycle)) throw error;
    console.error(error.message);
    return REFERENCE_CYCLE;
  }
}

export async function runBuild(
  { project, watch = false, pretty, build, runExternalCode }: BuildFlags,
  operands: readonly string[],
  options: Pick<BuildOptions, "noEmit" | "forcesStrict" | "force">,
): Promise<number> {
  if (operands.length > 0 && !build)
    throw new UsageError(
      `${options.forcesStrict ? "check" : "build"} does not take "${operands[0]}". Name a project with -p, or several after -b`,
    );
  const named = project === undefined && operands.length > 0 ? operands : [project, ...operands];
  const checksAll = options.forcesStrict && project === undefined && operands.length === 0;
  const configLists = (checksAll ? findWorkspaceConfigs() : undefined) ?? [named.map(findConfig)];
  const mode = { ...options, pretty, runExternalCode, isSolutionBuild: build, isWatching: watch };
  const builders = configLists.map((configPaths) => new Builder(configPaths, mode));
  if (!watch) return Math.max(...builders.map(buildOnce));
  const { watchAndBuild } = await import("../hosts/build/watch.js");
  for (const builder of builders) watchAndBuild(builder);
  return 0;
}
