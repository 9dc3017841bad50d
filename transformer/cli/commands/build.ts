import { Builder } from "../../hosts/build/index.js";
import { watchAndBuild } from "../../hosts/build/watch.js";
import type { Command } from "../command.js";
import { PROJECT, findConfig } from "../find-config.js";

interface Flags {
  readonly project?: string;
  readonly noEmit?: boolean;
  readonly watch?: boolean;
  readonly pretty?: boolean;
}

export const command: Command<Flags> = {
  help: `
  build                    check and emit with the project's own TypeScript
      --noEmit             check only
      -w, --watch          build again after each change
      --pretty             show errors with colour and context`,
  options: {
    ...PROJECT,
    noEmit: { type: "boolean" },
    watch: { type: "boolean", short: "w" },
    pretty: { type: "boolean" },
  },
  operands: { most: 0 },
  run({ project, noEmit = false, watch, pretty }) {
    const configPath = findConfig(project);
    const builder = new Builder(configPath, noEmit, pretty);
    if (!watch) return builder.build().exitCode;
    watchAndBuild(builder, configPath);
    return 0;
  },
};
