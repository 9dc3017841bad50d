// What takes more than a line or a file: directives, the compiler's own errors, and results that come from afar.
import { expect } from "chai";
import { succeeded } from "../support/project.mjs";
import { FIXTURES } from "./fixtures.mjs";
import { errorsByFile, markedErrors, withoutMarks } from "./snippets.mjs";

const DROPPED = 77100;
const IMPORTS = `import { orReturn, unwrap, type Result } from "errchain";
import { Db, count, findUser, ids, save, saveAsync, use, type Reply } from "./service.js";`;

/** Each has its source, and the code of its marked errors. */
const SINGLE_FILES = {
  "@ts-expect-error hides an error, and counts as used": [`// @ts-expect-error\nsave();\n»save();`, DROPPED],
  "@ts-ignore hides an error": [`// @ts-ignore: meant\nsave();\n/* @ts-ignore */\nsave();`],
  "a directive reaches over blank lines and comments": [`// @ts-expect-error\n\n// why\nsave();`],
  "a directive works in CRLF text": [`// @ts-expect-error\r\nsave();\r\n»save();`, DROPPED],
  "a directive works on an error inside orReturn": [
    `export function run(): Reply {\n  // @ts-expect-error\n  orReturn(save());\n  // @ts-expect-error\n  orReturn(ids.map(save));\n  return { message: "" };\n}`,
  ],
  "an @ts-expect-error that nothing uses is reported": [
    `»// @ts-expect-error\nvoid save();\n// @ts-expect-error\nsave();`,
    2578,
  ],
  "a directive in a string is none": [
    'use("// @ts-ignore");\n»save();\nuse(`\n// @ts-ignore`);\n»save();',
    DROPPED,
  ],
  "a key that one side lacks is the compiler's error alone": [`use(findUser().»id);`, 2339],
  "a sum is the compiler's error alone": [`use(»1 + count());`, 2365],
  "a refused assignment is the compiler's error alone": [`export const »total: number = count();`, 2322],
  "a refused promise is the compiler's error alone": [`use(unwrap(»saveAsync()));`, 2345],
  "orReturn of a promise is one error": [
    `export function run(): Result<void, Db> { orReturn(»saveAsync()); }`,
    77054,
  ],
  "orReturn into a type that refuses it is one error": [
    `export function run(): number { »orReturn(save()); return 1; }`,
    77053,
  ],
  "a tag in the wrong place is reported": [`/** »@errorCategory */\nexport const misplaced = 1;`, 77022],
};

const SAVE = 'import { save } from "./service.js";';

/** Each way for a result to get into a file that names neither errchain nor the function that fails. */
const ROUTES = {
  "a renaming re-export": [
    'export { save as put } from "./service.js";',
    'import { put } from "VIA"; »put();',
  ],
  "a renaming export": [
    `${SAVE} const local = save; export { local as store };`,
    'import { store as keep } from "VIA"; »keep();',
  ],
  "a default export": [`${SAVE} export default save;`, 'import anything from "VIA"; »anything();'],
  "a default function": [
    `${SAVE} export default function () { return save(); }`,
    'import { default as go } from "VIA"; »go();',
  ],
  "a namespace": [
    `${SAVE} export const first = save;`,
    'import * as jobs from "VIA"; for (const job of Object.values(jobs)) »job();',
  ],
  "export *": [
    'export * from "./service.js";',
    'import * as service from "VIA"; »service["sa" + "ve" as "save"]();',
  ],
  "export * as": [
    'export * as everything from "./service.js";',
    'import { everything } from "VIA"; »everything.save();',
  ],
  "a dynamic import": [
    `${SAVE} export const lazy = save;`,
    'export async function run(): Promise<void> { »(await import("VIA")).lazy(); }',
  ],
  "an import type": [
    `${SAVE} export type Put = typeof save;`,
    'export function run(put: import("VIA").Put): void { »put(); }',
  ],
  "a comment among the names": [
    `${SAVE} export const noted = save;`,
    'import { /* } */ noted } from "VIA"; »noted();',
  ],
  "an inferred return type": [
    `${SAVE} function inner() { return save(); } export function outer() { return inner(); }`,
    'import { outer } from "VIA"; »outer();',
  ],
  "a base class": [
    `${SAVE} class Base { put = save; } export class Store extends Base {}`,
    'import { Store } from "VIA"; »new Store().put();',
  ],
  "a callback's parameter": [
    `${SAVE} export function within(work: (put: typeof save) => void): void { work(save); }`,
    'import { within } from "VIA"; within((put) => { »put(); });',
  ],
  "a pattern": [
    `${SAVE} export const { picked } = { picked: save };`,
    'import { picked } from "VIA"; »picked();',
  ],
  "a function's property": [
    `${SAVE} export function task(): void {} task.retry = save;`,
    'import { task } from "VIA"; »task.retry();',
  ],
  "a name beyond ASCII": [`${SAVE} export const 保存 = save;`, 'import { 保存 } from "VIA"; »保存();'],
};

/** These make a result visible everywhere, so each needs a program of its own. */
const GLOBAL_ROUTES = {
  "declare global": {
    "src/via.ts": `${SAVE} declare global { const put: typeof save; }`,
    "src/user.ts": "export {}; »put();",
  },
  "a script's declaration": {
    "src/via.d.ts": 'declare const put: typeof import("./service.js").save;',
    "src/user.ts": "export {}; »put();",
  },
  "an augmented module": {
    "src/app.ts": "export interface App {} export declare const app: App;",
    "src/via.ts": `${SAVE} declare module "./app.js" { interface App { put: typeof save } }`,
    "src/user.ts": 'import { app } from "./app.js"; »app.put();',
  },
};

const FILLERS = Object.fromEntries([1, 2, 3, 4].map((id) => [`src/a${id}.ts`, "export {};"]));

function check(toolchain, files, options) {
  const written = Object.entries(files).map(([path, text]) => [
    path,
    typeof text === "string" ? withoutMarks(text) : text,
  ]);
  const project = toolchain.project({ ...FIXTURES, ...FILLERS, ...Object.fromEntries(written) }, options);
  const { output } = project.errchain("check");
  return { project, output, errors: errorsByFile(output) };
}

const droppedIn = (files) =>
  new Map(
    Object.entries(files).flatMap(([path, text]) =>
      text.includes?.("»") ? [[path, markedErrors(text, DROPPED)]] : [],
    ),
  );

function describeFiles(toolchain) {
  const singles = Object.entries(SINGLE_FILES).map(([title, [text, code]], index) => ({
    title,
    code,
    path: `src/single${index}.ts`,
    text: `${IMPORTS}\n${text}`,
  }));
  const routes = Object.entries(ROUTES).map(([name, [via, user]], index) => ({
    title: `follows a result through ${name}`,
    code: DROPPED,
    path: `src/user${index}.ts`,
    text: user.replace("VIA", `./via${index}.js`),
    via: [`src/via${index}.ts`, via],
  }));
  const unchecked = {
    title: "@ts-nocheck turns them off",
    path: "src/unchecked.ts",
    text: `// @ts-nocheck\n${SAVE} save();`,
  };
  const cases = [...singles, ...routes, unchecked];
  let checked;
  before("errchain check", () => {
    checked = check(
      toolchain,
      Object.fromEntries([...cases.map(({ path, text }) => [path, text]), ...routes.map(({ via }) => via)]),
    );
  });
  for (const { title, code, path, text } of cases)
    it(title, () =>
      expect(checked.errors.get(path) ?? [], checked.output).to.deep.equal(markedErrors(text, code)),
    );
}

export function describePrograms(toolchain) {
  describeFiles(toolchain);

  for (const [name, files] of Object.entries(GLOBAL_ROUTES))
    it(`follows a result through ${name}`, () =>
      expect(check(toolchain, files).errors).to.deep.equal(droppedIn(files)));

  it("follows a result out of a compiled library, and leaves a library's own source alone", () => {
    const files = {
      "src/node_modules/store/package.json": { name: "store", type: "module", types: "index.d.ts" },
      "src/node_modules/store/index.d.ts": 'export * from "./put.js";',
      "src/node_modules/store/put.d.ts": 'export declare function put(): void | import("errchain").DynError;',
      "src/node_modules/raw/package.json": { name: "raw", type: "module", types: "index.ts" },
      "src/node_modules/raw/index.ts": 'import { put } from "store"; put(); export const again = put;',
      "src/user.ts": 'import { again } from "raw"; »again();',
    };
    expect(check(toolchain, files).errors).to.deep.equal(droppedIn(files));
  });

  it("checks the JavaScript that the compiler checks", () => {
    const files = { "src/checked.js": `// @ts-check\n${SAVE} »save();`, "src/plain.js": `${SAVE} save();` };
    expect(check(toolchain, files, { allowJs: true }).errors).to.deep.equal(droppedIn(files));
  });

  it("leaves an unused variable to noUnusedLocals, and reports nothing without strict", () => {
    const files = {
      "src/user.ts": `${SAVE}\nexport function run(): void { const saved = save(); }\nsave();`,
    };
    const { project, errors } = check(toolchain, files, { noUnusedLocals: true });
    expect(errors.get("src/user.ts")).to.deep.equal(["2:37 6133", `3:1 ${DROPPED}`]);
    succeeded(
      project.edit("tsconfig.json", '"noUnusedLocals": true', '"noUnusedLocals": false').errchain("build"),
    );
  });
}
