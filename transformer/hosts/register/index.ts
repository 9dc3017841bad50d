// `node --import errchain/register app.ts`
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { internals } from "./node-internals.js";
import { hookRequire } from "./require-hooks.js";
import { load, resolve } from "./sync-hooks.js";

hookRequire();
if (internals.registerHooks) internals.registerHooks({ resolve, load });
else Module.register("./hooks.js", pathToFileURL(__filename));
process.setSourceMapsEnabled(true);
