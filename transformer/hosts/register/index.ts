// `node --import errchain/register app.ts`
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { IS_DENO } from "../../system/deno.js";
import * as denoHooks from "./deno-hooks.js";
import { HAS_SYNC_HOOKS, internals } from "./node-internals.js";
import { hookRequire } from "./require-hooks.js";
import * as syncHooks from "./sync-hooks.js";

hookRequire();
if (HAS_SYNC_HOOKS) internals.registerHooks!(IS_DENO ? denoHooks : syncHooks);
else Module.register("./hooks.js", pathToFileURL(__filename));
process.setSourceMapsEnabled(true);
