import {
  describeBuildMode,
  describeCommands,
  describeCompiler,
  withErrchainBuild,
} from "./compiler-suites.mjs";
import { describeNativeState } from "../../compiler/suites/build-state.mjs";
import { describeContentMappers } from "../../compiler/suites/content-mappers.mjs";
import { describeOrReturnOracle } from "../../compiler/suites/or-return-oracle.mjs";
import { describeWatchedPackages } from "../../compiler/suites/watched-packages.mjs";
import { PACKAGES, installed } from "../support/install.mjs";

describe("TypeScript 7 under errchain build", () => {
  const toolchain = withErrchainBuild(installed(PACKAGES.typescript7));
  describeCompiler(toolchain);
  describeCommands(toolchain);
  describeOrReturnOracle(toolchain);
  describeBuildMode(toolchain, 4);
  describeNativeState(toolchain);
  describeWatchedPackages(toolchain);
  describeContentMappers(toolchain);
});
