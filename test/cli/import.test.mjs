import { expect } from "chai";
import { category, manifest } from "../rust/support.mjs";
import { CLI, Folder, ROOT, fixture, project, succeeded } from "../support/project.mjs";

const vectors = JSON.parse(fixture("rust-vectors.json"));

function vectorsInRust() {
  const variant = ({ name, code, doc = [], format, args = [] }) => [
    ...doc.map((line) => `/// ${line}`),
    format === undefined ? "" : `#[error(${[format, ...args].map((value) => JSON.stringify(value))})]`,
    `${name} = ${code},`,
  ];
  const enums = vectors.categories.flatMap(({ enum: id, name, links, variants }) => [
    "#[derive(Clone, Copy, ErrorCategory)]",
    `#[error_category(${name ? `name = "${name}", ` : ""}links(${links}))]`,
    `#[repr(u8)] pub enum ${id} {`,
    ...variants.flatMap(variant),
    "}",
  ]);
  return enums.join("\n");
}

const firmware = (source) => new Folder().write({ "fw/Cargo.toml": manifest("fw"), "fw/src/lib.rs": source });
const run = (folder, ...args) => folder.node(CLI, ...args);

describe("errchain import", () => {
  it("gives the text of every measured word, compiled and through decode --rust", () => {
    const rows = [...vectors.chains, ...vectors.overflowed].map((row) => ({
      ...row,
      top: row.steps.at(-1).split(".")[0],
    }));
    const calls = rows.map(({ top, bits }) => `formatChained(errors.${top}, ${bits})`);
    const app = project({
      "errors.rs": vectorsInRust(),
      "src/main.ts": `import { formatChained } from "errchain";\nimport * as errors from "./errors.js";\nconsole.log(JSON.stringify([${calls}]));`,
    });
    succeeded(app.errchain("import", "errors.rs", "-o", "src/errors.ts"));
    succeeded(app.errchain("build"));
    expect(JSON.parse(succeeded(app.node("dist/main.js")))).to.deep.equal(rows.map(({ text }) => text));

    for (const { enum: top } of vectors.categories) {
      const own = rows.filter((row) => row.top === top);
      const printed = succeeded(
        app.errchain("decode", top, "--rust", "errors.rs", ...own.map(({ bits }) => String(bits))),
      );
      expect(printed).to.equal(own.map(({ text }) => `${text}\n`).join(""));
    }
  });

  it("names each difference under --check, and takes other line ends and indents", () => {
    const folder = firmware(
      `${category("Bus", "/// Old\n A, B, Gone")} ${category("Old")} ${category("Top", "A", "Bus")}`,
    );
    const check = () => run(folder, "import", "fw", "-o", "out/errors.ts", "--check");
    expect(check()).to.include({ status: 1 }).and.have.property("stderr").that.includes("does not exist");
    succeeded(run(folder, "import", "fw", "-o", "out/errors.ts"));
    expect(folder.read("out/errors.ts")).to.equal(succeeded(run(folder, "import", "fw")));
    const saved = `\uFEFF${folder.read("out/errors.ts").replaceAll("\n", "\r\n").replaceAll("  ", "\t")}`;
    folder.write({ "out/errors.ts": saved });
    succeeded(check());

    folder.edit("fw/src/lib.rs", "/// Old", "/// Old\n///\n/// Details");
    expect(check().stderr).to.include("comments or other code differ, from line 5");
    folder.write({
      "fw/src/lib.rs": `${category("Bus", "/// New\n A, Added, B")} ${category("New")} ${category("Top", "A", "New, Bus")}`,
    });
    const { status, stderr } = check();
    expect([status, ...stderr.match(/(?<=^ {2}).*/gm)]).to.deep.equal([
      1,
      "the category Old is not in Rust",
      "Bus.Gone is not in Rust",
      'the text of Bus.A is "Old" here, and "New" in Rust',
      "Bus.Added is missing",
      "the code of Bus.B is 1 here, and 2 in Rust",
      "the category New is missing",
      "the list of links of Top is [Bus] here, and [New, Bus] in Rust",
    ]);
    expect(folder.read("out/errors.ts")).to.equal(saved);
  });

  it("leaves the file as it was after a fault, and writes over no Rust", () => {
    const folder = firmware(category("E", '#[cfg(feature = "x")] A')).write({ "errors.ts": "kept" });
    expect(run(folder, "import", "fw", "-o", "errors.ts"))
      .to.include({ status: 1, stdout: "" })
      .and.have.property("stderr")
      .that.matches(/^errchain: fw.src.lib.rs:1: the variant E::A depends on cfg\(feature = "x"\)/);
    expect(folder.read("errors.ts")).to.equal("kept");
    for (const args of [["-o", "fw/src/lib.rs"], ["--check"], ["--cfg", "any(a, b)"]])
      expect(run(folder, "import", "fw", "--features", "x", ...args).status).to.equal(2);
  });

  it("guards released words with catalog --rust, as namesakes come and go", () => {
    const bus = (variants) => `mod bus { ${category("Error", variants)} }`;
    const folder = firmware(bus("A, B"));
    folder.write({ "released.json": succeeded(run(folder, "catalog", "--rust", "fw")) });
    const check = (source) =>
      run(folder.write({ "fw/src/lib.rs": source }), "catalog", "--rust", "fw", "--check", "released.json");
    succeeded(check(`mod adc { ${category("Error", "X")} } ${bus("A, B, C")}`));
    for (const name of ["BusError", "bus::Error", "crate::bus::Error"])
      expect(succeeded(run(folder, "decode", name, "2", "--rust", "fw"))).to.equal("Error(2): C\n");
    expect(check(bus("B, A")))
      .to.include({ status: 1 })
      .and.have.property("stderr")
      .that.includes("Error.A was renumbered from 0 to 1");
  });

  it("has made the UDP sample's categories", () =>
    succeeded(
      run(new Folder(`${ROOT}/samples/udp`), "import", "firmware", "-o", "src/errors.ts", "--check"),
    ));

  it("is the only reason to load the Rust parser", () => {
    const folder = firmware(category("E")).write({
      "v1.json": fixture("catalog-v1.json"),
      "spy.cjs":
        'process.on("exit", () => console.log(Object.keys(require.cache).some((file) => file.includes("@lezer"))));',
    });
    const loadsParser = (...args) =>
      succeeded(folder.node("-r", "./spy.cjs", CLI, ...args)).endsWith("true\n");
    expect([
      loadsParser("--help"),
      loadsParser("decode", "Bus", "1", "--catalog", "v1.json"),
      loadsParser("import", "fw"),
    ]).to.deep.equal([false, false, true]);
  });
});
