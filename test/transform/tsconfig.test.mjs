// The hosts that are handed single files must find the tsconfig that builds each.
import { rmSync } from "node:fs";
import { expect } from "chai";
import { transform } from "errchain/transform";
import ts from "typescript";
import { takesIn } from "../../dist/cjs/transformer/project/config/file-patterns.js";
import { summarizeConfig } from "../../dist/cjs/transformer/project/config/summarize.js";
import { Folder, PLUGIN, project, succeeded } from "../support/project.mjs";

const SOURCE = `import { fail } from "errchain"; import { context, render } from "errchain/report"; @errorCategory enum A { B }
console.log(render(context(fail(A.B), "outer"), "chain"));`;

const config = (locations, rest) => ({ compilerOptions: { plugins: [{ ...PLUGIN, locations }] }, ...rest });
const solution = (...paths) => ({ files: [], references: paths.map((path) => ({ path })) });
const locationIn = (text) => /([\w./-]+\.ts):2:20/.exec(text)?.[1];

const HOSTS = {
  transform: (app, file) => transform(SOURCE, app.path(file)).code,
  expand: (app, file) => succeeded(app.errchain("expand", file)),
  register: (app, file) => succeeded(app.node("--import", "errchain/register", file)),
};

/** Each layout has the name that locations give each of its files, or `undefined` where they are off. */
const LAYOUTS = {
  "Vite's template": [
    {
      "tsconfig.json": solution("./tsconfig.app.json", "./tsconfig.node.json"),
      "tsconfig.app.json": config(false, { include: ["src"] }),
      "tsconfig.node.json": config(true, { include: ["vite.config.ts"] }),
    },
    { "src/a.ts": undefined, "vite.config.ts": "vite.config.ts" },
  ],
  "references within references, in a cycle": [
    {
      "tsconfig.json": solution("./configs"),
      "configs/tsconfig.json": solution("..", "./app.json"),
      "configs/app.json": config(false, { include: ["../src/**/*.ts"] }),
    },
    { "src/deep/a.ts": undefined },
  ],
  "files that one project excludes and another lists": [
    {
      "tsconfig.json": solution("./lib.json", "./spec.json"),
      "lib.json": config(false, { include: ["src"], exclude: ["**/*.spec.ts"] }),
      "spec.json": config(true, { files: ["src/a.spec.ts"] }),
    },
    { "src/a.ts": undefined, "src/a.spec.ts": "src/a.spec.ts" },
  ],
  "a file that a referenced project only imports": [
    {
      "tsconfig.json": solution("./tools.json", "./app.json"),
      "tools.json": config(true, { include: ["tools"] }),
      "app.json": config(false, { files: ["src/main.ts"] }),
    },
    { "src/imported.ts": undefined },
  ],
  "packages with a tsconfig each": [
    {
      "tsconfig.json": config(false),
      "packages/a/tsconfig.json": config(true),
      "packages/b/tsconfig.json": { extends: ["../a/tsconfig.json", "shared"] },
      "packages/node_modules/shared/tsconfig.json": config(false),
    },
    { "packages/a/src/a.ts": "src/a.ts", "packages/b/b.ts": undefined },
  ],
};

const FAULTS = {
  "a JSON typo": ['{ "compilerOptions": { "strict" true } }', "error TS1005"],
  "a missing extends": [{ extends: "./gone.json" }, "gone.json"],
  "a misspelt option": [
    { compilerOptions: { plugins: [{ ...PLUGIN, location: false }] } },
    'no option "location"',
  ],
};

describe("a file's tsconfig", () => {
  for (const [title, [configs, locations]] of Object.entries(LAYOUTS)) {
    it(`is found by transform, expand and register in ${title}`, () => {
      const app = project(configs);
      for (const [file, location] of Object.entries(locations)) {
        app.write({ [file]: SOURCE });
        for (const [name, host] of Object.entries(HOSTS))
          expect(locationIn(host(app, file)), `${name} on ${file}`).to.equal(location);
      }
    });
  }

  it("is tracked by a process that stays up", () => {
    const app = project({
      "tsconfig.json": solution("./app.json"),
      "app.json": { extends: "./base.json" },
      "base.json": config(true),
    });
    const location = () => locationIn(HOSTS.transform(app, "src/a.ts"));
    expect(location()).to.equal("src/a.ts");
    app.write({ "base.json": config(false) });
    expect(location()).to.equal(undefined);
    app.write({ "src/tsconfig.json": config(true) });
    expect(location()).to.equal("a.ts");
    rmSync(app.path("src/tsconfig.json"));
    expect(location()).to.equal(undefined);
  });

  for (const [title, [content, message]] of Object.entries(FAULTS)) {
    it(`stops every host at ${title}, under a path with backslashes too`, () => {
      for (const folder of ["plain", "back\\slash"]) {
        const file = `${folder}/a.ts`;
        const app = project({ [`${folder}/tsconfig.json`]: content, [file]: SOURCE });
        expect(() => HOSTS.transform(app, file)).to.throw(message);
        // Node's `import` takes no path with a backslash in a name.
        const required = app.node(
          "--require",
          "errchain/register",
          "-e",
          `require(${JSON.stringify(`./${file}`)})`,
        );
        for (const { status, stderr } of [app.errchain("expand", file), required]) {
          expect(stderr).to.include(message).and.not.include("Debug Failure");
          expect(status).to.not.equal(0);
        }
      }
    });
  }

  it("may hold options that only another TypeScript knows", () => {
    const compilerOptions = { ...config(false).compilerOptions, fromTheFuture: true, target: "es2099" };
    const app = project({ "tsconfig.json": { compilerOptions } });
    expect(locationIn(HOSTS.transform(app, "src/a.ts"))).to.equal(undefined);
  });

  it("takes in the files that the compiler lists", () => {
    const names = [
      "a.ts",
      "src/a.ts",
      "src/a.spec.ts",
      "src/ab.ts",
      "src/x/y/a.ts",
      "src/.hidden/a.ts",
      "src/.a.ts",
    ];
    names.push(
      "src2/a.ts",
      "src/node_modules/p/a.ts",
      "dist/a.ts",
      "v1.2/a.ts",
      "(x)+/a.ts",
      "src/v1.2/a.ts",
    );
    const folder = new Folder().write(Object.fromEntries(names.map((name) => [name, ""])));
    const includes = [
      undefined,
      ["src"],
      ["src/*"],
      ["src/?.ts"],
      ["**/a.ts"],
      ["src/.hidden"],
      ["src/.hidden/*"],
      ["v1.2"],
    ];
    includes.push(["(x)+"], ["./src/"], ["src\\x"], ["*/a.ts"], ["."], ["src/**/y"], ["${configDir}/src"]);
    const rests = [
      {},
      { exclude: ["src/x", "**/*.spec.ts"] },
      { compilerOptions: { outDir: "dist" } },
      { files: ["a.ts"] },
    ];
    for (const json of includes.flatMap((include) => rests.map((rest) => ({ include, ...rest })))) {
      const configPath = folder.write({ "tsconfig.json": json }).path("tsconfig.json");
      const { fileNames } = ts.getParsedCommandLineOfConfigFile(configPath, undefined, ts.sys);
      const summary = summarizeConfig(ts, configPath);
      const taken = names.map((name) => folder.path(name)).filter((name) => takesIn(summary, name));
      expect(taken, JSON.stringify(json)).to.have.members(fileNames);
    }
  });
});
