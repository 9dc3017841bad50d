// `node --import errchain/register app.ts`
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { hookRequire } from "./require-hooks.js";
import { load, resolve } from "./sync-hooks.js";

const { registerHooks } = Module as { registerHooks?: (hooks: object) => unknown };

hookRequire();
if (registerHooks) registerHooks({ resolve, load });
else Module.register("./hooks.js", pathToFileURL(__filename));
process.setSourceMapsEnabled(true);
