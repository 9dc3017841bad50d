// Whether the firmware's target has a `[target.PLATFORM.dependencies]` table.
import { settingAdvice } from "../syntax/conditions.js";
import { truthBySettings, type Setting } from "./options.js";

/** Yes, no, or what the user must do to settle it. */
export type Verdict = boolean | string;

/** Cargo asks rustc about the target before it knows the profile or any feature. */
const FIXED_FOR_CARGO = new Map([
  ["true", true],
  ["false", false],
  ["debug_assertions", true],
  ["feature", false],
  ["proc_macro", false],
]);

function combined(operator: string, operands: readonly Verdict[]): Verdict {
  const deciding = operator === "any";
  const open = operands.find((operand) => typeof operand === "string");
  const verdict = operands.includes(deciding) ? deciding : (open ?? !deciding);
  return operator === "not" && typeof verdict === "boolean" ? !verdict : verdict;
}

export function platformVerdict(platform: string, settings: readonly Setting[]): Verdict {
  const verdictOn = (name: string, value?: string): Verdict =>
    FIXED_FOR_CARGO.get(name) ?? truthBySettings(settings, name, value) ?? settingAdvice(name, value);
  if (!platform.startsWith("cfg(")) return verdictOn("target", platform);

  const tokens: string[] = platform.match(/"[^"]*"|\w+|[()=]/g) ?? [];
  const takes = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const readPredicate = (): Verdict => {
    const name = tokens.shift() ?? "";
    if (takes("=")) return verdictOn(name, tokens.shift()?.slice(1, -1));
    if (!takes("(")) return verdictOn(name);
    const operands: Verdict[] = [];
    while (tokens.length > 0 && !takes(")")) operands.push(readPredicate());
    return combined(name, operands);
  };
  return readPredicate();
}
