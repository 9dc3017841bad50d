import { expect } from "chai";
import { project, succeeded } from "../support/project.mjs";

describe("a compiled library", () => {
  it("has the fields of its formats checked through its declarations, and filled at run time", () => {
    const source = `import { fail } from "errchain";
      @errorCategory export enum Users { @error("no user {id}") NotFound, Banned }
      export const find = (id: number) => (id > 0 ? fail(Users.NotFound, { id }) : fail(Users.Banned, {}));`;
    const library = project({ "src/users.ts": source }, { declaration: true });
    succeeded(library.tspc());
    const main = `import { fail } from "errchain";
      import { Users, find } from "../lib/users.js";
      const error = find(9);
      if (error.code === Users.NotFound) console.log(error.fields.id + 1, error.codeText);
      console.log(fail(Users.NotFound, { name: "Ada" }).codeText);`;
    const app = project({
      "lib/users.js": library.read("dist/users.js"),
      "lib/users.d.ts": library.read("dist/users.d.ts"),
      "src/main.ts": main,
    });
    expect(app.tspc().output).to.match(/^src\/main.ts\(5,24\): error TS77047: .*\{id\}.*\n$/);
    expect(succeeded(app.node("dist/main.js"))).to.equal("10 no user 9\nno user {id}\n");
  });
});
