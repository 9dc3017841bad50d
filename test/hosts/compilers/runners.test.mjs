import { PACKAGES } from "./packages.mjs";
import { describeTsJest, describeTsNode } from "./runner-suites.mjs";
import { installed } from "../support/install.mjs";

for (const packages of [PACKAGES.runners, PACKAGES.runnersOn54]) {
  describe(`with ts-patch/compiler on ${packages[0]}`, () => {
    const toolchain = installed(packages);
    describeTsJest(toolchain, "ts-patch/compiler");
    describeTsNode(toolchain, "ts-patch/compiler");
  });
}
