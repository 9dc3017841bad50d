import type { Project } from "../project.js";
import { bun } from "./bun.js";
import { BUNDLERS } from "./bundlers.js";
import { esbuild } from "./esbuild.js";
import { jest } from "./jest.js";
import { next } from "./next.js";
import { RUNNERS } from "./runners.js";
import { STYLE_TOOLS } from "./style.js";
import type { Tool } from "./tool.js";
import { vite, vitest } from "./vite.js";

const TOOLS: readonly Tool[] = [
  vite,
  vitest,
  esbuild,
  ...BUNDLERS,
  next,
  jest,
  bun,
  ...RUNNERS,
  ...STYLE_TOOLS,
];

export const toolsOf = (project: Project): Tool[] => TOOLS.filter((tool) => tool.isUsed(project));
