import { expect } from "chai";
import { PACKED_ERRORS } from "../../runtime/packed-errors.mjs";
import { shownFile } from "../../support/markdown.mjs";
import { succeeded } from "../../support/project.mjs";
import { installed } from "../support/install.mjs";
import { PACKAGES } from "./packages.mjs";

const APPLICATION = {
  "src/repo.ts": `import { type Result } from "errchain";
    @errorCategory() export enum Db { Timeout, @error("no row {id}") Missing }
    @errorCategory() export enum Cache { Cold }
    export const load = (): Result<string, Db> => "real";`,
  "src/service.ts": `import { causedBy, chainErr, isErr, match } from "errchain";
    import { Db, load } from "./repo.js";
    @errorCategory(Db) export enum Users { Load }
    export const find = () => chainErr(load(), Users.Load);
    export const isRetried = () => causedBy(find(), Db.Timeout);
    export function status() {
      const row = load();
      return isErr(row) ? match(row).on(Db, { Timeout: () => 503, Missing: () => 404 }).exhaustive() : 200;
    }`,
};

const FAILS = `test("the failure's path runs", () => {
  expect([String(find()), isRetried(), status()]).toEqual(["Users(0): Load\\n- Db(0): Timeout", true, 503]);
});`;

const specs = (runner, { actualIn, reloaded }) => ({
  "src/automatic.test.ts": `import { chain, fail, fromBits, tryChain } from "errchain";
    import { context } from "errchain/report";
    import { Cache, Db, load } from "./repo.js";
    import { Users, find, isRetried, status } from "./service.js";
    ${runner}.mock("./repo.js");
    beforeEach(() => void ${runner}.mocked(load).mockReturnValue(fail(Db.Timeout)));
    ${FAILS}
    test("each question is answered", () => {
      const error = chain(Db.Missing, Users.Load);
      expect([error.codeOfCategory(Db), error.codeOfCategory(Cache)]).toEqual([1, undefined]);
      expect([error.cause!.is(Db), error.cause!.is(Cache)]).toEqual([true, false]);
      expect([fromBits(Users, error.bits), tryChain(fail(Db.Missing), Users.Load)]).toEqual([error, error]);
      expect(context(error, "no page").find(Db)).toBe(error.cause);
      expect(fail(Db.Missing, { id: 7 }).message).toBe("Db(1): no row 7");
    });`,
  "src/factory.test.ts": `import { fail } from "errchain";
    import { find, isRetried, status } from "./service.js";
    ${runner}.mock("./repo.js", ${actualIn("return { ...actual, load: () => fail(actual.Db.Timeout) };")});
    ${FAILS}`,
  "src/reloaded.test.ts": `import { causedBy, chain, fail, match, tryChain } from "errchain";
    import { Db } from "./repo.js";
    test("two copies are named", async () => {
      const error = fail(Db.Timeout);
      ${runner}.resetModules();
      const [{ Db: Again }, { Users }] = [${reloaded("./repo.js")}, ${reloaded("./service.js")}];
      expect(() => chain(error, Users.Load, Users)).toThrow("Db was loaded twice");
      expect(() => match(error).on(Again, () => 1).exhaustive()).toThrow("Db was loaded twice");
      expect([error.is(Again), causedBy(error, Again.Timeout, Again)]).toEqual([false, false]);
      expect(tryChain(error, Users.Load, Users)).toBe(undefined);
      expect(match(error).on(Again, () => 1).otherwise(() => 2)).toBe(2);
    });`,
});

describe("test doubles", () => {
  const { project } = installed(PACKAGES.assertions);
  function expectAllPass({ stdout, output }) {
    expect(stdout, output).to.include("numPassedTests");
    expect(JSON.parse(stdout), output).to.include({ numPassedTests: 4, numFailedTests: 0, success: true });
  }

  it("give real errors in Vitest", () => {
    const app = project({
      ...APPLICATION,
      ...specs("vi", {
        actualIn: (body) => `async (importOriginal) => {
          const actual = await importOriginal<typeof import("./repo.js")>(); ${body} }`,
        reloaded: (file) => `await import("${file}")`,
      }),
      "vitest.config.js": 'import errchain from "errchain/vite";\nexport default { plugins: [errchain()] };',
    });
    expectAllPass(
      app.node("node_modules/vitest/vitest.mjs", "run", "--globals", "--no-cache", "--reporter=json"),
    );
  });

  it("give real errors in Jest", () => {
    const app = project({
      ...APPLICATION,
      ...specs("jest", {
        actualIn: (body) => `() => {
          const actual = jest.requireActual<typeof import("./repo.js")>("./repo.js"); ${body} }`,
        reloaded: (file) => `require("${file}")`,
      }),
      "jest.config.mjs": shownFile("docs/hosts.md", "jest.config.mjs"),
    });
    expectAllPass(app.node("node_modules/jest/bin/jest.js", "-i", "--cacheDirectory=.cache", "--json"));
  });

  it("of sinon tell packed errors apart", () => {
    const main = `import sinon from "sinon";
      import { defineCategory, fail } from "errchain";
      import { make, other, word } from "./errors.js";
      const [A, B] = [{ Only: 0 }, { Only: 0 }];
      defineCategory(A, { name: "A" });
      defineCategory(B, { name: "B" });
      const pairs = [[word, make(1)], [word, other], [fail(0, A), fail(0, B)], [{ word }, { word: other }]];
      console.log(JSON.stringify(pairs.map(([given, expected]) => {
        const stub = sinon.stub().returns(false);
        stub.withArgs(expected).returns(true);
        return [stub(given), stub.calledWith(expected)];
      })));`;
    const app = project({ "errors.js": PACKED_ERRORS, "main.js": main });
    expect(JSON.parse(succeeded(app.node("main.js")))).to.deep.equal([
      [true, true],
      ...Array(3).fill([false, false]),
    ]);
  });
});
