import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { build } from "esbuild";
import errchain from "errchain/esbuild";
import { ROOT, project, succeeded } from "../support/project.mjs";

const PRINTED = "GyroError(0): The gyro did not start\n- SpiError(1): Timeout\n";

describe("a small program's bundle", () => {
  async function bundled(options, source = readFileSync(`${ROOT}/bench/src/small-bundle.ts`, "utf8")) {
    const app = project({ "src/main.ts": source });
    const paths = {
      entryPoints: [app.path("src/main.ts")],
      outfile: app.path("main.js"),
      absWorkingDir: app.dir,
    };
    await build({ ...paths, bundle: true, minify: true, format: "esm", plugins: [errchain()], ...options });
    return app;
  }

  it("is under 2.1 KB for a browser", async () => {
    const app = await bundled({});
    expect(succeeded(app.node("main.js"))).to.equal(PRINTED);
    expect(gzipSync(app.read("main.js"), { level: 9 }).length).to.be.below(2150);
  });

  it("has none of the code for fields, even from CommonJS, which is not shaken", async () => {
    const app = project({ "main.cjs": 'require("errchain"); require("errchain/emit");' });
    const { metafile } = await build({
      entryPoints: [app.path("main.cjs")],
      bundle: true,
      write: false,
      metafile: true,
    });
    const files = Object.keys(metafile.inputs);
    expect(files.filter((file) => file.endsWith("runtime/emit/index.js"))).to.have.length(1);
    expect(files.filter((file) => file.includes("runtime/report/"))).to.deep.equal([]);
  });

  for (const platform of ["browser", "node"]) {
    it(`runs when lowered to ES2020 for ${platform}`, async () => {
      const app = await bundled({ platform, target: "es2020" });
      expect(succeeded(app.node("main.js"))).to.equal(PRINTED);
    });

    it(`names each host's fix when built for ${platform} without the plugin`, async () => {
      const { stderr } = (await bundled({ platform, plugins: [], minify: false })).node("main.js");
      const [message] = stderr.match(/^TypeError: errchain: no category.*/m);
      for (const fix of [
        "errchain/jest",
        "errchain/bun",
        "errchain/vite",
        "errchain/register",
        "errchain init",
      ])
        expect(message).to.include(fix);
    });
  }
});
