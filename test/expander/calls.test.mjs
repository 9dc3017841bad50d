import { describeExpansions } from "../support/snapshots.mjs";

const withImports = (code) => `import { causedBy, chain, chainErr, fail, tryChain } from "errchain";
import { Gyro, Spi } from "./errors.js";
${code}`;

describeExpansions("calls", {
  "fail with a member": withImports("fail(Spi.Bus);"),
  "fail with an annotated variable": withImports("const failWith = (code: Spi) => fail(code);"),
  "chain with a bare cause": withImports("chain(Spi.Bus, Gyro.Init);"),
  "chain with the enum given": withImports("chain(error, code, Gyro);"),
  "tryChain with any error": withImports("tryChain(error, Gyro.Init);"),
  "chainErr with a conditional code": withImports("chainErr(read(), early ? Gyro.Init : Gyro.Readout);"),
  "causedBy with a member": withImports("causedBy(error, Spi.Timeout);"),
  "fail with fields": [withImports("fail(Spi.Bus, { id, ...more });"), { locationName: "src/main.ts" }],
  "chainErr with fields": withImports("chainErr(read(), Gyro.Init, { id });"),
  "a category of the same file": `import { chainErr } from "errchain";
/** @errorCategory */ enum Db { NotFound, Timeout }
const find = (isSlow: boolean) => chainErr(read(), isSlow ? Db.Timeout : Db.NotFound);`,
  "locations of reports": [
    `import { attempt, context } from "errchain/report";
context(attempt(work), "cannot work");`,
    { locationName: "src/main.ts" },
  ],
});
