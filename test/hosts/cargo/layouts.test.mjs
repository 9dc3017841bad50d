// Layouts that the generator does not make, each with cargo as the judge.
import { rmSync, symlinkSync } from "node:fs";
import { expect } from "chai";
import { category, manifest, readFolder } from "../../rust/support.mjs";
import { CLI, Folder, succeeded } from "../../support/project.mjs";
import { askCargo } from "./cargo.mjs";

const SOURCE = category("Drv", '#[cfg(feature = "dma")] Dma, Timeout');
const driver = (folder, version = "1.0.0", rest = "") => ({
  [`${folder}/Cargo.toml`]: manifest("drv", `version = "${version}"\n[features]\ndma = []\n${rest}`),
  [`${folder}/src/lib.rs`]: SOURCE,
  [`${folder}/.cargo-checksum.json`]: { files: {} },
});
const app = (rest) => ({
  "app/Cargo.toml": manifest("app", rest),
  "app/src/lib.rs": category("App", "A", "drv::Drv"),
});
const VENDORED = {
  ".cargo/config.toml": '[source.crates-io]\nreplace-with = "v"\n[source.v]\ndirectory = "vendor"',
  "vendor/.keep": "",
};
const wanting = (requirement) => `[dependencies]\ndrv = { version = "${requirement}", features = ["dma"] }\n`;

describe("a layout", () => {
  const LAYOUTS = {
    "[replace]": {
      ...app(`${wanting("1")}[replace]\n"drv:1.0.0" = { path = "../drv" }`),
      ...driver("vendor/drv"),
    },
    "[patch] in cargo's configuration": {
      ...app(wanting("1")),
      "app/.cargo/config.toml": '[patch.crates-io]\ndrv = { path = "../drv" }',
    },
    "[patch] of a repository": {
      ...app(
        '[dependencies]\ndrv = { git = "file:///none/drv.git", features = ["dma"] }\n[patch."file:///none/drv"]\ndrv = { path = "../drv" }',
      ),
      // With no lock, cargo would look into the repository.
      "app/Cargo.lock":
        'version = 4\n[[package]]\nname = "app"\nversion = "0.0.0"\ndependencies = ["drv"]\n[[package]]\nname = "drv"\nversion = "1.0.0"',
    },
    "[patch] under another name": app(
      `${wanting("1")}[patch.crates-io]\nmine = { package = "drv", path = "../drv" }`,
    ),
    "keys with underscores": app(
      'resolver = "1"\n[dependencies]\ndrv.path = "../drv"\n[dev_dependencies]\ndrv = { path = "../drv", features = ["dma"] }',
    ),
  };
  for (const [title, files] of Object.entries(LAYOUTS)) {
    it(`with ${title}`, () => {
      const folder = new Folder().write({ ...VENDORED, ...driver("drv"), ...files });
      const { built, refusal } = askCargo(folder.path("app"), []);
      expect(built?.get("drv"), refusal).to.deep.equal(["dma"]);
      const decoded = folder.node(
        CLI,
        "decode",
        "Drv",
        "0",
        "--rust",
        "app",
        "--package",
        "app",
        "--all-features",
      );
      expect(succeeded(decoded)).to.equal("Drv(0): Dma\n");
    });
  }

  it("with a member behind a link, beside a link that loops", () => {
    const folder = new Folder().write({
      ...driver("real/drv", "1.0.0", "[dependencies]\nbus.workspace = true"),
      "ws/Cargo.toml":
        '[workspace]\nmembers = ["crates/*"]\n[workspace.dependencies]\nbus = { path = "bus", features = ["dma"] }',
      "ws/bus/Cargo.toml": manifest("bus", "[features]\ndma = []"),
      "ws/bus/src/lib.rs": SOURCE.replace("Drv", "Bus"),
      "ws/crates/.keep": "",
    });
    symlinkSync("../../real/drv", folder.path("ws/crates/drv"));
    symlinkSync("loop", folder.path("ws/crates/loop"));
    const { built, refusal } = askCargo(folder.path("ws"), ["--package", "drv"]);
    expect(built?.get("bus"), refusal).to.deep.equal(["dma"]);
    for (const paths of [["ws"], ["ws/crates/drv", "ws/bus"]]) {
      const [bus] = readFolder(folder, { paths, package: ["drv"], features: [""] });
      expect(bus.codes.map(({ name }) => name)).to.deep.equal(["Dma", "Timeout"]);
    }
  });

  it("with several versions of a dependency", () => {
    const versions = [
      "0.0.3",
      "0.0.4",
      "0.2.1",
      "0.2.10",
      "0.3.0",
      "1.0.0",
      "1.4.2",
      "2.0.0-rc.2",
      "2.0.0-rc.10",
    ];
    const sources = versions.map((version) => driver(`vendor/drv-${version}`, version));
    const folder = new Folder().write(Object.assign({}, VENDORED, ...sources));
    for (const version of versions)
      folder.write({ [`vendor/drv-${version}/src/lib.rs`]: category("Drv", `/// ${version}\nA`) });
    for (const requirement of [
      "0.0.3",
      "0.0",
      "0.2",
      "~0.2.1",
      "0",
      "=1.0",
      "1.0.*",
      "*",
      ">0.2, <1",
      "<=0.2",
      "^2.0.0-rc.1",
      "0.2.1",
    ]) {
      folder.write(app(wanting(requirement)));
      const { refusal } = askCargo(folder.path("app"), []);
      expect(refusal).to.equal(undefined);
      const [, locked] = /name = "drv"\nversion = "(.*)"/.exec(folder.read("app/Cargo.lock"));
      rmSync(folder.path("app/Cargo.lock"));
      const found = readFolder(folder, { paths: ["app", "vendor"], package: ["app"], features: [""] });
      expect(found.at(-1).codes[0].text, requirement).to.equal(locked);
    }
  });

  const BINARIES = [
    "",
    "autobins = false",
    'autobins = false\n[[bin]]\nname = "one"\n[[bin]]\nname = "two"\n[[bin]]\nname = "fw"',
    '[[bin]]\nname = "one"\npath = "src/other.rs"',
    '[features]\nx = []\n[[bin]]\nname = "one"\nrequired-features = ["x"]',
    "autolib = false",
  ];
  for (const [edition, rest] of [
    ...BINARIES.map((text) => ["2021", text]),
    ["2015", '[[bin]]\nname = "two"'],
  ]) {
    it(`with the crates of ${JSON.stringify(rest)} in edition ${edition}`, () => {
      const roots = ["src/lib.rs", "src/main.rs", "src/other.rs", "src/bin/one.rs", "src/bin/two/main.rs"];
      const folder = new Folder().write({
        "Cargo.toml": manifest("fw", rest).replace("2021", edition),
        ...Object.fromEntries(roots.map((file, index) => [file, category(`E${index}`)])),
      });
      const files = readFolder(folder, { features: [""] }).map(({ file }) => folder.path(file));
      expect(files).to.have.members(askCargo(folder.dir, []).rootFiles);
    });
  }
});
