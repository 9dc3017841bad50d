import { describeCommands, describeCompiler, withErrchainBuild } from "./compiler-suites.mjs";
import { PACKAGES, installed } from "../support/install.mjs";

describe("TypeScript 7 under errchain build", () => {
  const toolchain = withErrchainBuild(installed(PACKAGES.typescript7));
  describeCompiler(toolchain);
  describeCommands(toolchain);
});
