// `errchain init`: works out what a project needs, and writes it only when asked.
import { MANIFEST, Project, type Advice, type Version } from "./project.js";
import { pointScriptsAtErrchain } from "./scripts.js";
import { toolsOf } from "./tools/index.js";
import { setUpTsconfigs } from "./tsconfig.js";
import { refusal, type Change } from "./workspace.js";

export interface SetUp {
  readonly root: string;
  readonly typescript: Version | undefined;
  readonly tools: readonly string[];
  readonly changes: readonly Change[];
  readonly advice: readonly Advice[];
  save(): void;
}

function checkPackages(project: Project, typescript: Version | undefined): void {
  const isTooOld = typescript && (typescript.major < 5 || (typescript.major === 5 && typescript.minor < 4));
  if (isTooOld && typescript.isInstalled)
    throw refusal(
      `this project has TypeScript ${typescript.text}, and errchain needs 5.4 or later. Run: npm install --save-dev typescript@5.9`,
    );
  if (!project.files.has(MANIFEST)) return;
  if (!typescript)
    project.advise("TypeScript", "Install it, so that errchain can check types:", [
      "npm install --save-dev typescript",
    ]);
  if (!project.dependsOn("errchain") && !project.versionOf("errchain"))
    project.advise(
      "errchain",
      "The compiled code imports it, so install its tarball or git URL in this project.",
    );
}

/** Throws where a config is broken. */
export function planSetUp(directory: string): SetUp {
  const project = new Project(directory);
  const typescript = project.versionOf("typescript");
  checkPackages(project, typescript);

  const tools = toolsOf(project);
  setUpTsconfigs(
    project,
    tools.some(({ emits }) => emits),
  );
  pointScriptsAtErrchain(project);
  for (const tool of tools) tool.setUp(project);

  const { files, advice } = project;
  return {
    root: files.root,
    typescript,
    tools: [...(project.hasTsPatch ? ["ts-patch"] : []), ...tools.map(({ name }) => name)],
    changes: files.changes(),
    advice,
    save: () => files.save(),
  };
}
