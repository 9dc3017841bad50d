import {
  describeBuildMode,
  describeCommands,
  describeCompiler,
  describeSample,
  withErrchainBuild,
} from "./compiler-suites.mjs";
import { describeStrictOption } from "../../compiler/suites/strict-option.mjs";
import { describeEditor } from "../editor/editor-suite.mjs";
import { ALL_VERSIONS, PACKAGES, installed } from "../support/install.mjs";

describe("TypeScript 6", () => {
  const toolchain = installed(PACKAGES.typescript6);
  describe("under tspc", () => describeCompiler(toolchain));
  describe("under errchain build", () => {
    describeSample(withErrchainBuild(toolchain));
    describeStrictOption(withErrchainBuild(toolchain));
  });
  describeCommands(withErrchainBuild(toolchain), { hasStrictTables: ALL_VERSIONS });
  if (ALL_VERSIONS) describeBuildMode(withErrchainBuild(toolchain), 1);
  describeEditor(toolchain);
});
