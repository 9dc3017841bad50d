export { CliError } from "./cli-error.js";
export { annotate, attempt, context, report, required } from "./make.js";
export { render } from "./render.js";
export { Report } from "./public-class.js";
export type { FrameJSON, RenderStyle, ReportJSON, ReportOptions, What } from "./types.js";
