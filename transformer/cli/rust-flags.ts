// The options of every command that reads Rust.
import type { Setting } from "../catalog/rust/cargo/options.js";
import type * as Rust from "../catalog/rust/index.js";
import { UsageError } from "./command.js";

export interface BuildFlags {
  readonly package?: readonly string[];
  readonly workspace?: boolean;
  readonly features?: readonly string[];
  readonly "no-default-features"?: boolean;
  readonly "all-features"?: boolean;
  readonly cfg?: readonly string[];
}

export const BUILD_OPTIONS = {
  package: { type: "string", multiple: true },
  workspace: { type: "boolean" },
  features: { type: "string", multiple: true },
  "no-default-features": { type: "boolean" },
  "all-features": { type: "boolean" },
  cfg: { type: "string", multiple: true },
} as const;

function readSetting(written: string): Setting {
  const negated = /^\s*not\s*\((.*)\)\s*$/.exec(written)?.[1];
  // A shell takes the quotes off `key="value"`.
  const [, name, quoted, bare] =
    /^\s*(\w+)\s*(?:=\s*(?:"(.*)"|([^"\s,]+))\s*)?$/.exec(negated ?? written) ?? [];
  if (name === undefined) throw new UsageError(`--cfg takes NAME, KEY="VALUE" or not(NAME), not ${written}`);
  return { name, value: quoted ?? bare, isSet: negated === undefined };
}

/** The reader and its parser are loaded only here. */
export const rustReader = (): typeof Rust => module.require("../catalog/rust/index.js") as typeof Rust;

export function readRust(paths: readonly string[], flags: BuildFlags): Rust.RustCategory[] {
  const takesDefaults = !flags["no-default-features"];
  const listed = flags.features?.flatMap((list) => list.split(/[\s,]+/)).filter(Boolean);
  const allFeatures = flags["all-features"] ?? false;
  const features = listed ?? (takesDefaults && !allFeatures ? undefined : []);
  return rustReader().readRust(paths, {
    packageNames: flags.package ?? [],
    wholeWorkspace: flags.workspace ?? false,
    features,
    takesDefaults,
    allFeatures,
    settings: (flags.cfg ?? []).map(readSetting),
  });
}
