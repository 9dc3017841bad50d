import { expect } from "chai";
import { fixture } from "../support/project.mjs";
import { DERIVE, afterCompiling, category, manifest, namesAndTexts, outline, read } from "./support.mjs";

const crate = (files, rest) => ({ "Cargo.toml": manifest("fw", rest), ...files });

function itReads(cases) {
  for (const [title, files, expected, flags] of cases)
    it(title, () => expect(outline(read(files, flags))).to.deep.equal(expected));
}

describe("reading Rust: which enums", () =>
  itReads([
    [
      "derives by path, by alias and under cfg_attr",
      `use embedded_error_chain::ErrorCategory as Cat;
      #[derive(Debug)] #[derive(::embedded_error_chain::prelude::ErrorCategory,)] enum A { X }
      #[derive(Cat)] enum B {}
      #[cfg_attr(feature = "chain", derive(ErrorCategory), error_category(links(A)))]
      #[cfg_attr(feature = "defmt", derive(defmt::Format))]
      enum C { #[cfg_attr(feature = "chain", error("x"))] X }`,
      ["A(): X=0", "B(): ", "C(A): X=0"],
    ],
    [
      "thiserror enums and look-alikes are left alone",
      `#[derive(Debug, thiserror::Error)] enum Io { #[error("bad {0}")] Bad(u8), #[error(transparent)] Other(#[from] X) }
      // ${category("InLine")}
      /* /* nested */ ${category("InBlock")} */
      /// ${category("InDoc")}
      const TEXT: &str = r#"${category("InString")} impl ErrorCategory for X {}"#;
      macro_rules! unused { () => { ${category("Never")} } }
      macro_rules! log { () => { "derive(ErrorCategory)" } } log!();
      #[derive(NotErrorCategory)] enum Near { X }
      fn generic<C: ErrorCategory>() {} impl<C: ErrorCategory> From<C> for Io {}
      mod own { trait ErrorCategory {} impl ErrorCategory for u8 {} }
      ${category("Real")}`,
      ["Real(): A=0"],
    ],
    [
      "tests are no part of the firmware, and functions are",
      `#[cfg(test)] mod tests; #[test] fn t() { ${category("InTest")} }
      mod m { #![cfg(test)] ${category("Inner")} }
      ${category("Outer")} fn main() { if true { ${category("Local", "A", "Outer")} } }`,
      ["Local(Outer): A=0", "Outer(): A=0"],
    ],
    [
      "names of any script, raw names, and names that TypeScript reserves",
      `${category("Ошибка", "Größe, r#type, __proto__")} ${category("string")}`,
      ["Fwstring(): A=0", "Ошибка(): Größe=0 type=1 __proto__=2"],
    ],
    [
      "syntax that the parser lacks, away from categories",
      `fn f() { try!(g()); } struct S where u8: Send; macro_rules! t { [$] => {} } ${category("E")}`,
      ["E(): A=0"],
    ],
    [
      "a module that a macro declares",
      crate({ "src/lib.rs": "cfg_radio! { pub mod radio; }", "src/radio.rs": category("E") }),
      ["E(): A=0"],
    ],
    [
      "a file that the library and a binary both take in",
      crate({
        "src/lib.rs": "mod e;",
        "src/main.rs": "mod e;",
        "src/e.rs": category("E"),
        "src/bin/x.rs": category("X", "A", "fw::e::E"),
      }),
      ["E(): A=0", "X(E): A=0"],
    ],
  ]));

describe("reading Rust: codes", () =>
  itReads([
    [
      "explicit and implicit",
      category("E", "A, B = 0x0_A, C, D = 0b11u8, E, F = 0o17"),
      ["E(): A=0 B=10 C=11 D=3 E=4 F=15"],
    ],
    [
      "constant expressions",
      `mod c { pub const BASE: u8 = super::ONE << 2; } const ONE: Code = 1; type Code = u8; use c::BASE as B;
      enum Plain { P = 6, Q } struct S; impl S { const N: isize = Self::M + 1; const M: isize = 8; }
      #[repr(u8)] ${category("E", "A = B, B = (c::BASE + 1) * 2, C = Plain::Q as u8, D = S::N as u8, E = !0 >> 4, F = Self::A as u8 - 1, G = b'c' - b'a', H = u8::MAX % 254, I = { 268 as i32 as u8 }")}`,
      ["E(): A=4 B=10 C=7 D=9 E=15 F=3 G=2 H=1 I=12"],
    ],
  ]));

describe("reading Rust: links", () =>
  itReads([
    [
      "namesakes through every kind of module",
      crate({
        "src/lib.rs": `pub mod bus; mod sensors; #[path = "../other/x.rs"] mod odd; mod inline { mod deep; }
          ${category("Error", "Top", "crate::bus::Error, self::sensors::gyro::Error, odd::Error, inline::deep::Error, Error")}`,
        "src/bus.rs": `mod spi; ${category("Error", "Bus", "spi::Error")}`,
        "src/bus/spi.rs": category("Error", "Spi", "super::Error, super::super::Error"),
        "src/sensors/mod.rs": "pub mod gyro;",
        "src/sensors/gyro.rs": category("Error", "Gyro"),
        "other/x.rs": `mod y; pub use y::Error;`,
        "other/y.rs": category("Error", "Y"),
        "src/inline/deep.rs": category("Error", "Deep"),
        "src/orphan.rs": category("Orphan"),
      }),
      [
        "BusError(SpiError): Bus=0",
        "DeepError(): Deep=0",
        "FwError(BusError, GyroError, YError, DeepError, FwError): Top=0",
        "GyroError(): Gyro=0",
        "SpiError(BusError, FwError): Spi=0",
        "YError(): Y=0",
      ],
    ],
    [
      "a unique name is kept, though a namesake would like it",
      `mod bus { ${category("Error")} } mod a { mod i2c { mod error { ${category("Error")} } } } mod b { mod i2c { ${category("Error")} } } ${category("BusError", "Own")}`,
      ["AI2cError(): A=0", "BI2cError(): A=0", "BusError(): Own=0", "FwBusError(): A=0"],
    ],
    [
      "imports, aliases, re-exports and the empty slot",
      `use embedded_error_chain::{marker::{self, Unused}, prelude::*};
      mod a { ${category("A")} } mod b { ${category("B")} pub use crate::a::{self as first, A as Again}; }
      use b::{first, B as Bee}; type Alias = b::Again;
      ${category("E", "X", "Unused, Bee, marker::Unused, Alias")} ${category("F", "X", "first::A, Self")}`,
      ["A(): A=0", "B(): A=0", "E(null, B, null, A): X=0", "F(A, F): X=0"],
    ],
    [
      "a name hides a glob, and a glob brings nothing private",
      `mod a { ${category("Error", "A")} } mod b { ${category("Error", "B")} }
      mod private { use crate::a::Error; } mod public { pub use crate::b::*; }
      mod x { use crate::a::*; use crate::b::Error; ${category("X", "V", "Error")} }
      mod y { use public::*; use private::*; use super::*; ${category("Y", "V", "Error")} }`,
      ["AError(): A=0", "BError(): B=0", "X(BError): V=0", "Y(BError): V=0"],
    ],
    [
      "many globs in circles",
      `${Array.from({ length: 40 }, (_, n) => `mod m${n} { pub use super::*; } pub use m${n}::*; use outside${n}::*;`).join("\n")}
      mod last { ${category("A")} } pub use last::*; ${category("E", "X", "m3::A")}`,
      ["A(): A=0", "E(A): X=0"],
    ],
    [
      "cfg_if, cfg_select and include",
      crate({
        "src/lib.rs": `cfg_if::cfg_if! { if #[cfg(feature = "a")] { mod a; use a::Error; } else { mod b; use b::Error; } }
          cfg_select! { feature = "a" => { const N: isize = 1; } _ => { const N: isize = 2; } }
          include!("parts/top.rs");`,
        "src/b.rs": category("Error", "B"),
        "src/parts/top.rs": category("Top", "X = N", "Error"),
      }),
      ["Error(): B=0", "Top(Error): X=2"],
      { features: [""] },
    ],
    ...[["."], ["app"], ["app/src/main.rs"], ["app/Cargo.toml", "crates/my-bus"]].map((paths) => [
      `a workspace, from ${paths}`,
      {
        "Cargo.toml":
          '[workspace]\nmembers = ["app", "crates/*"]\nexclude = ["crates/old"]\n[workspace.dependencies]\nmy-bus = { path = "crates/my-bus" }',
        "app/Cargo.toml": manifest(
          "app",
          '[dependencies]\nmy-bus.workspace = true\npwr = { package = "power", path = "../crates/power" }',
        ),
        "app/src/main.rs": `extern crate pwr as p; mod m { ${category("Error", "App", "my_bus::Error, ::p::Error")} }`,
        "crates/my-bus/Cargo.toml": manifest("my-bus"),
        "crates/my-bus/src/lib.rs": `mod error { ${category("Error", "Bus")} } pub use error::*;`,
        "crates/power/Cargo.toml": manifest("power", '[lib]\npath = "power.rs"'),
        "crates/power/power.rs": category("Error", "Power"),
        "crates/old/Cargo.toml": manifest("old"),
        "crates/old/src/lib.rs": category("Old"),
      },
      ["MError(MyBusError, PowerError): App=0", "MyBusError(): Bus=0", "PowerError(): Power=0"],
      { paths },
    ]),
    [
      "a registry dependency whose source is among the paths",
      {
        "app/Cargo.toml": manifest("app", '[dependencies]\nhal = "1"'),
        "app/src/lib.rs": category("App", "A", "hal::Hal"),
        "hal/Cargo.toml": manifest("hal"),
        "hal/src/lib.rs": category("Hal"),
      },
      ["App(Hal): A=0", "Hal(): A=0"],
      { paths: ["app", "hal"] },
    ],
    [
      "one file of a crate, with what it links and no more",
      crate({
        "src/lib.rs": `mod a; mod gone; ${category("Root")} ${category("Other")}`,
        "src/a.rs": category("A", "X", "super::Root"),
      }),
      ["A(Root): X=0", "Root(): A=0"],
      { paths: ["src/a.rs"] },
    ],
    [
      "files of no crate",
      {
        "bus.rs": `mod spi; ${category("Bus", "A", "crate::spi::Spi")}`,
        "bus/spi.rs": category("Spi"),
        "top.rs": `use crate::bus::Bus; ${category("Top", "A", "Bus, super::bus::spi::Spi")}`,
      },
      ["Bus(Spi): A=0", "Spi(): A=0", "Top(Bus, Spi): A=0"],
    ],
  ]));

describe("reading Rust: cfg", () => {
  const variants = category("E", 'A, #[cfg(feature = "wifi")] Wifi, Z');
  const withFeatures = crate(
    { "src/lib.rs": variants },
    '[features]\ndefault = ["net"]\nnet = ["wifi"]\nwifi = []\nusb = []',
  );
  const byTarget = category(
    "E",
    '#[cfg(all(target_os = "none", not(debug_assertions)))] A, #[cfg(test)] T, Z',
  );
  const [on, off] = [["E(): A=0 Wifi=1 Z=2"], ["E(): A=0 Z=1"]];
  itReads([
    ["a feature that is given", variants, on, { features: ["default, wifi"] }],
    ["a feature that is not", variants, off, { features: [""] }],
    ["a feature as a setting", variants, on, { cfg: ['feature="wifi"'] }],
    ["a feature that a default implies", withFeatures, on, { features: ["usb"] }],
    ["no default features", withFeatures, off, { "no-default-features": true }],
    ["a feature by package", withFeatures, on, { "no-default-features": true, features: ["fw/net"] }],
    ["settings", byTarget, ["E(): A=0 Z=1"], { cfg: ["target_os=none", "not(debug_assertions)"] }],
    ["one setting that decides", byTarget, ["E(): Z=0"], { cfg: ['target_os="linux"'] }],
    [
      "an enum is read in the build that has it",
      `#[cfg(all(feature = "wifi", unix))] mod wifi { ${variants} }`,
      on,
    ],
    ...[
      ['bus = { path = "../bus", features = ["wifi"] }', [""], on],
      ['bus = { path = "../bus" }', [""], off],
      [
        'bus = { path = "../bus", optional = true }\n[features]\nradio = ["bus?/wifi", "dep:bus"]',
        ["radio"],
        on,
      ],
    ].map(([dependency, features, [expected]]) => [
      `a dependency's features: ${dependency}`,
      {
        "app/Cargo.toml": manifest("app", `[dependencies]\n${dependency}`),
        "app/src/lib.rs": category("Top", "A", "bus::E"),
        "bus/Cargo.toml": manifest("bus", "[features]\nwifi = []"),
        "bus/src/lib.rs": variants,
      },
      [expected, "Top(E): A=0"],
      { paths: ["app"], features },
    ]),
  ]);

  it("takes the overflow from the crate's feature", () => {
    const entries = [
      '"1"',
      "{ default-features = false }",
      '{ default-features = false, features = ["panic-on-overflow"] }',
    ];
    const overflowOf = (entry) =>
      read(crate({ "src/lib.rs": category("E") }, `[dependencies]\nembedded-error-chain = ${entry}`))[0]
        .overflow;
    expect(entries.map(overflowOf)).to.deep.equal(["throw", "dropOldest", "throw"]);
  });
});

describe("reading Rust: texts", () => {
  function expectTexts(rows) {
    const source = rows.map(
      ([attributes], index) =>
        `${DERIVE} #[error_category(name = "cat")] enum E${1000 + index} {\n${attributes}\nV }`,
    );
    const categories = read(`const LIMIT: u8 = 1;\n${source.join("\n")}`);
    expect(categories.map(({ codes }, index) => [rows[index][0], codes[0].text])).to.deep.equal(rows);
    expect(afterCompiling(categories)).to.deep.equal(namesAndTexts(categories));
  }

  it("prints literal arguments as rustc does", () =>
    expectTexts(
      JSON.parse(fixture("rust-literals.json")).map((row) => [`#[error(${row.arguments})]`, row.text]),
    ));

  it("reads docs and placeholders as the derive does", () =>
    expectTexts([
      ["// no doc\n//// none\n/*** none */ /**/", "V"],
      ["///\n/// One\r\n///   two\n///\n/// More", "One two"],
      ['/** Block */ #[doc = " attribute"] #[doc(hidden)]', "Block attribute"],
      ["/**\n * The margin stays\n */", "* The margin stays"],
      ['/// S\n///\n///  D\n///\n#[error("{category}.{variant} {summary} [{details}]")]', "cat.V S [ D\n]"],
      ["/// {variant} of {category}, {{0}} and {LIMIT}", "V of cat, {0} and LIMIT"],
      ['#[error("{{variant}} {{{variant}}}")]', "{variant} {V}"],
      ['/// Docs\n#[error("")]', ""],
    ]));

  it("shows any other argument as its source text", () =>
    expectTexts([
      [
        '#[error("{:#06x} {} {LIMIT:>4}", LIMIT, size_of::<Map<u8, u8>>())]',
        "LIMIT size_of::<Map<u8, u8>>() LIMIT",
      ],
      ['#[error("{} {x}", unsafe {\n  LAST\n}, x = 1 + 1)]', "unsafe { LAST } 1 + 1"],
    ]));

  it("keeps text as text", () =>
    expectTexts([
      ...[
        "a */ b",
        "@param x",
        "a @error(1) @deprecated",
        "see {@link X}",
        "<variant> <summary>",
        "```",
        "* x",
        '{"a": {"b": {}}}',
        "{name} {",
        "no user {id}, {used:>4} {{id}}",
        "</script> ${x} \\",
      ].flatMap((text) => [
        [`/// ${text}`, text],
        [`/// ${text}\n#[error("<{summary}>")]`, `<${text}>`],
        [`#[error(r#"${text.replace(/[{}]/g, "$&$&")}"#)]`, text],
      ]),
      ['#[error("{@link X}")]', "{@link X}"],
    ]));
});
