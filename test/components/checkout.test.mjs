import { CHECKOUT } from "../support/project.mjs";
import { describeComponents } from "./suite.mjs";

describeComponents(CHECKOUT);
