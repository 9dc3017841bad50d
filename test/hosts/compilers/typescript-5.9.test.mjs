import { describeCommands, describeCompiler, withErrchainBuild } from "./compiler-suites.mjs";
import { describeEditor } from "../editor/editor-suite.mjs";
import { PACKAGES, installed } from "../support/install.mjs";

describe("TypeScript 5.9", () => {
  const toolchain = installed(PACKAGES.typescript59);
  describe("under tspc", () => describeCompiler(toolchain));
  describe("under errchain build", () => void describeCompiler(withErrchainBuild(toolchain)));
  describeCommands(withErrchainBuild(toolchain));
  describeEditor(toolchain);
});
