import type { Project } from "../project.js";

/** For a tool that makes `.d.ts` files from the source on disk, which is not expanded. */
export function adviseDeclarations(project: Project): void {
  const { types, typings, exports } = project.manifest;
  const publishesTypes = /\.d\.[cm]?ts/.test(JSON.stringify([types, typings, exports]));
  if (!publishesTypes || project.callsOf("errchain", "tspc").length > 0) return;
  project.advise(
    "Declarations",
    'Your bundler would publish each category as a plain enum. Let "errchain build" write the .d.ts files, as shown in:',
    [project.docs("libraries.md")],
  );
}
