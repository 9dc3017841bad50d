import type { Command } from "../command.js";
import { BUILD_OPTIONS, runBuild, type BuildFlags } from "../run-build.js";

export const command: Command<BuildFlags> = {
  help: `
  check [-b PROJECT...]    check types and run the strict checks; emit nothing
                           at the root of a workspace, in every package
      -w, --watch          check again after each change
      --pretty [false]     show errors with colour and context
      --runExternalCode    as for build`,
  options: BUILD_OPTIONS,
  operands: { most: Infinity },
  run: (flags, operands) => runBuild(flags, operands, { noEmit: true, forcesStrict: true }),
};
