import { describeCommands, describeCompiler, describeSample, withErrchainBuild } from "./compiler-suites.mjs";
import { describeStrictOption } from "../../compiler/suites/strict-option.mjs";
import { describeEditor } from "../editor/editor-suite.mjs";
import { PACKAGES, installed } from "../support/install.mjs";

describe("TypeScript 5.4", () => {
  const toolchain = installed(PACKAGES.typescript54);
  // It writes no declaration file for a link that does not resolve, and skipped output is exit code 1.
  describe("under tspc", () =>
    describeCompiler(toolchain, { hasIsolatedDeclarations: false, exitCodeOfMisuses: 1 }));
  describe("under errchain build", () => {
    describeSample(withErrchainBuild(toolchain));
    describeStrictOption(withErrchainBuild(toolchain));
  });
  describeCommands(withErrchainBuild(toolchain));
  describeEditor(toolchain);
});
