// The misuses in test/diagnostics/cases: each `.ts` file beside the `.txt` that it must give.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./project.mjs";

export const FOLDER = path.join(ROOT, "test/diagnostics/cases");
export const CASES = readdirSync(FOLDER).filter((name) => name.endsWith(".ts"));

export const expectedFile = (name) => path.join(FOLDER, name.replace(/ts$/, "txt"));
export const expected = (name) =>
  existsSync(expectedFile(name)) ? readFileSync(expectedFile(name), "utf8") : "";
export const sources = (names = CASES) =>
  Object.fromEntries(
    [...names, "shared/errors.ts"].map((name) => [
      `src/${name}`,
      readFileSync(path.join(FOLDER, name), "utf8"),
    ]),
  );

/** The errors in a build's output that are about one case. */
export const errorsOf = (output, name) =>
  output
    .split(/^(?=\S)/m)
    .filter((error) => error.startsWith(`src/${name}(`))
    .map((error) => error.slice("src/".length))
    .join("");
