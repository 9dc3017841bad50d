import { CHECKOUT } from "../support/project.mjs";
import { describeStrict } from "./suite.mjs";

describeStrict(CHECKOUT);
