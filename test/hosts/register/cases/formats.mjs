// ES modules, CommonJS and JavaScript loading one another.
const KEYS = "(module: object) => Object.keys(module).filter((key) => !/^(?:__|module\\.)/.test(key)).join()";
const ALLOW_JS = { allowJs: true };

export const FORMATS = {
  "CommonJS requires an ES module": {
    entry: "main.cts",
    files: {
      "src/main.cts": `import { name } from "./dep.mjs";
        import { plain } from "../plain.mjs";
        console.log(name, plain);`,
      "src/dep.mts": "export const name: string = typeof import.meta.url;",
      "plain.mjs": 'export const plain = "plain";',
      "plain.d.mts": "export declare const plain: string;",
    },
    prints: "string plain",
  },
  "CommonJS requires an ES module that imports more, in order and once": {
    entry: "main.cts",
    options: { resolveJsonModule: true },
    files: {
      "src/main.cts": `import { error, Pump } from "./top.mjs";
        import { count } from "./count.cjs";
        import("./pump.js").then((pump) => console.log(String(error), pump.Pump === Pump, count));`,
      "src/top.mts": `import "../first.mjs";
        import { fail } from "errchain";
        import { Pump } from "./pump.js";
        import counter, { count } from "./count.cjs";
        import data from "./data.json" with { type: "json" };
        export * from "./pump.js";
        console.log("top", count, counter.count, data.name);
        export const error = fail(Pump.Dry);`,
      "first.mjs": 'console.log("first");',
      "first.d.mts": "export {};",
      "src/pump.ts": 'console.log("pump");\n@errorCategory export enum Pump { Dry }',
      "src/count.cts": 'console.log("count");\nexport const count = 1;',
      "src/data.json": { name: "json" },
    },
    prints: "first\npump\ncount\ntop 1 1 json\nPump(0): Dry true 1",
  },
  "CommonJS requires ES modules that import each other": {
    needsSyncHooks: true,
    entry: "main.cts",
    files: {
      "src/main.cts": 'import { even } from "./even.js";\nconsole.log(even(4));',
      "src/even.ts":
        'import { odd } from "./odd.js";\nexport const even = (n: number): boolean => n === 0 || odd(n - 1);',
      "src/odd.ts":
        'import { even } from "./even.js";\nexport const odd = (n: number): boolean => n > 0 && even(n - 1);',
    },
    prints: "true",
  },
  "CommonJS requires JavaScript that imports TypeScript": {
    entry: "main.cts",
    options: ALLOW_JS,
    files: {
      "src/main.cts": 'import { name } from "./plain.js";\nconsole.log(name);',
      "src/plain.js": 'export { name } from "./dep.js";',
      "src/dep.ts": 'export const name: string = "dep";',
    },
    prints: "dep",
  },
  "require refuses a top-level await, and import then takes it": {
    entry: "main.cts",
    files: {
      "src/main.cts": `try { require("./slow.mjs"); } catch (error: any) { console.log(error.code); }
        import("./slow.mjs").then(({ name }) => console.log(name));`,
      "src/slow.mts": 'export const name = await "slow";',
    },
    prints: "ERR_REQUIRE_ASYNC_MODULE\nslow",
  },
  "an ES module sees the names that Node finds in CommonJS": {
    files: {
      "node_modules/library/index.js": 'module.exports = require("./inner");',
      "node_modules/library/inner.js": "exports.fromPackage = 1;",
      "node_modules/library/index.d.ts": "export declare const fromPackage: number;",
      "src/main.ts": `import * as star from "./star.cjs";
        import * as literal from "./literal.cjs";
        const assigned = await import("./assigned.cjs");
        import * as forwarded from "./forwarded.cjs";
        import { fromPackage, deep } from "./star.cjs";
        const keys = ${KEYS};
        console.log([star, literal, assigned, forwarded].map(keys).join(" "), fromPackage, deep);`,
      "src/star.cts": `export * from "library";
        export * from "./deep.cjs";
        export * as space from "./deep.cjs";
        export const text = "exports.fake = 1";
        export { text as "two words" };`,
      "src/deep.cts": 'export const deep = 2;\nexport * from "./star.cjs";',
      "src/literal.cts": "const a = 1, b = 2;\nmodule.exports = { a, b };",
      "src/assigned.cts": "const c = 1;\nexport = { c };",
      "src/forwarded.cts": 'module.exports = require("./literal.cjs");',
    },
    prints: "deep,default,fromPackage,space,text,two words a,b,default c,default a,b,default 1 2",
  },
  "imported CommonJS has the whole of require, and runs once": {
    files: {
      "src/main.ts": `import dep, { seen } from "./dep.cjs";
        import again from "./again.cjs";
        console.log(seen, again === dep);`,
      "src/dep.cts": `console.log("dep");
        export const seen = [typeof require.cache, typeof require.extensions, typeof require.resolve.paths,
          require.main === module, require.cache[module.filename] === module, module.paths.length > 0].join();`,
      "src/again.cts": 'import dep = require("./dep.cjs");\nexport = dep;',
    },
    prints: "dep\nobject,object,function,false,true,true true",
  },
  "imported CommonJS that throws rejects with its error": {
    files: {
      "src/main.ts": 'await import("./dep.cjs").catch((error) => console.log(error.message));\nexport {};',
      "src/dep.cts": 'throw new Error("own");',
    },
    prints: "own",
  },
  "imported CommonJS may be in a cycle": {
    files: {
      "src/main.ts": 'import { a } from "./a.cjs";\nconsole.log(a);',
      "src/a.cts":
        'import { b } from "./b.cjs";\nexport function early() { return 1; }\nexport const a = b + 1;',
      "src/b.cts": 'import { early } from "./a.cjs";\nexport const b: number = early();',
    },
    prints: "2",
  },
  "CommonJS is the main module": {
    type: "commonjs",
    files: {
      "src/main.ts": `import "./dep";
        console.log(require.main === module, typeof require.cache);`,
      "src/dep.ts": "console.log(require.main === module, require.main === module.parent);\nexport {};",
    },
    prints: "false true\ntrue object",
  },
  "an ES module has import = require, and import.meta.resolve": {
    files: {
      "src/main.ts": `import dep = require("./dep.cjs");
        const again = await import((import.meta as any).resolve("./dep.cjs"));
        console.log(dep.name, again.name);`,
      "src/dep.cts": 'export const name = "dep";',
    },
    prints: "dep dep",
  },
  "the syntax decides where package.json has no type": {
    type: undefined,
    options: { module: "esnext", moduleResolution: "bundler" },
    files: {
      "src/main.ts": 'import "./script.js";\nconsole.log(typeof require, await 1);',
      "src/script.ts": "console.log(typeof require);",
    },
    prints: "function\nundefined 1",
  },
  "JavaScript imports TypeScript": {
    entry: "main.js",
    options: ALLOW_JS,
    files: {
      "src/main.js": `import { name } from "./dep.js";
        import { other } from "./plain.cjs";
        console.log(name, other);`,
      "src/plain.cjs": 'exports.other = require("./other.cjs").other;',
      "src/dep.ts": 'export const name: string = "dep";',
      "src/other.cts": 'export const other: string = "other";',
    },
    prints: "dep other",
  },
  "JavaScript under allowJs is compiled too": {
    type: "commonjs",
    options: { ...ALLOW_JS, module: "commonjs" },
    files: {
      "src/main.ts": 'import { name } from "./plain";\nconsole.log(name);',
      "src/plain.js": 'import { dep } from "./dep";\nexport const name = dep + typeof require;',
      "src/dep.ts": 'export const dep: string = "dep ";',
    },
    prints: "dep function",
  },
  ...Object.fromEntries(
    ["module", "commonjs"].map((type) => [
      `a worker and a child start by the name of their output (${type})`,
      {
        type,
        files: {
          "src/main.ts": `const { Worker } = process.getBuiltinModule("worker_threads");
            const { fork } = process.getBuiltinModule("child_process");
            const beside = (name: string) => process.argv[1].replace(/main\\.[jt]s$/, name);
            new Worker(beside("worker.js")).on("message", (text: string) => {
              console.log(text);
              fork(beside("child.js"));
            });`,
          "src/worker.ts": 'process.getBuiltinModule("worker_threads").parentPort.postMessage("worker");',
          "src/child.ts": 'console.log("child" as string);',
        },
        prints: "worker\nchild",
      },
    ]),
  ),
};
