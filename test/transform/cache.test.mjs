// The disk cache's promises. Each test has a cache of its own, and each run is a new process.
import {
  chmodSync,
  chownSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect } from "chai";
import { Folder, PLUGIN, ROOT, project, succeeded, tsconfig } from "../support/project.mjs";

const CACHE_MODULE = path.join(ROOT, "dist/cjs/transformer/cache/index.js");
const MEGABYTE = 2 ** 20;
const NOBODY = 65534;

class Cache extends Folder {
  env = { XDG_CACHE_HOME: this.dir };

  entries() {
    const names = existsSync(this.path("errchain")) ? readdirSync(this.path("errchain")) : [];
    return names.filter((name) => /^[\da-f]{32}$/.test(name)).map((name) => `errchain/${name}`);
  }

  script(code, env) {
    const head = `const { cached } = require(${JSON.stringify(CACHE_MODULE)});`;
    return this.run(process.execPath, ["-e", head + code], { env: { ...this.env, ...env } });
  }

  /** What the cache gives for `key`, where computing it would give `fresh`. */
  get(fresh, { key = "key", before = "", env } = {}) {
    const { status, output } = this.script(
      `${before}; process.stdout.write(cached("test", ["${key}"], () => "${fresh}"))`,
      env,
    );
    expect(status, output).to.equal(0);
    return output;
  }
}

describe("the disk cache", () => {
  let cache;
  beforeEach(() => (cache = new Cache()));

  it("is not the user's own while tests run", () =>
    expect(path.dirname(process.env.XDG_CACHE_HOME)).to.equal(tmpdir()));

  describe("is keyed", () => {
    const LOADED = `process.on("exit", () => console.log(Object.keys(require.cache).some((name) => name.endsWith("/typescript.js"))));`;
    const MAIN = `import { fail } from "errchain"; import { context, render } from "errchain/report"; @errorCategory enum A { B }
console.log(render(context(fail(A.B), "outer"), "chain"), "field" in new (class { field?: 1 })());`;
    const FILES = { "package.json": { type: "commonjs" }, "src/main.ts": MAIN };
    const WAYS = {
      register: 'require("errchain/register"); require("./src/main.ts");',
      transform: `const source = require("fs").readFileSync("src/main.ts", "utf8");
        console.log(require("errchain/transform").transform(source, "src/main.ts").code);`,
    };

    for (const [way, script] of Object.entries(WAYS)) {
      function run(app) {
        const printed = succeeded(app.run(process.execPath, ["-e", script + LOADED], { env: cache.env }));
        return { printed: printed.replace(/\w+\n$/, ""), loadedParser: printed.endsWith("true\n") };
      }

      it(`on the source, its path and the options, and a hit loads no parser (${way})`, () => {
        const app = project(FILES);
        const first = run(app);
        expect(first.loadedParser).to.equal(true);
        expect(first.printed).to.include("src/main.ts:2:20");
        expect(run(app)).to.deep.equal({ printed: first.printed, loadedParser: false });

        expect(run(app.edit("src/main.ts", "outer", "other")).printed).to.include("other");
        expect(run(app.write({ "src/tsconfig.json": {} })).printed).to.match(/[ "]main\.ts:2:20/);
        rmSync(app.path("src/tsconfig.json"));
        app.write({ "tsconfig.json": { extends: "./base.json" }, "base.json": tsconfig() });
        expect(run(app).printed).to.include("src/main.ts:2:20");
        app.write({ "base.json": tsconfig({ plugins: [{ ...PLUGIN, locations: false }] }) });
        expect(run(app).printed).to.not.include("main.ts");
      });

      it(`on the versions of TypeScript and errchain, and on errchain's code (${way})`, () => {
        const typescript = (version) => ({ "node_modules/typescript/package.json": { version } });
        const app = new Folder().write({
          ...FILES,
          ...typescript("5.9.1"),
          "tsconfig.json": tsconfig(),
          "node_modules/typescript/index.js": `module.exports = require(${JSON.stringify(path.join(ROOT, "node_modules/typescript"))});`,
        });
        for (const name of ["package.json", "dist/cjs"])
          cpSync(path.join(ROOT, name), app.path(`node_modules/errchain/${name}`), { recursive: true });
        for (const name of ["node_modules", "dist/vendor"])
          symlinkSync(path.join(ROOT, name), app.path(`node_modules/errchain/${name}`), "junction");

        const changes = [
          () => app.write(typescript("5.9.2")),
          () => app.edit("node_modules/errchain/package.json", '"version": "', '"version": "9'),
          () => app.edit("node_modules/errchain/dist/cjs/transformer/expander/index.js", ";", "; "),
        ];
        run(app);
        expect(run(app).loadedParser).to.equal(false);
        for (const change of changes) {
          const entriesBefore = cache.entries().length;
          change();
          expect(run(app).loadedParser, String(change)).to.equal(true);
          expect(cache.entries().length - entriesBefore, "a tsconfig and a file").to.equal(2);
        }
      });
    }

    const register = (app) =>
      app.run(process.execPath, ["--import", "errchain/register", "src/main.ts"], { env: cache.env });

    it("on the compiler's options and the package's type", () => {
      const main = 'console.log("field" in new (class { field?: 1 })(), typeof require);\nexport {};';
      const app = project({ "src/main.ts": main });
      expect(succeeded(register(app))).to.equal("true undefined\n");
      app.write({ "tsconfig.json": tsconfig({ useDefineForClassFields: false }) });
      expect(succeeded(register(app))).to.equal("false undefined\n");
      expect(succeeded(register(app.write({ "package.json": {} })))).to.equal("false function\n");
    });

    it("on the files that an alias could lead to", () => {
      const files = { "src/main.ts": 'import "dep";', "second.ts": 'console.log("second");' };
      const app = project(files, { paths: { dep: ["./first.ts", "./second.ts"] } });
      expect(succeeded(register(app))).to.equal("second\n");
      expect(succeeded(register(app.write({ "first.ts": 'console.log("first");' })))).to.equal("first\n");
    });

    it("so that a mistake is reported on every run", () => {
      const app = project({ "src/main.ts": '@errorCategory enum A { @error("{sumary}") B }' });
      for (const { stderr } of [register(app), register(app)]) expect(stderr).to.include("TS77032");
    });
  });

  describe("is written atomically", () => {
    it("when the writer dies halfway", () => {
      const dying = `const fs = require("fs"), write = fs.writeFileSync;
        fs.writeFileSync = (file, text, options) => {
          if (options.flag === "a") return write(file, text, options);
          write(file, text.slice(0, 70), options);
          process.exit(9);
        };
        cached("test", ["key"], () => "first")`;
      expect(cache.script(dying).status).to.equal(9);
      expect(cache.entries()).to.deep.equal([]);
      expect([cache.get("second"), cache.get("third")]).to.deep.equal(["second", "second"]);
    });

    it("while another thread reads", () => {
      const race = `const { Worker } = require("worker_threads");
        const value = "x".repeat(100000);
        cached("test", [], () => value);
        const done = new Int32Array(new SharedArrayBuffer(4));
        new Worker(\`const { cached } = require(${JSON.stringify(CACHE_MODULE)});
          for (let i = 0; i < 300; i++) cached("test", [], () => "x".repeat(100000), () => false);
          Atomics.store(require("worker_threads").workerData, 0, 1);\`, { eval: true, workerData: done });
        let misses = 0;
        const deadline = Date.now() + 60000;
        while (!Atomics.load(done, 0) && Date.now() < deadline) cached("test", [], () => (misses++, value));
        console.log(done[0], misses);`;
      expect(succeeded(cache.script(race))).to.equal("1 0\n");
    });
  });

  describe("is private", () => {
    it("whatever the umask, in the user's home", () => {
      cache.get("value", { before: "process.umask(0)", env: { XDG_CACHE_HOME: undefined, HOME: cache.dir } });
      const directory = cache.path(
        process.platform === "darwin" ? "Library/Caches/errchain" : ".cache/errchain",
      );
      const modeOf = (name) => statSync(path.join(directory, name)).mode & 0o777;
      expect([".", ...readdirSync(directory)].map(modeOf)).to.deep.equal([0o700, 0o600, 0o600]);
    });

    const EXPOSURES = {
      "others can write to": () => chmodSync(cache.path("errchain"), 0o777),
      "others can read": () => chmodSync(cache.path("errchain"), 0o750),
      "is another user's": () => ({
        before: "const own = process.geteuid(); process.geteuid = () => own + 1",
      }),
      "is a link": () => {
        const elsewhere = new Folder().dir;
        cpSync(cache.path("errchain"), elsewhere, { recursive: true });
        rmSync(cache.path("errchain"), { recursive: true });
        symlinkSync(elsewhere, cache.path("errchain"));
      },
    };
    for (const [title, expose] of Object.entries(EXPOSURES)) {
      it(`and neither reads nor writes a folder that ${title}`, () => {
        cache.get("stored");
        const options = expose();
        expect(cache.get("fresh", options)).to.equal("fresh");
        cache.get("fresh", { ...options, key: "other" });
        expect(cache.entries()).to.have.length(1);
      });
    }
  });

  it("stays under 128 MB, and keeps the newest", () => {
    const fill = `const fs = require("fs");
      const bytes = () => fs.readdirSync("errchain").reduce((sum, name) => sum + fs.statSync("errchain/" + name).size, 0);
      let most = 0;
      for (const size of [...Array(150).fill(1), 15, 15, 15, 40]) {
        cached("test", [Math.random()], () => "x".repeat(size * ${MEGABYTE}));
        if (size === 15) cached("test", ["newest"], () => "kept");
        most = Math.max(most, bytes());
      }
      console.log(most)`;
    cache.get("dropped", { key: "oldest" });
    expect(Number(succeeded(cache.script(fill)))).to.be.within(64 * MEGABYTE, 128 * MEGABYTE);
    expect(["oldest", "newest"].map((key) => cache.get("fresh", { key }))).to.deep.equal(["fresh", "kept"]);
  });

  describe("carries on, in silence,", () => {
    const DAMAGE = {
      empty: () => "",
      "cut short": (text) => text.slice(0, -3),
      altered: (text) => text.replace("stored", "stolen"),
      binary: () => Buffer.from([0, 255, 254, 1]),
      "another's": (_text, other) => other,
    };
    for (const [title, damage] of Object.entries(DAMAGE)) {
      it(`and mends an entry that is ${title}`, () => {
        cache.get("stored");
        const [entry] = cache.entries();
        cache.get("other", { key: "other" });
        const other = cache.entries().find((name) => name !== entry);
        cache.write({ [entry]: damage(cache.read(entry), cache.read(other)) });
        expect([cache.get("fresh"), cache.get("later")]).to.deep.equal(["fresh", "fresh"]);
      });
    }

    it("when an entry is a folder, or the folder is a file", () => {
      cache.get("stored");
      const [entry] = cache.entries();
      rmSync(cache.path(entry));
      mkdirSync(cache.path(entry));
      expect(cache.get("fresh")).to.equal("fresh");
      rmSync(cache.path("errchain"), { recursive: true });
      expect(cache.write({ errchain: "text" }).get("fresh")).to.equal("fresh");
      expect(cache.get("fresh", { env: { XDG_CACHE_HOME: cache.path("errchain/below") } })).to.equal("fresh");
    });

    it("when the folder is removed under a running process", () => {
      const before = 'cached("test", [], () => 1); require("fs").rmSync("errchain", { recursive: true })';
      expect([cache.get("fresh", { before }), cache.get("later")]).to.deep.equal(["fresh", "fresh"]);
    });

    it("when it is read-only", () => {
      cache.get("stored");
      // Permissions do not bind root.
      const isRoot = process.geteuid() === 0;
      const before = isRoot ? `process.seteuid(${NOBODY})` : "";
      if (isRoot)
        for (const name of [".", "errchain", ...cache.entries()]) chownSync(cache.path(name), NOBODY, NOBODY);
      chmodSync(cache.path("errchain"), 0o500);
      const answers = ["key", "new"].map((key) => cache.get("fresh", { key, before }));
      chmodSync(cache.path("errchain"), 0o700);
      expect(answers).to.deep.equal(["stored", "fresh"]);
      expect(cache.entries()).to.have.length(1);
    });
  });
});
