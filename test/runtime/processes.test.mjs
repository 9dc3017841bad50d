// What shows only in a process of its own.
import { buildSync } from "esbuild";
import { expect } from "chai";
import { project, succeeded } from "../support/project.mjs";
import { itCrossesProcessesAndThreads } from "./node-suite.mjs";

const ENUM = 'const E = { A: 0 };\ndefineCategory(E, { name: "E" });';
const REPORT = `import { defineCategory, fail } from "errchain";\nimport { context } from "errchain/report";\n${ENUM}
  const made = context(context(fail(0, E), "inner", { fields: { id: 7 } }), "outer", { help: "try again", exitCode: 9 }, "app.ts:1:2");`;

describe("a process", () => {
  const folder = project({});
  const run = (source, flags = [], env = {}) =>
    folder.write({ "main.js": source }).run(process.execPath, [...flags, "main.js"], { env });

  it("stays under 16 MB larger after a million distinct words", () => {
    const { stdout } = run(
      `import { defineCategory, fromBits } from "errchain";
      const enums = Array.from({ length: 6 }, () => Object.fromEntries(Array.from({ length: 16 }, (_, code) => ["M" + code, code])));
      for (const each of enums) defineCategory(each, { name: "C", links: enums });
      const heap = () => (gc(), process.memoryUsage().heapUsed);
      const before = heap();
      let most = 0;
      for (let index = 0; index < 1e6; index++) {
        const links = [1, 6, 36, 216].reduce((sum, unit, depth) => sum + (Math.floor(index / unit) % 6 + 1) * 8 ** depth, 0);
        const word = links * 2 ** 20 + (index * 7919) % 2 ** 20;
        if (fromBits(enums[index % 5], word).bits !== word) throw new Error("wrong word");
        if (index % 50021 === 0) most = Math.max(most, heap());
      }
      console.log(Math.max(most, heap()) - before);`,
      ["--expose-gc"],
    );
    expect(parseInt(stdout)).to.be.within(1, 16e6);
  });

  it("finds a category through reflect-metadata, loaded before or after it", () => {
    const read =
      'console.log(Reflect.getMetadata("errchain:category", E).NAME, Reflect.getMetadataKeys(E), Reflect.getMetadata("errchain:category", {}));';
    const core = 'import { defineCategory } from "errchain";\nconsole.log("getMetadata" in Reflect);';
    const reflect = 'await import("errchain/reflect");';
    for (const source of [
      `${core}${ENUM}${reflect}${read}`,
      `${core}${reflect}await import("reflect-metadata");${ENUM}${read}`,
    ]) {
      expect(succeeded(run(source))).to.equal("false\nE [ 'errchain:category' ] undefined\n");
    }
  });

  itCrossesProcessesAndThreads(project);

  it("prints a report whole in a mocha failure", () => {
    const { stdout } = folder
      .write({ "spec.js": `${REPORT}\nit("fails", () => { throw made; });` })
      .node("node_modules/mocha/bin/mocha.js", "spec.js");
    expect(stdout).to.match(
      /Report: outer\s+at app.ts:1:2\s+in full: outer: inner: E\(0\): A\s+help: try again/,
    );
  });

  describe("under runMain", () => {
    const main = (body) => `${REPORT}\nimport { runMain } from "errchain/node";\n${body}`;

    it("exits with 0 and prints nothing on success", () => {
      expect(run(main("await runMain(async () => 5);"))).to.include({ status: 0, output: "" });
    });

    it("prints a returned, thrown or rejected failure, and sets its exit code", () => {
      const stderr =
        'error: outer\n  at app.ts:1:2\n\nCaused by:\n  0: inner id="7"\n  1: E(0): A\n\nhelp: try again\n';
      for (const body of ["() => made", "() => { throw made; }", "() => Promise.reject(made)"])
        expect(run(main(`runMain(${body});`))).to.include({ status: 9, stdout: "", stderr });
      const bug = run(main("runMain(function buggy() { null.x; });"));
      expect([bug.status, bug.stderr]).to.satisfy(
        ([status, text]) => status === 1 && /^error: TypeError: [^]*Stack trace:\n {2}at buggy/.test(text),
      );
    });

    it("colours exactly where Node's own console does", () => {
      const settings = [
        [true, {}],
        [false, {}],
        [true, { NO_COLOR: "1" }],
        [true, { NO_COLOR: "" }],
        [true, { NODE_DISABLE_COLORS: "1" }],
        [true, { TERM: "dumb" }],
        [true, { TERM: "unknown" }],
        [true, { FORCE_COLOR: "0" }],
        [false, { FORCE_COLOR: "" }],
        [false, { FORCE_COLOR: "3" }],
        [false, { FORCE_COLOR: "yes" }],
        [false, { FORCE_COLOR: "1", NO_COLOR: "1" }],
      ];
      const { stderr } = run(
        main(`import { WriteStream } from "node:tty";
          for (const [isTTY, env] of ${JSON.stringify(settings)}) {
            for (const name of Object.keys(process.env)) delete process.env[name];
            Object.assign(process.env, { TERM: "xterm" }, env);
            Object.assign(process.stderr, { isTTY, getColorDepth: WriteStream.prototype.getColorDepth });
            console.error("node", 1);
            await runMain(() => made);
          }`),
      );
      const coloured = (lines) => stderr.match(lines).map((line) => line.includes("\x1b["));
      expect(coloured(/^node .*/gm)).to.include.members([true, false]);
      expect(coloured(/^.*error:.*/gm))
        .to.deep.equal(coloured(/^node .*/gm))
        .and.have.length(settings.length);
    });
  });

  it("bundles no reports, compiler or dependency for code that imports only the core", () => {
    folder.write({ "core.js": 'export * from "errchain";' });
    const { inputs } = buildSync({
      entryPoints: [folder.path("core.js")],
      bundle: true,
      write: false,
      metafile: true,
    }).metafile;
    const files = Object.keys(inputs).filter((name) => !name.endsWith("core.js"));
    expect(files).to.have.length.above(3);
    for (const name of files) expect(name).to.match(/dist\/esm\/runtime\/(format\/)?[\w-]+\.js$/);
  });
});
