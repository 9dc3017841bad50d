// The oracle for types, on the checkers that `npm test` does not reach.
import { describeOrReturnOracle } from "../../compiler/suites/or-return-oracle.mjs";
import { PLUGIN, tsconfig } from "../../support/project.mjs";
import { TsServer } from "../editor/tsserver.mjs";
import { PACKAGES, installed } from "../support/install.mjs";
import { withErrchainBuild } from "./compiler-suites.mjs";

async function errorsInEditor(folder) {
  const server = new TsServer(
    folder.write({ "tsconfig.json": tsconfig({ plugins: [{ ...PLUGIN, name: "errchain" }] }) }),
  );
  const errors = [];
  try {
    for (const name of ["src/world.ts", "src/plain.ts", "src/real.ts", "src/same.ts"]) {
      await server.open(name);
      errors.push(...(await server.errors(name)));
    }
  } finally {
    server.child.kill();
  }
  return errors.join("\n");
}

describe("under TypeScript 7", () =>
  describeOrReturnOracle(withErrchainBuild(installed(PACKAGES.typescript7))));
describe("in the editor", () => describeOrReturnOracle(installed(PACKAGES.typescript59), errorsInEditor));
