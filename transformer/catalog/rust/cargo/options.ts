// What the user says of the firmware's build.

export interface Setting {
  readonly name: string;
  readonly value: string | undefined;
  readonly isSet: boolean;
}

export interface BuildOptions {
  readonly packageNames: readonly string[];
  readonly wholeWorkspace: boolean;
  /** Left out, no feature is known to be on or off. */
  readonly features?: readonly string[] | undefined;
  readonly takesDefaults: boolean;
  readonly allFeatures: boolean;
  readonly settings: readonly Setting[];
}

/** No build that is flashed has these. */
const NEVER_IN_FIRMWARE = new Set(["test", "doc", "doctest", "miri", "clippy"]);

export function truthBySettings(
  settings: readonly Setting[],
  name: string,
  value?: string,
): boolean | undefined {
  const given = settings.filter((setting) => setting.name === name);
  const exact = given.findLast((setting) => setting.value === value);
  if (exact) return exact.isSet;
  // One value of a key rules out the others, and `not(key)` rules out all. Features do not compete.
  const isRuledOut = given.some((setting) => (setting.value === undefined ? !setting.isSet : setting.isSet));
  return (isRuledOut && name !== "feature") || NEVER_IN_FIRMWARE.has(name) ? false : undefined;
}
