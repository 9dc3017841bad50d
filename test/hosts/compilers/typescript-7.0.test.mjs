import {
  describeBuildMode,
  describeCommands,
  describeCompiler,
  describeSample,
  withErrchainBuild,
} from "./compiler-suites.mjs";
import { describePositions } from "../../compiler/suites/positions.mjs";
import { describeStrictOption } from "../../compiler/suites/strict-option.mjs";
import { PACKAGES } from "./packages.mjs";
import { ALL_VERSIONS, installed } from "../support/install.mjs";

describe("TypeScript 7.0 under errchain build", () => {
  const toolchain = withErrchainBuild(installed(PACKAGES.typescript70));
  describeCommands(toolchain, { hasStrictTables: ALL_VERSIONS });
  describeBuildMode(toolchain, ALL_VERSIONS ? 8 : 0);
  if (ALL_VERSIONS) describeCompiler(toolchain);
  // 7.0 has a way of its own to emit.
  else for (const suite of [describeSample, describePositions, describeStrictOption]) suite(toolchain);
});
