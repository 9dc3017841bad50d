// Which file an import means.
const NAME = (name) => `export const name = "${name}";`;
const PRINT = (specifier) => `import { name } from "${specifier}";\nconsole.log(name);`;
/** Compiles only if the compiler finds the same file. */
const PRINT_CHECKED = (specifier, expected) =>
  `import { name } from "${specifier}";\nconsole.log(name satisfies "${expected}");`;
const packageNamed = (name) => ({
  [`node_modules/${name}/package.json`]: { name, main: "index.js" },
  [`node_modules/${name}/index.js`]: 'exports.name = "package";',
  [`node_modules/${name}/index.d.ts`]: 'export declare const name: "package";',
});

const inBothFormats = (cases) =>
  ["module", "commonjs"].flatMap((type) =>
    Object.entries(cases).map(([title, each]) => [`${title} (${type})`, { type, ...each }]),
  );

export const RESOLUTION = Object.fromEntries([
  ...Object.entries({
    "a source wins over JSON, a stale output and a folder of its name": {
      type: "commonjs",
      files: {
        "src/main.ts": `import { name as a } from "./config";
          import { name as b } from "./dep";
          import { name as c } from "./both";
          import { name as d } from "./folder";
          import { name as e } from "./app.config";
          console.log(a, b, c, d, e, /config\\.[jt]s$/.test(require.resolve("./config")));`,
        "src/config.ts": NAME("config"),
        "src/config.json": { name: "json" },
        "src/dep.ts": NAME("dep"),
        "src/dep.js": 'exports.name = "stale";',
        "src/both.ts": NAME("file"),
        "src/both/index.ts": NAME("folder"),
        "src/folder/index.ts": `export { name } from "./inner";`,
        "src/folder/index.js": 'exports.name = "stale";',
        "src/folder/inner/index.ts": `export { name } from "./up";`,
        "src/folder/inner/up.ts": `export { name } from "../../app.config";`,
        "src/app.config.ts": NAME("dotted"),
        "src/app.config": "not code",
      },
      prints: "config dep file dotted dotted true",
    },
    "a folder's index wins over JSON of its name": {
      type: "commonjs",
      files: {
        "src/main.ts": PRINT("./config"),
        "src/config/index.ts": 'export { name } from "./deep/up";',
        "src/config/deep/up.ts": 'export { name } from ".";',
        "src/config/deep/index.ts": NAME("index"),
        "src/config.json": { name: "json" },
      },
      prints: "index",
    },
    "JSON is required by its whole name": {
      type: "commonjs",
      options: { resolveJsonModule: true },
      files: {
        "src/main.ts": 'import config from "./config.json";\nconsole.log(config.name);',
        "src/config.ts": NAME("source"),
        "src/config.json": { name: "json" },
      },
      prints: "json",
    },
    "JSON is imported with its attribute": {
      options: { resolveJsonModule: true },
      files: {
        "src/main.ts": 'import config from "./config.json" with { type: "json" };\nconsole.log(config.name);',
        "src/config.json": { name: "json" },
      },
      prints: "json",
    },
    "a query makes a second instance, and a URL is unescaped": {
      files: {
        "src/main.ts": `const urls = ["./a%20b.js", "./a b.js", "./a%20b.js?second"];
          const [a, b, c] = await Promise.all(urls.map((url) => import(url)));
          console.log(a.name, a === b, a === c);
          export {};`,
        "src/a b.ts": NAME("spaced"),
      },
      prints: "spaced true false",
    },
  }),
  ...inBothFormats({
    "a source wins over its stale output": {
      files: {
        "src/main.ts": `import { name as a } from "./a.js";
          import { name as b } from "./b.cjs";
          import("./c.mjs").then(({ name }) => console.log(a, b, name));`,
        "src/a.ts": NAME("a"),
        "src/b.cts": NAME("b"),
        "src/c.mts": NAME("c"),
        "src/a.js": 'throw new Error("stale");',
        "src/b.cjs": 'throw new Error("stale");',
        "src/c.mjs": 'throw new Error("stale");',
      },
      prints: "a b c",
    },
    "an import may name the source": {
      options: { rewriteRelativeImportExtensions: true },
      files: { "src/main.ts": PRINT("./dep.ts"), "src/dep.ts": NAME("dep") },
      prints: "dep",
    },
    "JavaScript runs, and not its declarations": {
      files: {
        "src/main.ts": PRINT("../lib/plain.cjs"),
        "lib/plain.cjs": 'exports.name = "plain";',
        "lib/plain.d.cts": "export declare const name: string;",
      },
      prints: "plain",
    },
    "package.json's imports and exports lead from the output to its source": {
      manifest: { name: "self", imports: { "#lib/*": "./dist/lib/*.js" }, exports: "./dist/index.js" },
      files: {
        "src/main.ts": `import { name } from "#lib/dep";
          import { name as own } from "self";
          console.log(name, own);`,
        "src/lib/dep.ts": NAME("dep"),
        "src/index.ts": NAME("own"),
      },
      prints: "dep own",
    },
    "an alias for types alone leaves the package to run": {
      options: { paths: { library: ["./types/library.d.ts"], "*": ["./types/*"] } },
      files: {
        ...packageNamed("library"),
        "types/library.d.ts": "export declare const name: string;",
        "src/main.ts": PRINT("library"),
      },
      prints: "package",
    },
    "aliases win over packages and built-ins": {
      needsBundler: true,
      options: {
        paths: {
          library: ["./src/library.ts"],
          events: ["./src/events.ts"],
          "kit/*": ["./missing/*", "./src/kit/*"],
          "kit/special/*": ["./src/special/*"],
        },
      },
      files: {
        ...packageNamed("library"),
        ...packageNamed("kit"),
        "src/main.ts": `import { name as a } from "library";
          import { name as b } from "events";
          import { name as d } from "kit/index.js";
          import { name as e } from "kit/special/one.js";
          import { name as f } from "kit";
          console.log(...([a, b, d, e, f] satisfies ["library", "events", "kit", "special", "package"]));`,
        "src/library.ts": NAME("library"),
        "src/events.ts": NAME("events"),
        "src/kit/index.ts": NAME("kit"),
        "src/kit/special/one.ts": NAME("general"),
        "src/special/one.ts": NAME("special"),
      },
      prints: "library events kit special package",
    },
    "an alias does not reach into a package": {
      options: { paths: { inner: ["./src/inner.ts"] } },
      files: {
        ...packageNamed("inner"),
        ...packageNamed("outer"),
        "node_modules/outer/index.js": 'exports.name = require("inner").name;',
        "src/inner.ts": NAME("alias"),
        "src/main.ts": PRINT("outer"),
      },
      prints: "package",
    },
    "an alias is relative to the tsconfig that declares it": {
      needsBundler: true,
      config: { extends: "./config/base.json" },
      files: {
        "config/base.json": { compilerOptions: { paths: { "~/*": ["../src/*"] } } },
        "src/main.ts": PRINT_CHECKED("~/dep.js", "dep"),
        "src/dep.ts": NAME("dep"),
      },
      prints: "dep",
    },
    "baseUrl wins over a package": {
      needsBundler: true,
      upTo: 5,
      options: { baseUrl: "src" },
      files: {
        ...packageNamed("kit"),
        "src/main.ts": PRINT_CHECKED("kit/index.js", "own"),
        "src/kit/index.ts": NAME("own"),
      },
      prints: "own",
    },
    "rootDirs are one folder": {
      needsBundler: true,
      options: { rootDirs: ["src", "src/generated"] },
      files: { "src/main.ts": PRINT_CHECKED("./dep.js", "dep"), "src/generated/dep.ts": NAME("dep") },
      prints: "dep",
    },
    "moduleSuffixes choose the file": {
      needsBundler: true,
      options: { moduleSuffixes: [".server", ""] },
      files: {
        "src/main.ts": PRINT_CHECKED("./dep.js", "server"),
        "src/dep.ts": NAME("plain"),
        "src/dep.server.ts": NAME("server"),
      },
      prints: "server",
    },
  }),
]);
