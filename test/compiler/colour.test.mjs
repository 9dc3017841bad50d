import { expect } from "chai";
import { ERRCHAIN, project } from "../support/project.mjs";

describe("errchain build's colour", () => {
  // A refused option is an error that needs no compile.
  const plugins = [{ transform: "errchain/transformer", colour: true }];
  const CASES = [
    [[], {}, undefined, false],
    [[], { FORCE_COLOR: "1" }, undefined, true],
    [[], { FORCE_COLOR: "0" }, undefined, false],
    [[], { FORCE_COLOR: "1" }, false, false],
    [["--pretty"], { NO_COLOR: "1" }, false, true],
    [["--pretty", "false"], { FORCE_COLOR: "1" }, true, false],
  ];
  for (const [flags, env, pretty, hasColour] of CASES) {
    it(`is ${hasColour ? "on" : "off"} with ${JSON.stringify({ flags, env, pretty })}`, () => {
      const { stdout } = project({}, { plugins, pretty }).run(
        process.execPath,
        [ERRCHAIN, "build", ...flags],
        { env },
      );
      expect(stdout).to.include("TS77061");
      expect(stdout.includes("\x1b[")).to.equal(hasColour);
    });
  }
});
