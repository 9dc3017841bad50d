// The API takes a project's options from its files alone, so an option is overridden in their text.
import { dependenciesOf } from "../../shared/config/observations.js";
import type { Config } from "../../shared/config/summarize.js";
import { slashed } from "../../shared/paths.js";
import { readText } from "../../shared/read-text.js";
import type { Mode } from "../types.js";

/** The text that the compiler must read in place of each tsconfig file. */
export function overriddenConfigs({ options, observations }: Config, mode: Mode): Map<string, string> {
  const switchedOff = [
    // With no declarations written, referenced projects must be read from their sources.
    ...(mode.noEmit ? ["disableSourceOfProjectReferenceRedirect"] : []),
    ...(mode.forcesStrict ? ["noCheck"] : []),
  ].filter((name) => options[name]);
  if (switchedOff.length === 0) return new Map();
  const setting = new RegExp(String.raw`("(?:${switchedOff.join("|")})"\s*:\s*)true`, "g");
  // `null` is as long as `true`, so errors keep their places.
  const overridden = (name: string): string => (readText(name) ?? "").replace(setting, "$1null");
  return new Map(dependenciesOf(observations).configFiles.map((name) => [slashed(name), overridden(name)]));
}
