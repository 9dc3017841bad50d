import type { Command } from "../command.js";
import { BUILD_OPTIONS, runBuild, type BuildFlags } from "../run-build.js";

export const command: Command<BuildFlags & { readonly noEmit?: boolean; readonly force?: boolean }> = {
  help: `
  build [-b PROJECT...]    check and emit with the project's own TypeScript
      --noEmit             check only
      -f, --force          build projects that are up to date too
      -w, --watch          build again after each change
      --pretty [false]     show errors with colour and context
      --runExternalCode    let TypeScript 7.1 start a project's contentMappers`,
  options: { ...BUILD_OPTIONS, noEmit: { type: "boolean" }, force: { type: "boolean", short: "f" } },
  operands: { most: Infinity },
  run: (flags, operands) =>
    runBuild(flags, operands, { noEmit: flags.noEmit ?? false, force: flags.force, forcesStrict: false }),
};
