import { fail } from "errchain";
import { Code } from "./shared/errors.js";
export const f = (code: Code) => fail(code);
