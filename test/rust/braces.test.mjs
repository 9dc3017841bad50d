import { expect } from "chai";
import { project, succeeded } from "../support/project.mjs";
import { category } from "./support.mjs";

describe("braces in a text from Rust", () => {
  it("name no field, in the imported file or in any catalog", () => {
    const texts = ["no user {id}", "{used:>4} of {{max}} {variant}", "bad {key}"];
    const variants = `/// no user {id}\nA, #[error("{{used:>4}} of {{{{max}}}} {{variant}}")] B,
      /// Docs\n#[error("bad {}", "{key}")] C`;
    const app = project({
      "errors.rs": category("E", variants),
      "src/main.ts": `import { fail } from "errchain";
        import { E } from "./errors.js";
        for (const error of [fail(E.A), fail(E.B), fail(E.C)]) console.log(String(error));
        console.log(fail(E.A, { id: 9 }).codeText);`,
    });
    const printed = texts.map((text, code) => `E(${code}): ${text}\n`).join("");
    succeeded(app.errchain("import", "errors.rs", "-o", "src/errors.ts"));
    succeeded(app.errchain("build"));
    expect(succeeded(app.node("dist/main.js"))).to.equal(`${printed}${texts[0]}\n`);

    for (const source of [["--rust", "errors.rs"], []]) {
      const stored = succeeded(app.errchain("catalog", ...source));
      expect(JSON.parse(stored).categories[0].codes.map(({ text }) => text)).to.deep.equal(texts);
      app.write({ "stored.json": stored });
      expect(succeeded(app.errchain("decode", "E", "0", "1", "2", "--catalog", "stored.json"))).to.equal(
        printed,
      );
    }
  });
});
