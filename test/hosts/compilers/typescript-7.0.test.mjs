import { describeCommands, describeCompiler, withErrchainBuild } from "./compiler-suites.mjs";
import { PACKAGES } from "./packages.mjs";
import { installed } from "../support/install.mjs";

describe("TypeScript 7.0 under errchain build", () => {
  const toolchain = withErrchainBuild(installed(PACKAGES.typescript70));
  describeCompiler(toolchain);
  describeCommands(toolchain);
});
