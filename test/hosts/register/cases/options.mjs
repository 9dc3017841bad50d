// What the tsconfig's options, and the compiler's defaults for them, make a file mean.
const COMMON_JS = { type: "commonjs", options: { module: "commonjs" } };
const withOptions = (options) => ({ ...COMMON_JS, options: { ...COMMON_JS.options, ...options } });

const DYNAMIC_IMPORT = {
  "src/main.ts": 'import("./dep.js").then((dep) => console.log(JSON.stringify(dep.default)));',
  "src/dep.ts": 'export default "value";',
};
const INTEROP = {
  "src/main.ts": 'import * as callable from "../callable";\nconsole.log(typeof callable);',
  "callable.js": "module.exports = () => 1;",
  "callable.d.ts": "export {};",
};
const FIELDS = {
  "src/main.ts": 'class Box { field?: number }\nconsole.log("field" in new Box());\nexport {};',
};
const METADATA = {
  "src/main.ts": `(Reflect as any).metadata = (_key: string, type: any) => () => console.log(type.name);
    const mark = (..._: unknown[]) => {};
    export class Box { @mark field!: string | null }`,
};
const DECORATORS = { experimentalDecorators: true, emitDecoratorMetadata: true };
const STRICT_MODE = { "src/main.ts": "console.log((function (this: unknown) { return !this; })());" };
const UNUSED_IMPORT = {
  "src/main.ts": 'import { value } from "./dep.js";\nconsole.log("main");',
  "src/dep.ts": 'console.log("dep");\nexport const value = 1;',
};

export const OPTIONS = {
  "import() is a require under module commonjs": { ...COMMON_JS, files: DYNAMIC_IMPORT, prints: '"value"' },
  "import() is Node's own under nodenext": {
    type: "commonjs",
    files: DYNAMIC_IMPORT,
    prints: '{"default":"value"}',
  },
  "module decides where package.json has no type": {
    ...COMMON_JS,
    type: undefined,
    files: DYNAMIC_IMPORT,
    prints: '"value"',
  },
  "esModuleInterop on": { ...withOptions({ esModuleInterop: true }), files: INTEROP, prints: "object" },
  "esModuleInterop off": {
    ...withOptions({ esModuleInterop: false }),
    upTo: 5,
    files: INTEROP,
    prints: "function",
  },
  "esModuleInterop unsaid": { ...COMMON_JS, files: INTEROP, prints: { 5: "function", later: "object" } },
  "target unsaid": {
    ...withOptions({ target: undefined }),
    files: FIELDS,
    prints: { 5: "false", later: "true" },
  },
  "target unsaid under nodenext": { options: { target: undefined }, files: FIELDS, prints: "true" },
  "target and module unsaid": {
    type: undefined,
    options: { target: undefined, module: undefined },
    files: { "src/main.ts": "console.log(typeof require);\nexport {};" },
    prints: { 5: "function", later: "undefined" },
  },
  "an old target assigns fields": { options: { target: "es2020" }, files: FIELDS, prints: "false" },
  "useDefineForClassFields off": {
    options: { useDefineForClassFields: false },
    files: FIELDS,
    prints: "false",
  },
  "ES5 classes are functions": {
    ...withOptions({ target: undefined }),
    upTo: 5,
    files: {
      "src/main.ts": `class Base { run() {} }
        function Old(this: object) { (Base as any).call(this); }
        new (Old as any)();
        console.log(Object.keys(Base.prototype).join());`,
    },
    prints: "run",
  },
  "metadata under strictNullChecks": {
    options: { ...DECORATORS, strict: false, strictNullChecks: true },
    files: METADATA,
    prints: "Object",
  },
  "metadata without strictNullChecks": {
    options: { ...DECORATORS, strictNullChecks: false },
    files: METADATA,
    prints: "String",
  },
  "metadata with strict unsaid": {
    options: { ...DECORATORS, strict: undefined },
    files: METADATA,
    prints: { 5: "String", later: "Object" },
  },
  "strict mode with strict unsaid": {
    ...withOptions({ strict: undefined }),
    files: STRICT_MODE,
    prints: { 5: "false", later: "true" },
  },
  alwaysStrict: { ...withOptions({ strict: false, alwaysStrict: true }), files: STRICT_MODE, prints: "true" },
  "standard decorators": {
    files: {
      "src/main.ts": `const mark = (_: unknown, { kind }: { kind: string }) => console.log(kind);
        export class Box { @mark accessor field = 1 }`,
    },
    prints: "accessor",
  },
  "an unused import is dropped": { files: UNUSED_IMPORT, prints: "main" },
  "an unused import is kept under verbatimModuleSyntax": {
    options: { verbatimModuleSyntax: true },
    files: UNUSED_IMPORT,
    prints: "dep\nmain",
  },
  "a category in CommonJS under verbatimModuleSyntax": {
    type: "commonjs",
    options: { verbatimModuleSyntax: true },
    files: {
      "src/main.ts": `import errchain = require("errchain");
        /** @errorCategory */
        enum Pump { Dry }
        console.log(String(errchain.fail(Pump.Dry)));`,
    },
    prints: "Pump(0): Dry",
  },
  "a JSX factory": {
    options: { jsx: "react", jsxFactory: "h" },
    files: {
      "src/main.ts": 'import "./view.js";',
      "src/view.tsx": `declare global { namespace JSX { interface IntrinsicElements { b: {} } } }
        const h = (tag: string) => tag;
        console.log(<b />);`,
    },
    prints: "b",
  },
  "options about output change nothing": {
    options: {
      declaration: true,
      inlineSourceMap: true,
      removeComments: true,
      newLine: "crlf",
      emitBOM: true,
    },
    files: { "src/main.ts": '#!/usr/bin/env node\nconsole.log("ran");' },
    prints: "ran",
  },
};
