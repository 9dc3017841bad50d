import { expect } from "chai";
import { SPELLINGS, project, succeeded } from "../support/project.mjs";

const program = (at) => `import { categoryOf } from "errchain";
const bus = [2];
const onlyInAFormat = 1;
${at("@errorCategory()")} ${at('@error("<variant> on {}: <summary>", bus[0])')}
enum Shared {
  /** Takes it */
  A,
  ${at('@error("its own")')} B,
  /** Takes it too */
  ${at("@error()")} C,
}
${at('@error("{}", onlyInAFormat)')} ${at("@errorCategory")} export enum Overridden { ${at('@error("own")')} A }
/**
 * A member may have @error("text").
 * @errorCategory
 */
enum Prose { A }
/** @error("a tag of the user's own") */
export enum Plain { A }
console.log(JSON.stringify([...[0, 1, 2].map((code) => categoryOf(Shared).debug(code)), categoryOf(Prose).debug(0)]));`;

describe("@error on an enum", () => {
  for (const [spelling, at] of Object.entries(SPELLINGS)) {
    it(`is the format of each member that has none, in the catalog too (${spelling})`, () => {
      const app = project({ "src/main.ts": program(at) }, { noUnusedLocals: true });
      succeeded(app.tspc());
      const texts = JSON.parse(succeeded(app.node("dist/main.js")));
      expect(texts).to.deep.equal(["A on 2: Takes it", "its own", "C on 2: Takes it too", "A"]);
      const { codes } = JSON.parse(succeeded(app.errchain("catalog"))).categories.find(
        ({ id }) => id === "Shared",
      );
      expect(codes.map(({ text }) => text)).to.deep.equal([
        "A on bus[0]: Takes it",
        "its own",
        "C on bus[0]: Takes it too",
      ]);
    });
  }
});
