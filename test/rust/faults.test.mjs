import { expect } from "chai";
import { DERIVE, category, manifest, outline, read } from "./support.mjs";

/** Each source has its fault on line 2. */
const FAULTS = [
  [
    "a feature",
    category("E", 'A,\n#[cfg(feature = "wifi")] B'),
    /E::B depends on cfg\(feature = "wifi"\).*--features wifi/,
  ],
  [
    "a flag",
    category("E", "A,\n#[cfg(any(test, rev_b))] B"),
    /cfg\(any\(test, rev_b\)\).*--cfg 'not\(rev_b\)'/,
  ],
  [
    "a key",
    category("E", 'A,\n#[cfg_attr(chip = "a", cfg(false))] B'),
    /E::B depends on.*--cfg 'chip="VALUE"'/,
  ],
  [
    "a text under cfg",
    category("E", '\n#[cfg_attr(short, error("a"))] A'),
    /text of E::A depends on cfg\(short\)/,
  ],
  [
    "links under cfg",
    `${DERIVE}\n#[cfg_attr(x, error_category(links(E)))] enum E {}`,
    /error_category\] of E depends on cfg\(x\)/,
  ],
  [
    "rival enums",
    `\n#[cfg(a)] ${category("E")} #[cfg(not(a))] ${category("E", "B")}`,
    /which enum is fw::E depends on cfg\(a\)/,
  ],
  [
    "rival imports",
    `${category("A")} ${category("B")} ${category("E", "X", "L")}\n#[cfg(a)] use A as L; #[cfg(b)] use B as L;`,
    /link L of E depends on cfg\(a\)/,
  ],
  [
    "an import that may hide a glob",
    `mod m { ${category("L")} } use m::*; ${category("A")} ${category("E", "X", "L")}\n#[cfg(a)] use A as L;`,
    /link L of E depends on cfg\(a\)/,
  ],
  [
    "rival constants",
    `${category("E", "X = N")}\n#[cfg(a)] const N: isize = 1; #[cfg(not(a))] const N: isize = 2;`,
    /N depends on cfg\(a\)/,
  ],
  [
    "a missing link",
    `mod m { ${category("Bus")} }\n${category("E", "A", "Bus")}`,
    /link Bus of E cannot be resolved/,
  ],
  ["a link into another crate", `use hal::Error;\n${category("E", "A", "Error")}`, /Add the source of hal/],
  ["a link in a circle", `use A as B; use B as A;\n${category("E", "X", "A")}`, /cannot be resolved/],
  [
    "a link to a plain enum",
    `enum P {}\n${category("E", "A", "P")}`,
    /leads to .*lib.rs:1, which is no enum with/,
  ],
  ["a link twice", `\n${category("E", "A", "E, self::E")}`, /links self::E twice/],
  ["seven links", `\n${category("E", "A", Array(7).fill("marker::Unused"))}`, /over 6 links/],
  ["an unknown option", `${DERIVE}\n#[error_category(link(E))] enum E {}`, /not link\(E\)/],
  [
    "a call",
    category("E", "\nA = 1 + base()"),
    /discriminant of E::A cannot be computed, because of base\(\)/,
  ],
  ["an outside constant", category("E", "\nA = hal::BASE"), /because of hal::BASE/],
  ["a constant in a circle", `const N: isize = N + 1;\n${category("E", "A = N")}`, /cannot be computed/],
  ["a division by zero", category("E", "\nA = 1 / 0"), /because of 1 \/ 0/],
  ["a code past 15", category("E", "A = 15,\nB"), /E::B is 16/],
  ["a negative code", category("E", "\nA = -1"), /E::A is -1/],
  ["a code twice", category("E", "A = 1,\nB = 1"), /E::B has the code or the name of A/],
  ["fields", category("E", "\nA(u8)"), /E::A has fields/],
  [
    "a format with no literal",
    category("E", "\n#[error(transparent)] A"),
    /must start with a string literal/,
  ],
  ["a missing argument", category("E", '\n#[error("{} {}", 1)] A'), /\{\} in this format has no argument/],
  [
    "a hand-written impl",
    "enum H {}\nimpl embedded_error_chain::ErrorCategory for H {}",
    /H has a hand-written impl.*#\[derive\(ErrorCategory\)\]/,
  ],
  [
    "one in a constant",
    "use eec::ErrorCategory as C;\nconst _: () = { impl C for H {} };",
    /H has a hand-written impl/,
  ],
  [
    "a macro that derives",
    `macro_rules! make { ($n:ident) => { ${category("$n")} } }\nmake!(E);`,
    /macro make! \(.*lib.rs:1\) makes a category.*Write the enum out/,
  ],
  [
    "a macro that calls one",
    "macro_rules! a { () => { impl $crate::ErrorCategory for X {} } } macro_rules! b { () => { a!(); } }\nfn f() { b!(); }",
    /macro b!/,
  ],
  ["a macro that is given the enum", `\nother::wrap! { ${category("E")} }`, /macro wrap! makes a category/],
  ["a missing module", "\nmod gone;", /no file .*gone.rs or .*mod.rs/],
  ["a module in itself", '\n#[path = "lib.rs"] mod again;', /takes itself in/],
  ["a broken enum", category("E", "A\nB"), /not Rust that errchain can parse/],
  ["an open comment", `${category("E")}\n/*\n${category("F")}`, /not Rust that errchain can parse/],
];

describe("reading Rust never guesses:", () => {
  for (const [title, source, message] of FAULTS) {
    it(title, () =>
      expect(() => read(source))
        .to.throw(/^errchain: \S*src.lib\.rs:2: /)
        .with.property("message")
        .that.matches(message),
    );
  }

  it("lists every fault at once", () =>
    expect(() => read(`${category("A", "X = f()")}\n${category("B", "X", "Gone")}`)).to.throw(
      /:1: .*\n.*:2: /,
    ));

  it("has a way out that leaves the firmware as it is", () => {
    const source = `#[cfg(not(errchain))] mod real { pub enum H {} impl ErrorCategory for H {} }
      #[cfg(errchain)] mod real { ${category("H")} }`;
    expect(outline(read(source, { cfg: ["errchain"] }))).to.deep.equal(["H(): A=0"]);
  });

  it("refuses a misspelt feature, a broken manifest, bytes that are no text, and no categories", () => {
    const files = { "Cargo.toml": manifest("fw", "[features]\nwifi = []"), "src/lib.rs": category("E") };
    expect(() => read(files, { features: ["wfi"] })).to.throw("the feature wfi. Use one of: wifi");
    expect(() => read({ ...files, "Cargo.toml": "\n[package" })).to.throw(/Cargo.toml:2: /);
    expect(() => read({ "a.rs": Buffer.from(`/// é\n${category("E")}`, "latin1") })).to.throw(
      "not valid UTF-8",
    );
    expect(() => read("enum E {}")).to.throw("derives ErrorCategory");
    expect(() => read(files, { paths: ["none"] })).to.throw("does not exist");
  });
});
