// The plugins must load wherever `engines` says, which takes in Nodes that cannot `require` an ES module.
import { copyFileSync } from "node:fs";
import { expect } from "chai";
import { Folder, succeeded } from "../../support/project.mjs";
import { PACKAGES, installed } from "../support/install.mjs";
import { PRINTED, SAMPLE } from "../support/sample.mjs";
import { PACKAGES as OWN } from "./packages.mjs";
import { COMMONJS_OUTPUT, ESBUILD, rollupWith, webpackWith } from "./scripts.mjs";

const SHAPES = `import { createRequire } from "node:module";
  const require = createRequire(import.meta.url);
  for (const name of ["vite", "esbuild", "rollup", "webpack", "loader"]) {
    const required = require("errchain/" + name);
    const imported = (await import("errchain/" + name)).default;
    console.log(name, typeof required, required === required.default, required === imported);
  }`;

const BUILDS = {
  esbuild: ESBUILD,
  rollup: rollupWith("rollup-plugin-esbuild", "errchain(), stripper()"),
  webpack: webpackWith({ loader: "esbuild-loader" }),
};

const FILES = {
  ...SAMPLE,
  "shapes.mjs": SHAPES,
  ...Object.fromEntries(
    Object.entries(BUILDS).map(([name, script]) => [
      `${name}.mjs`,
      `const ENTRY = "main", OPTIONS = {};\n${script}`,
    ]),
  ),
};

/** `context()` gives a project with `FILES`, and the way to run a script in it. */
function itLoads(context) {
  it("gives each entry point as one function, to require and to import", () => {
    const lines = succeeded(context().node("shapes.mjs")).trim().split("\n");
    expect(lines).to.deep.equal(
      ["vite", "esbuild", "rollup", "webpack", "loader"].map((name) => `${name} function true true`),
    );
  });

  for (const name of Object.keys(BUILDS)) {
    it(`builds the sample with ${name}`, () => {
      const { app, node } = context();
      app.write(name === "webpack" ? COMMONJS_OUTPUT : { "dist/package.json": { type: "module" } });
      succeeded(node(`${name}.mjs`));
      expect(succeeded(node("dist/main.js"))).to.equal(PRINTED);
    });
  }
}

describe("the plugins on Node 22.11", () => {
  const { project } = installed([...PACKAGES.bundlers, ...OWN.oldestNode22]);
  itLoads(() => {
    const app = project(FILES);
    return { app, node: (script) => app.node(script) };
  });
});

describe("the plugins under Yarn Plug'n'Play", () => {
  const toolchain = installed([...OWN.yarn, ...OWN.node22]);
  const tools = new Folder(toolchain.dir);
  const app = new Folder();

  before("yarn add", () => {
    app.write({ ...FILES, "package.json": { type: "module" }, "yarn.lock": "" });
    copyFileSync(process.env.ERRCHAIN_TARBALL, app.path("errchain.tgz"));
    const registry = new URL(succeeded(app.run("npm", ["config", "get", "registry"])).trim());
    const env = {
      YARN_ENABLE_TELEMETRY: "0",
      YARN_ENABLE_GLOBAL_CACHE: "0",
      YARN_GLOBAL_FOLDER: tools.path("yarn"),
      YARN_NPM_MINIMAL_AGE_GATE: "0",
      YARN_NPM_REGISTRY_SERVER: registry.href,
      YARN_UNSAFE_HTTP_WHITELIST: registry.hostname,
    };
    const yarn = tools.path("node_modules/@yarnpkg/cli-dist/bin/yarn.js");
    succeeded(
      app.run(process.execPath, [yarn, "add", "errchain@file:./errchain.tgz", ...PACKAGES.bundlers], { env }),
    );
  });

  for (const [title, node] of Object.entries({ "this Node": process.execPath, "Node 22": toolchain.node })) {
    const hooks = ["--require", "./.pnp.cjs", "--experimental-loader", "./.pnp.loader.mjs"];
    describe(`on ${title}`, () =>
      itLoads(() => ({ app, node: (script) => app.run(node, [...hooks, script]) })));
  }
});
