// What is errchain's own in the choice of builds. test/hosts/cargo compares the rest with cargo.
import { expect } from "chai";
import { category, manifest, outline, read } from "./support.mjs";

const crate = (folder, rest, source = "") => ({
  [`${folder}/Cargo.toml`]: manifest(folder.split("/").at(-1), rest),
  [`${folder}/src/lib.rs`]: source,
});
const DRIVER = category("Drv", '#[cfg(feature = "dma")] Dma, Timeout');
const driver = (folder = "drv", rest = "") =>
  crate(folder, `${rest}\n[features]\ndefault = ["dma"]\ndma = []`, DRIVER);
const user = (name, entry, rest = "") =>
  crate(name.toLowerCase(), `[dependencies]\ndrv = { ${entry} }\n${rest}`, category(name, "A", "drv::Drv"));
const [WITH, WITHOUT] = ['path = "../drv"', 'path = "../drv", default-features = false'];
const [APP, ON, OFF] = ["App(Drv): A=0", "Drv(): Dma=0 Timeout=1", "Drv(): Timeout=0"];
const outlineOf = (files, flags) => outline(read(files, { features: [""], ...flags }));

describe("reading Rust: which build", () => {
  const workspace = (toolEntry) => ({
    "Cargo.toml": '[workspace]\nmembers = ["app", "tool"]\ndefault-members = ["app"]',
    ...driver(),
    ...user("App", WITHOUT),
    ...user("Tool", toolEntry),
  });

  it("keeps a member outside the build only if it sees each enum as the build does", () => {
    expect(outlineOf(workspace(WITHOUT))).to.deep.equal([APP, OFF, "Tool(Drv): A=0"]);
    expect(outlineOf(workspace(WITH))).to.deep.equal([APP, OFF]);
    expect(outlineOf(workspace(WITHOUT), { package: ["app"] })).to.deep.equal([APP, OFF]);
    expect(outlineOf(workspace(WITH), { workspace: true })).to.deep.equal([APP, ON, "Tool(Drv): A=0"]);
  });

  it("refuses two firmwares that see an enum differently", () =>
    expect(() => outlineOf(workspace(WITH), { paths: ["app", "tool"] })).to.throw(
      /drv::Drv is not the same in the builds of \S*app and \S*tool\. Give one of them/,
    ));

  it("names what cargo would take in place of a wrong package or feature", () => {
    const files = workspace(WITH);
    expect(() => outlineOf(files, { package: ["ap"] })).to.throw("Use one of: app, tool, drv");
    for (const feature of ["dma", "drv/dmaa"])
      expect(() => outlineOf(files, { features: [feature] })).to.throw(
        `the feature ${feature}. Use one of: drv/dma`,
      );
    expect(() => read(files)).to.throw("--features drv/dma, or");
    expect(outlineOf(files, { features: ["drv/dma"] })).to.include(ON);
  });

  it("does not guess at a feature that a build script names", () => {
    const script = 'fn main() { if x() { println!("cargo::rustc-cfg=feature=\\"dma\\""); } }';
    const files = { ...driver(), ...user("App", WITHOUT), "drv/build.rs": script };
    expect(() => outlineOf(files)).to.throw(/build\.rs may set it\. Pass --cfg 'feature="drv\/dma"' if/);
    expect(outlineOf(files, { cfg: ['feature="drv/dma"'] })).to.include(ON);
    expect(outlineOf(files, { cfg: ['not(feature="drv/dma")'] })).to.include(OFF);
    expect(outlineOf({ ...files, "drv/build.rs": "fn main() { link(); }" })).to.include(OFF);
  });

  it("does not guess at what a path dependency that is missing turns on", () => {
    const files = { ...driver(), ...user("App", WITHOUT, 'bsp = { path = "../bsp" }') };
    expect(() => outlineOf(files)).to.throw(
      /bsp, a dependency of app, may turn it on\. Fetch \S*bsp.Cargo\.toml/,
    );
  });

  it("asks for the target where it decides which package a name means", () => {
    const tables = ["a", "b"].map(
      (chip) => `[target.'cfg(chip = "${chip}")'.dependencies]\n${chip} = { path = "../${chip}" }`,
    );
    const files = {
      ...crate("app", tables.join("\n"), category("App", "A", "hal::E")),
      ...crate("a", '[lib]\nname = "hal"', category("E", "OfA")),
      ...crate("b", '[lib]\nname = "hal"', category("E", "OfB")),
    };
    expect(() => outlineOf(files, { paths: ["app"] })).to.throw(`called hal. Pass --cfg 'chip="VALUE"'`);
    expect(outlineOf(files, { paths: ["app"], cfg: ["chip=b"] })).to.include("E(): OfB=0");
  });
});
