// The package's `main`, which is how tsserver finds the plugin: it ignores `exports`, and 5.4 refuses a
// name with a subpath. Any other tool that ignores `exports` gets the runtime from the same value.
import * as runtime from "../../../runtime/index.js";
import type * as Plugin from "./index.js";

function init({ typescript }: { typescript: unknown }): { create(info: unknown): unknown } {
  // Through `module`, so that a bundler leaves the plugin out.
  const { decorate } = module.require("./index.js") as typeof Plugin;
  type Arguments = Parameters<typeof decorate>;
  return { create: (info) => decorate(typescript as Arguments[0], info as Arguments[1]) };
}

export = Object.assign(init, runtime);
