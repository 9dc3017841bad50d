// `errchain init`: works out what a project needs, and writes it only when asked.
import path from "node:path";
import { PNPM_WORKSPACE, membersOf } from "../project/workspaces/members.js";
import { isFile, upwardsFrom } from "../system/paths.js";
import { editorAdvice } from "./editor.js";
import { Files, refusal, type Change } from "./files.js";
import { PLAIN_JSON, readJson } from "./json-file.js";
import { DENO_CONFIGS, MANIFEST, Project, type Advice, type Version } from "./project.js";
import { mentionCheck, pointScriptsAtErrchain } from "./scripts.js";
import { toolsOf } from "./tools/index.js";
import { mentionSecondLevel, setUpTsconfigs } from "./tsconfig.js";
import { nameUnknownTools } from "./unknown-tools.js";

export interface Found {
  readonly root: string;
  readonly typescript: Version | undefined;
  readonly tools: readonly string[];
  readonly configPaths: readonly string[];
}

export interface SetUp extends Found {
  /** The packages of a workspace that were set up. */
  readonly members: readonly Found[];
  /** The folders of those that have no TypeScript. */
  readonly skipped: readonly string[];
  readonly changes: readonly Change[];
  readonly advice: readonly Advice[];
  /** Worth knowing, where nothing is wrong. */
  readonly notes: readonly Advice[];
  save(): void;
}

const ROOT_FILES = [MANIFEST, "tsconfig.json", PNPM_WORKSPACE, ...DENO_CONFIGS];

function findRoot(directory: string): string {
  const isRoot = (each: string): boolean => ROOT_FILES.some((name) => isFile(path.join(each, name)));
  const root = upwardsFrom(directory).find(isRoot);
  if (root === undefined)
    throw refusal('there is no package.json here or above. Create one with "npm init".');
  return root;
}

function checkPackages(project: Project, typescript: Version | undefined): void {
  const isTooOld = typescript && (typescript.major < 5 || (typescript.major === 5 && typescript.minor < 4));
  if (isTooOld && typescript.isInstalled)
    throw refusal(
      `this project has TypeScript ${typescript.text}, and errchain needs 5.4 or later. Run: ${project.installCommand("typescript@5.9")}`,
    );
  if (!project.files.has(MANIFEST)) return;
  if (!typescript && !project.onlyHoldsPackages)
    project.advise("TypeScript", "Install it, so that errchain can check types:", [
      project.installCommand("typescript"),
    ]);
  if (project.dependsOn("errchain") || project.versionOf("errchain")) return;
  const reason = project.onlyHoldsPackages
    ? 'To run "errchain check" at the root,'
    : "The compiled code imports it, so";
  project.advise("errchain", `${reason} install its tarball or git URL in this package.`);
}

function setUp(project: Project): Found {
  const typescript = project.versionOf("typescript");
  checkPackages(project, typescript);
  const tools = toolsOf(project);
  const isBundled = tools.some(({ emits }) => emits);
  const configPaths = setUpTsconfigs(project, isBundled);
  pointScriptsAtErrchain(project);
  for (const tool of tools) tool.setUp(project);
  nameUnknownTools(project, tools);
  if (isBundled) mentionCheck(project);
  const names = [...(project.hasTsPatch ? ["ts-patch"] : []), ...tools.map(({ name }) => name)];
  return { root: project.files.root, typescript, tools: names, configPaths };
}

/** A refusal names files from the package's own folder, so it must name that. */
function inMember<T>(name: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const message = (error as Error).message.replace(/^errchain: /, () => `errchain: in ${name}: `);
    throw new Error(message, { cause: error });
  }
}

function findMembers(files: Files): string[] {
  if (files.isUtf16(MANIFEST))
    throw refusal("package.json is saved as UTF-16, which Node and npm cannot read. Save it as UTF-8.");
  // For its refusal, which has the place of the mistake.
  readJson(files, MANIFEST, PLAIN_JSON);
  return membersOf(files.root);
}

/** Throws where a config is broken. */
export function planSetUp(directory: string): SetUp {
  const files = new Files(findRoot(directory));
  const run = { directory, root: files.root, members: findMembers(files) };
  const top = new Project(files, run);
  const found = setUp(top);

  const projects = [top];
  const members: Found[] = [];
  const skipped: string[] = [];
  for (const folder of run.members) {
    inMember(files.nameOf(folder), () => {
      const member = new Project(files.from(folder), run);
      if (member.sources.length === 0) return skipped.push(folder);
      projects.push(member);
      return members.push(setUp(member));
    });
  }
  const configPaths = [found, ...members].flatMap((each) => each.configPaths);
  mentionSecondLevel(top, configPaths);
  return {
    ...found,
    members,
    skipped,
    changes: files.changes(),
    advice: projects.flatMap(({ advice }) => advice),
    notes: [...projects.flatMap(({ notes }) => notes), editorAdvice(top)],
    save: () => files.save(),
  };
}
