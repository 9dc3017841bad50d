import type { Project } from "../project.js";
import { bun } from "./bun.js";
import { BUNDLERS } from "./bundlers.js";
import { FRAMEWORKS } from "./components.js";
import { esbuild } from "./esbuild.js";
import { jest } from "./jest.js";
import { next } from "./next.js";
import { playwright } from "./playwright.js";
import { RUNNERS } from "./runners.js";
import { STYLE_TOOLS } from "./style.js";
import type { Tool } from "./tool.js";
import { vite, vitest } from "./vite.js";
import { wrangler } from "./wrangler.js";

const TOOLS: readonly Tool[] = [
  vite,
  vitest,
  esbuild,
  ...BUNDLERS,
  next,
  wrangler,
  ...FRAMEWORKS,
  jest,
  playwright,
  bun,
  ...RUNNERS,
  ...STYLE_TOOLS,
];

export const toolsOf = (project: Project): Tool[] => TOOLS.filter((tool) => tool.isUsed(project));
