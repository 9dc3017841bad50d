import { describeOrReturnOracle } from "./suites/or-return-oracle.mjs";
import { CHECKOUT } from "../support/project.mjs";

describeOrReturnOracle(CHECKOUT);
