import { createUnplugin, type UnpluginContext, type UnpluginInstance } from "unplugin";
import { mayUseErrchain, type Expansion } from "../../expand.js";
import { Lines } from "../../text/lines.js";
import { sourceMapOf } from "../../text/source-map.js";
import { describeDiagnostics } from "../describe.js";
import type { PluginOptions } from "../options.js";
import { checkPluginOptions, expandInProject } from "../project.js";
import { ProjectFinder } from "../tsconfig.js";

/** A TypeScript file, unless a query asks for its text or its address. */
const TYPESCRIPT_ID = /\.(?:[cm]?ts|tsx)(?:\?(?!(?:.*&)?(?:raw|url)\b).*)?$/;

function reportErrors(bundler: UnpluginContext, file: string, expansion: Expansion, stopsAtFirst: boolean): void {
  const lines = new Lines(expansion.source);
  const { diagnostics } = expansion;
  for (const diagnostic of diagnostics) {
    const { line, column } = lines.positionOf(diagnostic.start);
    const message = describeDiagnostics(file, expansion, stopsAtFirst ? diagnostics : [diagnostic]);
    bundler.error({ message, id: file, loc: { file, line: line + 1, column } });
  }
}

export const plugin: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin((options = {}, { framework }) => {
  const [problem] = checkPluginOptions(options);
  if (problem) throw new TypeError(problem.message);
  let projects = new ProjectFinder();
  return {
    name: "errchain",
    enforce: "pre",
    buildStart(): void {
      projects = new ProjectFinder();
    },
    transform: {
      filter: { id: TYPESCRIPT_ID },
      handler(code, id) {
        if (!mayUseErrchain(code)) return undefined;
        const file = id.replace(/\?.*$/, "");
        const { ts, project } = projects.find(file);
        // The script of a component, as in `App.vue?lang.ts`, has its language in the query.
        const name = TYPESCRIPT_ID.test(file) ? file : id;
        const expansion = expandInProject(ts, { ...project, locations: options.locations ?? project.locations }, name, code.replace(/^\uFEFF/, ""));
        if (!expansion) return undefined;
        reportErrors(this, file, expansion, framework === "rollup" || framework === "vite");
        return { code: expansion.text, map: sourceMapOf(expansion, file) };
      },
    },
  };
});
