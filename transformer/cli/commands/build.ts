import type { Command } from "../command.js";
import { BUILD_OPTIONS, runBuild, type BuildFlags } from "../run-build.js";

export const command: Command<BuildFlags & { readonly noEmit?: boolean }> = {
  help: `
  build [-b PROJECT...]    check and emit with the project's own TypeScript
      --noEmit             check only
      -w, --watch          build again after each change
      --pretty [false]     show errors with colour and context`,
  options: { ...BUILD_OPTIONS, noEmit: { type: "boolean" } },
  operands: { most: Infinity },
  run: (flags, operands) => runBuild(flags, operands, { noEmit: flags.noEmit ?? false, forcesStrict: false }),
};
