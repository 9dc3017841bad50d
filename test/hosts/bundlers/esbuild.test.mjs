import { expect } from "chai";
import { positionOf, succeeded } from "../../support/project.mjs";
import { PACKAGES, installed } from "../support/install.mjs";
import { BROKEN, PRINTED, SAMPLE } from "../support/sample.mjs";

describe("esbuild", () => {
  const { project } = installed(PACKAGES.bundlers);

  /** Builds dist/out.js. `options` is source text. */
  function build(files, options) {
    const app = project({
      ...files,
      "build.mjs": `import { readFileSync } from "node:fs";
        import errchain from "errchain/esbuild";
        import { build } from "esbuild";
        await build({ bundle: true, format: "esm", outfile: "dist/out.js", sourcemap: true, plugins: [errchain()], ${options} });`,
    });
    return { app, ...app.node("build.mjs") };
  }
  function run(files, options) {
    const built = build(files, options);
    succeeded(built);
    return built.app.node("--enable-source-maps", "dist/out.js");
  }

  for (const name of ["c#/gyro.ts", "what?/gy?ro.ts", "%41/gy%41ro#1.ts", "a b/µ 100%.ts"]) {
    it(`maps a stack trace to ${name}`, () => {
      const source = `${SAMPLE["src/gyro.ts"].replace("./bus", "../src/bus")}explode();\n`;
      const { line, column } = positionOf(source, 'new Error("boom")');
      const { stderr } = run({ ...SAMPLE, [name]: source }, `entryPoints: [${JSON.stringify(name)}]`);
      expect(stderr.match(/^ +at .*/m)[0]).to.include(`/${name}:${line}:${column})`);
    });
  }

  it("leaves a file that is imported as text or bytes alone, and expands it where it is code", () => {
    const entry = `import text from "./gyro.ts" with { type: "text" };
      import bytes from "./bus.ts" with { type: "bytes" };
      import sample from "./gyro.sample.ts";
      import { read } from "./gyro.ts";
      console.log(JSON.stringify([text, new TextDecoder().decode(bytes), sample, String(read(300))]));`;
    const files = { ...SAMPLE, "src/entry.ts": entry, "src/gyro.sample.ts": BROKEN["src/gyro.ts"] };
    const options = 'entryPoints: ["src/entry.ts"], target: "node20", loader: { ".sample.ts": "text" }';
    expect(JSON.parse(succeeded(run(files, options)))).to.deep.equal([
      SAMPLE["src/gyro.ts"],
      SAMPLE["src/bus.ts"],
      BROKEN["src/gyro.ts"],
      "gyro(1): InvalidValue: Sample is outside [0, 256)",
    ]);
  });

  describe("stdin", () => {
    const stdin = (file, rest) => `stdin: { contents: readFileSync("${file}"), resolveDir: "src", ${rest} }`;

    it("is expanded, under its name", () => {
      const printed = succeeded(run(SAMPLE, stdin("src/main.ts", 'loader: "ts", sourcefile: "main.ts"')));
      expect(printed).to.equal(PRINTED);
    });

    it("is expanded with no name, and keeps its lines in a stack trace", () => {
      const source = `${SAMPLE["src/gyro.ts"]}console.log(String(read(300)));\nexplode();\n`;
      const { line, column } = positionOf(source, 'new Error("boom")');
      const { stdout, stderr } = run({ ...SAMPLE, input: source }, stdin("input", 'loader: "ts"'));
      expect(stdout).to.equal("gyro(1): InvalidValue: Sample is outside [0, 256)\n");
      expect(stderr.match(/^ +at .*/m)[0]).to.include(`<stdin>:${line}:${column})`);
    });

    it("has its mistakes reported", () => {
      const { status, stderr } = build(BROKEN, stdin("src/gyro.ts", 'loader: "ts"'));
      expect(stderr).to.match(/<stdin>\(\d+,\d+\): error TS77032/);
      expect(status).to.equal(1);
    });
  });
});
