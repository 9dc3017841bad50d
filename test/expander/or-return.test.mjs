import { describeExpansions } from "../support/snapshots.mjs";

const inFunction = (body) => `import { chainErr, orReturn, type Result } from "errchain";
import { Gyro } from "./errors.js";
function run(): Result<number, Gyro> {
  ${body}
}`;

describeExpansions("or-return", {
  "a statement": inFunction("orReturn(save());"),
  "an initialiser": inFunction("const before = 1, { id } = orReturn(find());"),
  "after return": inFunction("return orReturn(read());"),
  "an assignment to an element": inFunction("list()[index++] += orReturn(read());"),
  "a logical assignment": inFunction("cache.user ??= orReturn(find());"),
  "around chainErr": inFunction("const raw = orReturn(chainErr(read(), Gyro.Readout));"),
});
