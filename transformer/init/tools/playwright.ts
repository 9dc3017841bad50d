// Playwright's test runner compiles with a Babel of its own, so it must be told to leave the project's sources alone.
import { commandsIn, type ShellCommand } from "../shell.js";
import { REGISTER, hasRegister } from "./node-flags.js";
import { codeFiles, configsOf, type Tool } from "./tool.js";

const CONFIGS = codeFiles("playwright.config");
const VARIABLE = `NODE_OPTIONS=--import=${REGISTER}`;

const runsTests = ({ program, args }: ShellCommand): boolean =>
  program.text === "playwright" && args[0]?.text === "test";

export const playwright: Tool = {
  name: "Playwright",
  isUsed: (project) => project.dependsOn("@playwright/test") || project.callsOf("playwright").length > 0,
  setUp(project) {
    const calls = [...project.scripts.values()].flatMap((script) =>
      commandsIn(script)
        .filter(runsTests)
        .map((command) => hasRegister(script, command)),
    );
    if (calls.length === 0 && !project.dependsOn("@playwright/test")) return;
    const [config = "playwright.config.ts"] = configsOf(project, "playwright", CONFIGS);
    const isExternal = /\bexternal\s*:/.test(project.files.read(config) ?? "");
    if (isExternal && calls.every(Boolean)) return;
    project.advise(
      "Playwright",
      `It expands nothing. For tests that import code which uses errchain, put the first line in ${config}, and run them as in the second. Its limits are in ${project.docs("hosts.md")}`,
      [`build: { external: ["**/${project.sourceFolder}/**"] },`, `${VARIABLE} playwright test`],
    );
  },
};
