import { describeCompiler, withErrchainBuild } from "./compiler-suites.mjs";
import { PACKAGES, installed } from "../support/install.mjs";

describe("TypeScript 7 under errchain build", () => {
  describeCompiler(withErrchainBuild(installed(PACKAGES.typescript7)));
});
