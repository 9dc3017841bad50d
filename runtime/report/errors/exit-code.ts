import { visitsOf } from "../walking/walk.js";
import { FIRST_EXIT_CODE } from "./cli-error.js";

/** The exit code of any thrown value. `CliError` is known by name, so that other copies' and stored ones count. */
export function exitCodeOf(error: unknown): number {
  const frames = visitsOf(error).map(({ frame }) => frame);
  const explicit = frames.find(({ exitCode }) => exitCode !== undefined)?.exitCode;
  const bits = frames.find(({ category }) => category === "CliError")?.bits;
  return explicit ?? (bits === undefined ? 1 : FIRST_EXIT_CODE + (bits & 15));
}
