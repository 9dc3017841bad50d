import { describeCompiler, describeSample, withErrchainBuild } from "./compiler-suites.mjs";
import { describeEditor } from "./editor-suite.mjs";
import { PACKAGES, installed } from "./install.mjs";

describe("TypeScript 5.4", () => {
  const toolchain = installed(PACKAGES.typescript54);
  describe("under tspc", () => describeCompiler(toolchain, { hasIsolatedDeclarations: false }));
  describe("under errchain build", () => void describeSample(withErrchainBuild(toolchain)));
  describeEditor(toolchain);
});
