import { describeCompiler, describeSample, withErrchainBuild } from "./compiler-suites.mjs";
import { describeEditor } from "../editor/editor-suite.mjs";
import { PACKAGES, installed } from "../support/install.mjs";

describe("TypeScript 6", () => {
  const toolchain = installed(PACKAGES.typescript6);
  describe("under tspc", () => describeCompiler(toolchain));
  describe("under errchain build", () => void describeSample(withErrchainBuild(toolchain)));
  describeEditor(toolchain);
});
