import { expect } from "chai";
import fc from "fast-check";
import * as prettier from "prettier";
import { Folder } from "../support/project.mjs";
import { DERIVE, afterCompiling, category, namesAndTexts, readFolder, toTypeScript } from "./support.mjs";

const SEED = 20261220;
const RUNS = Number(process.env.RUNS ?? 400);

const FIRMWARE = `use embedded_error_chain::{marker::Unused, prelude::*};
const BASE: u8 = (1 << 2) + bus::Error::Nack as u8;
pub mod bus {
    pub use super::*;
    /** A bus */
    ${category("Error", "/// No reply\n Timeout = 0x1, #[cfg(not(test))] Nack")}
}
cfg_if! { if #[cfg(feature = "a")] { type Bus = Error; } else { use bus::Error as Bus; } }
macro_rules! twice { ($x:expr) => { $x * 2 }; }
#[cfg_attr(all(), derive(ErrorCategory), repr(u8))]
#[error_category(name = "top", links(Unused, Bus, self::Error))]
enum Error {
    #[doc = "Summary"]
    #[error("{summary} {:#06x} {:>w$.1e} {:?} {}", -1i8, 2.5, 'c', f(r#"x"#), w = 9)]
    First = BASE,
    Second,
}
fn main() { let text = "\\u{1F600}"; }
`;

describe("the Rust reader", () => {
  const folder = new Folder();
  const readText = (text) => readFolder(folder.write({ "lib.rs": text }), { features: [""] });

  it("gives categories that compile, or a message with a place, for any damaged source", () => {
    const tokens = FIRMWARE.match(/\w+|\s+|[^]/g);
    const index = fc.nat(tokens.length - 1);
    const replacement = fc.oneof(
      fc.constant(""),
      fc.constantFrom(...tokens, "/*", "*/", "\\", "'", "99999999999999999999", "\u2028", "😀"),
    );
    const edits = fc.array(fc.tuple(index, fc.nat(3), replacement), { minLength: 1, maxLength: 3 });
    const outcomes = new Set();
    const survives = (changes) => {
      const mutated = changes.reduce((all, [at, count, text]) => all.toSpliced(at, count, text), tokens);
      let categories;
      try {
        categories = readText(mutated.join(""));
      } catch (error) {
        expect(error.message, error.stack).to.match(/^errchain: (?:\S*lib\.rs:\d+: |no enum in )/);
        outcomes.add("refused");
        return;
      }
      expect(afterCompiling(categories)).to.deep.equal(namesAndTexts(categories));
      outcomes.add("read");
    };
    expect(readText(FIRMWARE)).to.have.length(2);
    fc.assert(fc.property(edits, survives), { seed: SEED, numRuns: RUNS });
    expect([...outcomes]).to.have.members(["refused", "read"]);
  });

  it("carries any text through a file that Prettier leaves alone", async () => {
    const awkward = [
      "*/",
      "/*",
      "*",
      "/",
      "@",
      "@error(",
      "@param",
      "@internal",
      "{@link X}",
      "{",
      "}",
      "<variant>",
      "`",
      "```",
    ];
    const piece = fc.constantFrom(
      ...awkward,
      '"',
      "'",
      "\\",
      " ",
      "\t",
      "\n",
      "\r",
      "\u2028",
      "\u00a0",
      "\0",
      "a",
      "é",
      "😀",
    );
    const text = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(""));
    const literal = (value) =>
      `"${[...value].map((char) => `\\u{${char.codePointAt(0).toString(16)}}`).join("")}"`;
    const comesThrough = async (name, docs, message) => {
      const doc = `#[doc = ${literal(docs)}]`;
      const variants = `${doc} #[error("{}", ${literal(message)})] A, ${doc} B`;
      const categories = readText(
        `${doc} ${DERIVE} #[error_category(name = ${literal(name)})] enum E { ${variants} }`,
      );
      expect([categories[0].name, categories[0].codes[0].text]).to.deep.equal([name, message]);
      expect(afterCompiling(categories)).to.deep.equal(namesAndTexts(categories));
      const written = toTypeScript(categories);
      expect(written).to.not.include("@internal");
      expect(await prettier.format(written, { parser: "typescript" })).to.equal(written);
    };
    await fc.assert(fc.asyncProperty(text, text, text, comesThrough), { seed: SEED, numRuns: RUNS / 2 });
  });
});
