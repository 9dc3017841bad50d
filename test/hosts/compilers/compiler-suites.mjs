import { readFileSync, readdirSync } from "node:fs";
import { expect } from "chai";
import { describeBuildState, describeReferences } from "../../compiler/suites/build-state.mjs";
import { describeEdits } from "../../compiler/suites/edits.mjs";
import { describeLayouts } from "../../compiler/suites/layouts.mjs";
import { describeMisuses } from "../../compiler/suites/misuses.mjs";
import { describeOrdinaryCode } from "../../compiler/suites/ordinary-code.mjs";
import { describePositions } from "../../compiler/suites/positions.mjs";
import { describeRebuilds, describeWatch } from "../../compiler/suites/rebuilds.mjs";
import { describeSolutions } from "../../compiler/suites/solutions.mjs";
import {
  describeCheck,
  describeStrictOption,
  describeStrictRebuilds,
} from "../../compiler/suites/strict-option.mjs";
import { describeStrict } from "../../strict/suite.mjs";
import { ERRCHAIN, ROOT, Toolchain, succeeded } from "../../support/project.mjs";
import { PRINTED, expectCrashPosition, itInBothSpellings } from "../support/sample.mjs";

export const withErrchainBuild = ({ dir, node }) => new Toolchain(dir, { node, build: [ERRCHAIN, "build"] });

export const describeSample = ({ project }) =>
  describe("the sample", () => {
    itInBothSpellings("prints its text, and its stack traces point at the source", (files) => {
      const built = project(files, { sourceMap: true });
      succeeded(built.build());
      expect(succeeded(built.node("dist/main.js"))).to.equal(PRINTED);
      expectCrashPosition(built.node("--enable-source-maps", "dist/crash.js"), files);
    });
  });

/** What needs to run once for each version of TypeScript, under the `errchain` command. */
export function describeCommands(toolchain, { hasStrictTables = true } = {}) {
  if (hasStrictTables) describeStrict(toolchain);
  describeCheck(toolchain);
  describeLayouts(toolchain);
  describeEdits(toolchain);
  describeReferences(toolchain);
}

/** `errchain build` against `tsc -b`, which has had its present ways since 5.6. */
export function describeBuildMode(toolchain, solutions) {
  describeBuildState(toolchain);
  describeSolutions(toolchain, solutions);
}

export function describeCompiler(toolchain, { hasIsolatedDeclarations = true, exitCodeOfMisuses } = {}) {
  describeSample(toolchain);
  describeMisuses(toolchain, exitCodeOfMisuses);
  describeOrdinaryCode(toolchain, { hasIsolatedDeclarations });
  describePositions(toolchain);
  describeWatch(toolchain);
  describeRebuilds(toolchain);
  describeStrictOption(toolchain);
  describeStrictRebuilds(toolchain);

  it("passes the tests of types", () => {
    const names = readdirSync(`${ROOT}/test/types`).filter((name) => name.endsWith(".ts"));
    const files = names.map((name) => [`src/${name}`, readFileSync(`${ROOT}/test/types/${name}`, "utf8")]);
    succeeded(
      toolchain
        .project(Object.fromEntries(files), {
          declaration: true,
          skipLibCheck: false,
          skipDefaultLibCheck: true,
        })
        .build(),
    );
  });
}
