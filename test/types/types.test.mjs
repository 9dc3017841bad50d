import { readFileSync } from "node:fs";
import { expect } from "chai";
import { project, succeeded } from "../support/project.mjs";

const read = (name) => ({ [`src/${name}`]: readFileSync(new URL(name, import.meta.url), "utf8") });

describe("types", () => {
  const strictest = {
    declaration: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
  };

  it("hold under the transformer, links included", () => {
    succeeded(
      project(
        {
          ...read("common.ts"),
          ...read("data.ts"),
          ...read("filters.ts"),
          ...read("links.ts"),
          ...read("results.ts"),
        },
        strictest,
      ).tspc(),
    );
  });

  it("name the fix for a bare code given to attempt", () => {
    const main = `import { attempt } from "errchain/report";
      @errorCategory enum Db { Timeout }
      export const result = attempt(() => 1, Db.Timeout);`;
    expect(project({ "src/main.ts": main }).tspc().output)
      .to.include("src/main.ts(3,")
      .and.include("write fail(Enum.Member)");
  });

  it("hold under a stock tsc, whose output stops at the first call and names the fix", () => {
    const calls = ["fail(Spi.Bus)", "chainErr(1, Spi.Bus)", "orReturn(1)"];
    const main = `import { chainErr, fail, orReturn } from "errchain";
      import { context, report } from "errchain/report";
      /** @errorCategory */ enum Spi { Bus }
      for (const call of [${calls.map((call) => `() => ${call}`)}]) try { call(); } catch (error) { console.log(String(error)); }
      const made = context(report("inner"), "outer");
      console.log(String(made), made.location);`;
    const stock = project({ ...read("common.ts"), "src/main.ts": main }, strictest);
    succeeded(stock.tsc());
    const lines = succeeded(stock.node("dist/main.js")).trimEnd().split("\n");
    expect(lines.pop()).to.equal("outer: inner undefined");
    expect(lines).to.have.length(calls.length);
    for (const line of lines)
      expect(line)
        .to.include('{ "transform": "errchain/transformer", "transformProgram": true }')
        .and.match(
          /`errchain init`.*tspc.*errchain\/register.*errchain\/vite.*errchain\/jest.*errchain\/bun/,
        );
  });
});
