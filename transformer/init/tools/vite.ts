import type { Project } from "../project.js";
import { adviseDeclarations } from "./declarations.js";
import {
  adviseConfigs,
  advisePlugin,
  codeFiles,
  configAbove,
  configsOf,
  firstPlugin,
  mentions,
  usesProgram,
  type Tool,
} from "./tool.js";

const VITE = firstPlugin("errchain/vite");
const VITE_CONFIGS = codeFiles("vite.config");
const VITEST_CONFIGS = codeFiles("vitest.config");

function createViteConfig(project: Project, program: string): void {
  const name = `${program}.config.${project.manifest.type === "module" ? "js" : "mjs"}`;
  const text = `import errchain from "${VITE.entry}";\n\nexport default { plugins: [errchain()] };\n`;
  project.files.write(name, text, `loads ${VITE.entry}`);
}

export const vite: Tool = {
  name: "Vite",
  emits: true,
  isUsed: (project) =>
    project.callsOf("vite").length + configsOf(project, "vite", VITE_CONFIGS).length > 0 ||
    (project.dependsOn("vite") && !project.dependsOn("vitest")),
  setUp(project) {
    const configs = configsOf(project, "vite", VITE_CONFIGS);
    // Without a page here, Vite's root may be another folder, or a framework's.
    if (configs.length === 0 && project.files.has("index.html")) createViteConfig(project, "vite");
    else adviseConfigs(project, "Vite", "vite", configs, VITE);
    if (project.dependsOn("vite-plugin-dts")) adviseDeclarations(project);
  },
};

export const vitest: Tool = {
  name: "Vitest",
  isUsed: (project) => usesProgram(project, "vitest", VITEST_CONFIGS),
  setUp(project) {
    const configs = configsOf(project, "vitest", VITEST_CONFIGS);
    if (configs.length === 0 && !vite.isUsed(project)) {
      const above = project.isMember ? configAbove(project, VITEST_CONFIGS) : undefined;
      if (above === undefined) createViteConfig(project, "vitest");
    }
    const standalone = configs.filter((name) => !mentions(project, name, "./vite.config"));
    for (const name of standalone) advisePlugin(project, "Vitest", name, VITE);
    const lister = configs.find((name) => mentions(project, name, "projects:"));
    if (lister !== undefined)
      project.note(
        "Vitest",
        `Each of the "projects" in ${lister} needs the plugin in its own config, or "extends: true".`,
      );
  },
};
