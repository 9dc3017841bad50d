// test/hosts runs the same suites, and the slower watchers and rebuilds, on every supported compiler.
import { describeOrdinaryCode } from "./suites/ordinary-code.mjs";
import { describePositions } from "./suites/positions.mjs";
import { CHECKOUT } from "../support/project.mjs";

describeOrdinaryCode(CHECKOUT);
describePositions(CHECKOUT);
