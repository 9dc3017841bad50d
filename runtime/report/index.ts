export { attach } from "./attach.js";
export { attempt } from "./attempt.js";
export { CliError } from "./cli-error.js";
export { annotate, context, report, required } from "./make.js";
export { render } from "./render.js";
export { Report } from "./public-class.js";
export type {
  AttachOptions,
  Attached,
  AttachedJSON,
  Attachment,
  FrameJSON,
  RenderStyle,
  ReportJSON,
  ReportOptions,
  What,
} from "./types.js";
