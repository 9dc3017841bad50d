import { featuresAdvice, type Configuration } from "../syntax/conditions.js";
import { truthBySettings, type BuildOptions } from "./options.js";
import type { Verdict } from "./platform.js";

/** For files of no package, whose features are just those that the options list. */
export class LooseConfiguration implements Configuration {
  readonly id = "";
  /** The features that their source asks about. */
  readonly tested = new Set<string>();

  constructor(private readonly options: BuildOptions) {}

  holds(name: string, value: string | undefined): Verdict | undefined {
    const { settings, features, allFeatures } = this.options;
    const given = truthBySettings(settings, name, value);
    if (given !== undefined || name !== "feature" || value === undefined) return given;
    this.tested.add(value);
    return allFeatures || (features?.includes(value) ?? featuresAdvice(value));
  }
}
