import {
  describeBuildMode,
  describeCommands,
  describeCompiler,
  withErrchainBuild,
} from "./compiler-suites.mjs";
import { errorsInEditor } from "./or-return-suites.mjs";
import { describeOrReturnOracle } from "../../compiler/suites/or-return-oracle.mjs";
import { describeWatchedPackages } from "../../compiler/suites/watched-packages.mjs";
import { describeEditor } from "../editor/editor-suite.mjs";
import { ALL_VERSIONS, PACKAGES, installed } from "../support/install.mjs";

describe("TypeScript 5.9", () => {
  const toolchain = installed(PACKAGES.typescript59);
  describe("under errchain build", () => void describeCompiler(withErrchainBuild(toolchain)));
  describeBuildMode(withErrchainBuild(toolchain), 1);
  describe("in the editor", () => describeOrReturnOracle(toolchain, errorsInEditor));
  if (!ALL_VERSIONS) return;
  describe("under tspc", () => describeCompiler(toolchain));
  describeCommands(withErrchainBuild(toolchain));
  describeWatchedPackages(withErrchainBuild(toolchain));
  describeEditor(toolchain);
});
