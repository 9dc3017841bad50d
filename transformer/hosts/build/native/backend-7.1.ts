// `errchain build` on TypeScript 7.1, which reads only the expanded files from us and the rest from disk.
import type { InstalledTypeScript, Parser } from "../../shared/find-typescript.js";
import { slashed } from "../../shared/paths.js";
import type { Backend, Job, Mode, Outcome } from "../types.js";
import type { Api71, Sync71 } from "./api.js";
import { apiModule } from "./check.js";
import { Session } from "./session.js";
import { sourcesMaker } from "./sources.js";

export function backendFor71(parser: Parser, installed: InstalledTypeScript, mode: Mode): Backend {
  const { API } = apiModule(installed, "sync") as Sync71;
  let api: Api71 | undefined;
  let sessions: Session[] = [];
  let idleWork: NodeJS.Immediate | undefined;

  function* buildAfresh(jobs: readonly Job[]): Generator<Outcome> {
    api?.close();
    api = new API({ cwd: slashed(process.cwd()) });
    sessions = [];
    const sourcesOf = sourcesMaker(parser);
    for (const job of jobs) {
      const session = new Session(api, installed, sourcesOf(job), mode);
      if (mode.isWatching) sessions.push(session);
      yield session.build();
    }
  }

  function* rebuild(edited: readonly string[]): Generator<Outcome> {
    for (const session of sessions) {
      session.edit(edited.map(slashed));
      yield session.build();
    }
  }

  function readAheadWhileIdle(): void {
    idleWork = setImmediate(() => {
      try {
        if (sessions.some((session) => session.readAhead())) readAheadWhileIdle();
      } catch {
        // The next rebuild asks again, and reports what goes wrong.
      }
    });
  }

  return function* (jobs, edited) {
    clearImmediate(idleWork);
    // Such a project reads outputs, which a watcher does not report.
    const readsOutputs = jobs.some(({ config }) => config.options.disableSourceOfProjectReferenceRedirect);
    try {
      yield* edited && !readsOutputs ? rebuild(edited) : buildAfresh(jobs);
    } finally {
      if (mode.isWatching) readAheadWhileIdle();
      else api?.close();
    }
  };
}
