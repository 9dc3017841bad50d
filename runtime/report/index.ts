export { attach } from "./making/attach.js";
export { attempt } from "./making/attempt.js";
export { CliError } from "./errors/cli-error.js";
export { annotate, context, report, required } from "./making/make.js";
export { render } from "./rendering/render.js";
export { Report } from "./errors/public-class.js";
export { fromWire } from "./wire/from-wire.js";
export { toWire } from "./wire/to-wire.js";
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
export type { Wire, WireError } from "./wire/types.js";

// These turn up in inferred types, which declaration files must be able to name.
export type { Sent, WireErrorWith, WireReport } from "./wire/types.js";
