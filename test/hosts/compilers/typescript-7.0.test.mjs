import { describeCompiler, withErrchainBuild } from "./compiler-suites.mjs";
import { PACKAGES } from "./packages.mjs";
import { installed } from "../support/install.mjs";

describe("TypeScript 7.0 under errchain build", () => {
  describeCompiler(withErrchainBuild(installed(PACKAGES.typescript70)));
});
