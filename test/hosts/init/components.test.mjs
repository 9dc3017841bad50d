import { describeComponents } from "../../components/suite.mjs";
import { PACKAGES as COMPILERS } from "../compilers/packages.mjs";
import { PACKAGES, installed } from "../support/install.mjs";

for (const packages of [COMPILERS.typescript70, PACKAGES.typescript7])
  describe(packages[0], () => describeComponents(installed(packages)));
