import { symlinkSync } from "node:fs";
import { expect } from "chai";
import { CLI, Folder, heapOf, succeeded } from "../support/project.mjs";
import { category, manifest, outline, read, readFolder } from "./support.mjs";

const nested = (open, inner, close, depth) => open.repeat(depth) + inner + close.repeat(depth);
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

describe("reading Rust: what cannot affect a category", () => {
  const STATEMENTS = [
    'let S { #[cfg(feature = "a")] x, .. } = s;',
    String.raw`let c = (cr"a\b", cr#"a"\"#, c"x", br"\", '\u{1_F}', '"', b'\'', '}');`,
    String.raw`const C: &CStr = cr"a\";`,
    "match x { 0.. => {} -1..=const { N } => {} box y => {} }",
    "let f = for<'a> |x: &'a u8| -> &'a u8 { x }; 'a: { break 'a; }",
    "struct S where u8: Send; type T<A: ?Sized> = dyn (Fn(A)) + Send;",
    "fn s() { cfg_select! { a => b::<c, d>(), all(e, f) => unsafe { g() }, _ => {} } }",
    "use ::{core::fmt, core::mem as _};",
    "fn g<const N: usize>() -> A<{ N + 1 }> where for<'a> &'a u8:, {}",
    "#[tool::note($ <- a)] #[derive(Debug)] enum Plain { A = become!(yield 1), B { c: u8 = 1 } }",
    "macro_rules! m { ($($x:tt)$*) => { $$ ${count($x)} enum mod } }",
    `const DEEP: u8 = ${nested("(", "m!(1)", ")", 5000)};`,
    `fn deep() { ${nested("{ #[cfg(a)] m!(); ", "", "}", 270)} }`,
    `const LONG: u8 = ${"1 + ".repeat(5000)} 1;`,
  ];
  for (const statement of STATEMENTS) {
    it(statement.slice(0, 60), () => {
      const isItem = !/^(?:let|match)/.test(statement);
      const source = `${category("A")} ${isItem ? statement : ""}
        fn f() { ${statement} ${category("B", "X = N", "A")} const N: isize = 2; } ${category("C")}`;
      expect(outline(read(source))).to.deep.equal(["A(): A=0", "B(A): X=2", "C(): A=0"]);
    });
  }

  it("hides no macro that makes one, unless cfg does", () => {
    const withBody = (body) => () =>
      read(`macro_rules! make { () => { ${category("M")} } } ${category("E")} impl S { fn f() { ${body} } }`);
    expect(withBody("if a { g(|| { make!(); }) }")).to.throw("makes a category");
    expect(withBody("#[cfg(test)] make!(); #[cfg(a)] { make!(); }")).to.throw("makes a category");
    expect(withBody("#[cfg(test)] { make!(); } g();")).to.not.throw();
  });
});

describe("reading Rust: limits", () => {
  const withCode = (code, rest = "") => `${rest}\n${category("E", `A = ${code}`)}`;
  const chain = (count, link, last) => `${lines(count - 1, link)} ${last(count - 1)}`;
  const SHAPES = [
    ["brackets", 256, (n) => withCode(nested("(", "3", ")", n))],
    ["blocks", 256, (n) => withCode(nested("{", "3", "}", n))],
    ["operators", 256, (n) => withCode(`3${" + 0".repeat(n)}`)],
    [
      "imports",
      256,
      (n) =>
        withCode(
          "C0",
          chain(
            n,
            (i) => `use self::C${i + 1} as C${i};`,
            (i) => `const C${i}: isize = 3;`,
          ),
        ),
    ],
    ["modules", 256, (n) => nested("mod m {", withCode("3"), "}", n)],
    ["functions", 256, (n) => nested("fn f() {", withCode("3"), "}", n)],
  ];
  const MESSAGE = /^errchain: \S*lib\.rs:\d+: .*limit is 256 levels/;
  for (const [title, limit, sourceOf] of SHAPES) {
    it(`reads ${limit} ${title}, and names the limit beyond`, () => {
      expect(outline(read(sourceOf(limit)))).to.deep.equal(["E(): A=3"]);
      for (const count of [limit + 20, 2000]) expect(() => read(sourceOf(count))).to.throw(MESSAGE);
    });
  }

  const constants = (count, valueOf, last) =>
    withCode(
      "C0",
      chain(
        count,
        (i) => `const C${i}: isize = ${valueOf(`C${i + 1}`)};`,
        (i) => `const C${i}: isize = ${last};`,
      ),
    );

  it("reads a chain of constants of any length, with brackets in each", () => {
    expect(outline(read(constants(3000, (next) => `${next} + 0`, "3")))).to.deep.equal(["E(): A=3"]);
    expect(outline(read(constants(100, (next) => nested("(", next, ")", 100), "3")))).to.deep.equal([
      "E(): A=3",
    ]);
  });

  it("refuses a long chain of constants that leads back to its start", () => {
    expect(() => read(constants(2000, (next) => next, "C0"))).to.throw(/lib\.rs:\d+: .*cannot be computed/);
  });

  it("reads 2,000 files of 16 MB in a heap of 128 MB", () => {
    const body = lines(
      75,
      (i) =>
        `/// Docs\npub fn f${i}(a: u32, b: &mut [u8]) -> u32 { if a > 3 { log!("{}", a); b[0] = 1; } a + ${i} }\nconst C${i}: u8 = 1;`,
    );
    const modules = Array.from({ length: 2000 }, (_, i) => [`src/m${i}.rs`, `${category(`E${i}`)}\n${body}`]);
    expect(body.length * modules.length).to.be.above(16e6);
    const folder = new Folder().write({
      "Cargo.toml": manifest("fw"),
      "src/lib.rs": lines(2000, (i) => `mod m${i};`),
      ...Object.fromEntries(modules),
    });
    const printed = succeeded(folder.node(...heapOf(128), CLI, "import", ".", "-o", "errors.ts"));
    expect(printed).to.include("2000 categories");
  });
});

describe("reading Rust: symbolic links", () => {
  function withLinks(files, links) {
    const folder = new Folder().write({
      "real/drv/Cargo.toml": manifest("drv"),
      "real/drv/src/lib.rs": category("Drv"),
      "top/crates/app/Cargo.toml": manifest("app"),
      "top/crates/app/src/lib.rs": category("App"),
      ...files,
    });
    for (const [name, target] of Object.entries(links)) symlinkSync(target, folder.path(name));
    return folder;
  }
  const LINKS = {
    "top/crates/drv": "../../real/drv",
    "top/crates/loop": "loop",
    "top/crates/gone": "nowhere",
  };
  const BOTH = ["App(): A=0", "Drv(): A=0"];

  it("follows them in a plain folder, but not round a circle or upwards", () => {
    const folder = withLinks(
      { "other.rs": category("Other") },
      { ...LINKS, "top/crates/here": ".", "top/up": ".." },
    );
    expect(outline(readFolder(folder, { paths: ["top"] }))).to.deep.equal(BOTH);
  });

  for (const glob of ["crates/*", "crates/**"]) {
    it(`follows them among the members ${glob}`, () => {
      const folder = withLinks(
        { "top/Cargo.toml": `[workspace]\nmembers = ["${glob}"]` },
        { ...LINKS, "top/crates/here": "." },
      );
      expect(outline(readFolder(folder, { paths: ["top"] }))).to.deep.equal(BOTH);
    });
  }
});
