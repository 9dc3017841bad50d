import { ALL_VERSIONS } from "../support/install.mjs";
import { PACKAGES } from "./packages.mjs";
import { describeRegister } from "./register-suite.mjs";

if (ALL_VERSIONS) {
  describeRegister({ packages: PACKAGES.registerNode22, node: 22, typeScriptMajor: 6 });
  describeRegister({ packages: PACKAGES.registerNode24, node: 24, typeScriptMajor: 7 });
}
describeRegister({ packages: PACKAGES.registerNode26, node: 26, typeScriptMajor: 7 });
