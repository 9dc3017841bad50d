// What `errchain init` makes of each script: it serves the tool, or names it.
import { expect } from "chai";
import { init, manifest } from "./init-support.mjs";

const withScripts = (scripts, packages = {}, files = {}) =>
  init({ "package.json": manifest(packages, { scripts }), ...files });

describe("errchain init, script by script,", () => {
  describe("gives errchain/register to each command that lacks it", () => {
    const start = "node --import errchain/register src/main.ts";
    const LACKING = {
      "node --test": "node --import errchain/register --test",
      "node --test 'test/**/*.{js,ts}'": "node --import errchain/register --test 'test/**/*.{js,ts}'",
      "c8 --all node --test test/": "c8 --all node --import errchain/register --test test/",
      "node --import tsx --test": "node --import errchain/register --import tsx --test",
      "tsx watch src/main.ts": "tsx watch --import errchain/register src/main.ts",
      [`${start} && node src/b.ts`]: `${start} && node --import errchain/register src/b.ts`,
    };
    for (const [test, wanted] of Object.entries(LACKING))
      it(test, () => {
        const { advice } = withScripts({ start, test });
        expect(advice.replace(/^\w+: /, "")).to.equal(
          `The script "test" does not load errchain. Make it:\n${wanted}`,
        );
        expect(withScripts({ start, test: wanted }).advice).to.equal("");
      });

    it("and to none that has it or runs compiled code", () => {
      const scripts = {
        test: "node --test dist/",
        "test:a": 'cross-env NODE_OPTIONS="--import errchain/register" node --test',
        "test:b": "export NODE_OPTIONS=--import=errchain/register; node --test",
        "test:c": "mocha --import=errchain/register",
        start: "node server.js",
      };
      expect(withScripts(scripts).advice).to.equal("");
    });

    it("for Mocha, ts-node and Deno too", () => {
      expect(withScripts({ start, test: "mocha" }).advice).to.include('To run tests in TypeScript in "test"');
      expect(withScripts({ start, seed: "ts-node db/seed.ts" }).advice).to.include(
        "errchain/register db/seed.ts",
      );
      const tasks = {
        start: "deno run --preload ./errchain-preload.js main.ts",
        test: { command: "deno test" },
      };
      expect(init({ "deno.json": { tasks } }).advice).to.include("Deno: Give this preload");
      expect(init({ "deno.json": { tasks: { start: tasks.start } } }).advice).to.equal("");
    });
  });

  describe("names a tool that it does not know", () => {
    const namedIn = (scripts) =>
      [
        ...withScripts(scripts).advice.matchAll(
          /^(.*): init does not know this tool, which runs in (.*?)\. /gm,
        ),
      ].map(([, tool, names]) => `${tool} ${names}`);

    it("once, with its scripts and the docs", () => {
      const files = { "node_modules/errchain/package.json": {} };
      expect(withScripts({ build: "parcel build", dev: "npx parcel" }, {}, files).advice).to.equal(
        `parcel: init does not know this tool, which runs in "build", "dev". If it compiles or runs your TypeScript, it needs errchain too. See "Any other tool" in:
node_modules/errchain/docs/hosts.md`,
      );
    });

    const UNKNOWN = [
      [{ "test:unit": "NODE_ENV=test c8 ava" }, 'c8 "test:unit"'],
      [{ deploy: "rm -rf out && pnpm serverless deploy" }, 'serverless "deploy"'],
      [{ prebuild: "dotenv -- swc src" }, 'swc "prebuild"'],
      [{ build: "npm run js", js: "babel src" }, 'babel "js"'],
      [{ build: 'run-p "make:*"', "make:js": "ncc build" }, 'ncc "make:js"'],
      [{ build: "node scripts/make.mjs" }, 'scripts/make.mjs "build"'],
      [{ deploy: "bash deploy.sh" }, 'bash deploy.sh "deploy"'],
      [{ build: "bun build src/main.ts" }, 'bun build "build"'],
      [{ dev: "nodemon src/main.ts" }, 'nodemon "dev"'],
    ];
    for (const [scripts, named] of UNKNOWN)
      it(`in ${Object.values(scripts).join("; ")}`, () => expect(namedIn(scripts)).to.deep.equal([named]));

    it("but none that it knows, that compiles nothing, or that neither builds, tests nor deploys", () => {
      const scripts = {
        build: "rimraf dist && tsc && cp -r assets dist && vite build",
        "build:all": "pnpm -r build && yarn build && pnpm run build && turbo run build",
        test: 'echo "Error: no test specified" && exit 1',
        dev: 'concurrently "npm:build" "nodemon dist/main.js"',
        latest: "taze",
        docs: "typedoc",
      };
      expect(namedIn(scripts)).to.deep.equal([]);
    });
  });

  describe("puts errchain check beside the checker of components", () => {
    const CHECKED = {
      "vue-tsc --build": "errchain check && vue-tsc --build",
      "npx vue-tsc -b a b && vite build": "errchain check -b a b && npx vue-tsc -b a b && vite build",
      "vue-tsc --noEmit -p app.json": "errchain check -p app.json && vue-tsc --noEmit -p app.json",
      "svelte-kit sync && svelte-check --tsconfig ./tsconfig.json":
        "svelte-kit sync && errchain check && svelte-check --tsconfig ./tsconfig.json",
      "svelte-check --tsconfig app.json && tsc -p node.json":
        "errchain check -p app.json && svelte-check --tsconfig app.json && errchain build -p node.json",
    };
    for (const [check, wanted] of Object.entries(CHECKED))
      it(check, () =>
        expect(withScripts({ check }).json("package.json").scripts).to.deep.equal({ check: wanted }),
      );

    it("or asks for it where no script runs one to its end", () => {
      const { advice, changed } = withScripts({ watch: "svelte-check --watch" });
      expect(changed).to.deep.equal(["tsconfig.json"]);
      expect(advice).to.include("Svelte: Only this reports errchain's errors in components");
      expect(withScripts({}, { vue: "3" }).advice).to.include("Vue: Only this");
    });
  });

  it("says so where a bundler builds and nothing runs the checks", () => {
    expect(withScripts({ build: "rollup -c" }).notes).to.include("No script here checks links");
    expect(withScripts({ build: "tsc && rollup -c" }).notes).to.not.include("No script");
  });

  describe("for wrangler", () => {
    const adviceFor = (files, packages, deploy = "wrangler deploy") =>
      withScripts({ deploy }, packages, files).advice;

    it("prints the lines in the config's own language, and keeps its build command", () => {
      const advice = adviceFor({ "wrangler.toml": 'main = "app/w.ts"\n[build]\ncommand = "make"' });
      expect(advice).to.include('entryPoints: ["app/w.ts"]');
      expect(advice).to.include('main = "dist/worker.js"\nbuild.command = "make && node build-worker.mjs"');
    });

    it("sees an entry that a script gives", () =>
      expect(adviceFor({}, {}, "wrangler deploy src/index.ts")).to.include("Take src/index.ts out of each"));

    it("leaves alone a worker that another tool builds", () => {
      expect(adviceFor({ "wrangler.json": { main: "build/_worker.js" } })).to.equal("");
      expect(adviceFor({ "wrangler.json": { main: "w.ts" } }, { "@cloudflare/vite-plugin": "1" })).to.equal(
        "",
      );
    });

    it("says that Pages Functions are not served", () =>
      expect(adviceFor({ "functions/a.ts": "" }, {}, "wrangler pages deploy")).to.include(
        "It is not served",
      ));
  });
});
