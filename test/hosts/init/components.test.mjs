import { describeComponents } from "../../components/suite.mjs";
import { PACKAGES, installed } from "../support/install.mjs";

describe("TypeScript 7", () => describeComponents(installed(PACKAGES.typescript7)));
