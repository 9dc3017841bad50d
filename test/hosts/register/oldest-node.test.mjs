import { installed } from "../support/install.mjs";
import { PACKAGES } from "./packages.mjs";
import { describeRegister, itLeavesPackagesWhole } from "./register-suite.mjs";

describeRegister({
  packages: PACKAGES.registerNode20,
  node: parseInt(process.versions.node),
  typeScriptMajor: 5,
});

describe("errchain/register on the first Node 22 with registerHooks", () =>
  itLeavesPackagesWhole(installed(PACKAGES.firstSyncHooks)));
