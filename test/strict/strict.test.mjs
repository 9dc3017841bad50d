import { CHECKOUT } from "../support/project.mjs";
import { describeLevels } from "./levels.mjs";
import { describeStrict } from "./suite.mjs";

describeStrict(CHECKOUT);
describeLevels(CHECKOUT);
