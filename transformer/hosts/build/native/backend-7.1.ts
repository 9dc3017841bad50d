// `errchain build` on TypeScript 7.1, which reads only the expanded files from us and the rest from disk.
import type { InstalledTypeScript, Parser } from "../../../project/find-typescript.js";
import { slashed } from "../../../system/paths.js";
import type { Backend, Job, Mode, Outcome } from "../types.js";
import { apiModule, type Api71, type Sync71 } from "./api.js";
import type * as Sessions from "./session.js";
import { sourcesMaker, type Sources } from "./sources.js";
import { BuildState } from "./state/index.js";

export function backendFor71(parser: Parser, installed: InstalledTypeScript, mode: Mode): Backend {
  const sourcesOf = sourcesMaker(parser);
  /** By the path of the tsconfig. Without a watcher only the last stays, whose parsed files the next shares. */
  const sessions = new Map<string, Sessions.Session>();
  const knownOutputs = new Set<string>();
  let api: Api71 | undefined;
  let idleWork: NodeJS.Immediate | undefined;

  /** A build that never gets here loads nothing of the API. */
  function open(sources: Sources): Sessions.Session {
    const { API } = apiModule(installed, "sync") as Sync71;
    api ??= new API({ cwd: slashed(process.cwd()), runExternalCode: mode.runExternalCode });
    const { Session } = module.require("./session.js") as typeof Sessions;
    const session = new Session(api, installed, sources, mode);
    const key = mode.isWatching ? sources.job.config.configPath : "";
    sessions.get(key)?.close();
    sessions.set(key, session);
    return session;
  }

  function closeAll(): void {
    api?.close();
    api = undefined;
    sessions.clear();
    knownOutputs.clear();
  }

  function* buildEach(jobs: readonly Job[], edited: readonly string[]): Generator<Outcome> {
    const state = new BuildState(installed, mode, jobs);
    const changed = edited.map(slashed);
    let hasNewOutputs = false;
    for (const job of jobs) {
      // An import that failed is not resolved again for an edit, and a new output may be what it lacked.
      const kept =
        hasNewOutputs && job.references.length > 0 ? undefined : sessions.get(job.config.configPath);
      kept?.edit(changed);
      const sources = kept?.sources ?? sourcesOf(job);
      const outcome = state.update(sources, () => (kept ?? open(sources)).build());
      const unchanged = new Set(outcome.unchanged);
      for (const name of outcome.outputs) {
        if (!unchanged.has(name)) changed.push(name);
        if (!knownOutputs.has(name)) hasNewOutputs = true;
        knownOutputs.add(name);
      }
      yield outcome;
    }
  }

  function readAheadWhileIdle(): void {
    idleWork = setImmediate(() => {
      try {
        if ([...sessions.values()].some((session) => session.readAhead())) readAheadWhileIdle();
      } catch {
        // The next rebuild asks again, and reports what goes wrong.
      }
    });
  }

  return function* (jobs, edited) {
    clearImmediate(idleWork);
    if (!edited) closeAll();
    try {
      yield* buildEach(jobs, edited ?? []);
    } finally {
      if (mode.isWatching) readAheadWhileIdle();
      else closeAll();
    }
  };
}
