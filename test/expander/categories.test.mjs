import { describeExpansions } from "../support/snapshots.mjs";

describeExpansions("categories", {
  "decorator spelling": `@errorCategory()
export enum Spi {
  /** No reply */
  Timeout,
  @error("{variant} on {category}")
  Bus,
}`,
  "JSDoc spelling with links": `import { Spi } from "./spi.js";
/** @errorCategory(null, {@link Spi}) */
export enum Gyro { Init }`,
  "name and overflow": `@errorCategory({ name: "ring", links: [Ring], overflow: "dropOldest" })
enum Ring { Again = 3 }`,
  "format arguments": `let register = 10;
@errorCategory()
enum Sensor { @error("{0:#06x} = {0} ({1})", register, "literal") Bad }`,
  "in a function": `function local() {
  @errorCategory() enum Inner { A }
}`,
  "as CommonJS": ["/** @errorCategory */ enum Plain { A }", { needsRequire: true }],
  "made by hand": `import { defineCategory } from "errchain";
enum Flash { Write }
defineCategory(Flash, { name: "flash" });`,
});
