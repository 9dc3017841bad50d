import { stripVTControlCharacters } from "node:util";

/** The arguments of Node that run a project's tests. */
export const RUNNERS = {
  Vitest: ["node_modules/vitest/vitest.mjs", "run", "--globals", "--no-cache"],
  Jest: ["--experimental-vm-modules", "node_modules/jest/bin/jest.js", "-i", "--no-watchman", "--json"],
};

/** What either runner printed for each failed test, from its title on. */
export const failuresIn = (stderr) =>
  stripVTControlCharacters(stderr)
    .split(/FAIL .* > |● /)
    .slice(1);
