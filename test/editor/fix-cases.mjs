// Each case is a file with one error. `«old|new»` marks what its fix changes, and `«new»` what it adds.
export const LIBRARY = {
  "src/lib/db.ts": `import { fail, type DynError, type Result } from "errchain";
import type { Report } from "errchain/report";
import { Hidden } from "./hidden.js";

@errorCategory()
export enum Db {
  @error("timed out")
  Timeout,
  Locked,
  "no such-row",
}
@errorCategory() export enum Auth { Denied }
export namespace Net {
  @errorCategory() export enum Dns { Unknown, Refused }
}
@errorCategory() enum Private { Secret, Other }
export interface User { name: string }
export const save = (): Result<void, Db> => fail(Db.Timeout);
export declare function find(): Result<User, Db>;
export declare function count(): Result<number, Db>;
export declare function allow(): Result<boolean, Auth>;
export declare function load(): Promise<Result<User, Db>>;
export declare function both(): Result<User, Db | Auth>;
export declare function resolve(): Result<User, Net.Dns>;
export declare function report(): User | Report;
export declare function anyError(): User | DynError;
export declare function secret(): Result<User, Private>;
export declare function hidden(): Result<User, Hidden>;
`,
  "vendor/node_modules/server/package.json": { name: "server", type: "module" },
  "vendor/node_modules/server/index.d.ts": `export declare const app: {
  get(path: string, handler: (url: string) => unknown): void;
  route(options: { handler: () => unknown }): void;
  transaction<T>(work: () => Promise<T>): Promise<T>;
};`,
  "src/lib/hidden.ts": "@errorCategory() export enum Hidden { A, B }\n",
};

const OR_RETURN = "Wrap in orReturn";
const WIDEN = "Wrap in orReturn, and add the error to the return type";
const HANDLERS = "Add the missing handlers";
const THROW = "(error) => { throw error.toError(); }";
const from = (names) => `import { ${names} } from "./lib/db.js";\n`;
const core = (names) => `import { ${names} } from "errchain";\n`;
const SERVER = 'import { app } from "../vendor/node_modules/server/index.js";\n';
const adds = (text) => `«${text}»`;
const body = (text) => `export function f() { ${text} }\n`;
const orReturn = (names, text) => from(names) + adds(core("orReturn")) + text;
const linking = (annotation, member = "") =>
  `${core("chainErr")}${from("«Db, »find")}${annotation} export enum App { ${member}Failed }
export const user = chainErr(find(), App.Failed);\n`;
const matching = (names, error, text) =>
  `${core("isErr, match")}${from(names)}const error = ${error};\nif (isErr(error)) ${text}\n`;

/** By the title of the fix, then by name. */
export const FIXES = {
  [OR_RETURN]: {
    "a dropped result": orReturn("save", body("«orReturn(»save()«)»;")),
    "a dropped promise": orReturn("load", "export async function f() { «orReturn(await »load()«)»; }\n"),
    "an awaited result": orReturn("load", "export async function f() { «orReturn(»await load()«)»; }\n"),
    "a dropped array": from("save") + adds(core("all, orReturn")) + body("«orReturn(all(»[1].map(save)«))»;"),
    "an unread result": orReturn("find", body("const user = «orReturn(»find()«)»;")),
    "a condition": orReturn("allow", body("if (!«orReturn(»allow()«)») return;")),
    "a template": orReturn("count", body("return `${«orReturn(»count()«)»} rows`;")),
    "a key of the success": orReturn("find", body("return «orReturn(»find()«)».name;")),
    "a constant, where it is declared": orReturn(
      "find",
      body("const user = «orReturn(»find()«)»; return user.name;"),
    ),
    "a constant that was read before": orReturn(
      "find",
      body("const user = find(); console.log(user); return «orReturn(»user«)».name;"),
    ),
    "a pattern": orReturn("find", body("const { name } = «orReturn(»find()«)»; return name;")),
    "an argument": orReturn("count", body("return Math.abs(«orReturn(»count()«)»);")),
    "a typed variable": orReturn("count", body("const n: number = «orReturn(»count()«)»; return n;")),
    "an assignment": orReturn("count", body("let n = 0; n = «orReturn(»count()«)»; return n;")),
    "an operand": orReturn("count", body("return 2 * «orReturn(»count()«)»;")),
    "a shorthand": orReturn(
      "count",
      "export function f(n = count()) { const o: { n: number } = { «n: orReturn(»n«)» }; return o; }\n",
    ),
    "inside another":
      core("orReturn") +
      from("count, save") +
      body("orReturn(save()); return orReturn(count()) + Math.abs(«orReturn(»count()«)»);"),
    "an import list, in order":
      core("isErr, «orReturn, »type Result") +
      from("save, type Db") +
      "export function f(): Result<boolean, Db> { «orReturn(»save()«)»; return isErr(1); }\n",
    "an import list of many lines, with CRLF":
      `import {\n  isErr,«\n  orReturn,»\n} from "errchain";\n${from("save")}${body("«orReturn(»save()«)»; return isErr(1);")}`.replaceAll(
        "\n",
        "\r\n",
      ),
    "an alias": core("orReturn as q") + from("save") + body("q(save()); «q(»save()«)»;"),
    "a namespace":
      'import * as E from "errchain";\n' + from("save") + body("«E.orReturn(»save()«)»; return E.isErr(1);"),
    "a name that is taken":
      from("save") +
      adds(core("orReturn as orReturn2")) +
      "export function f(orReturn: 1) { «orReturn2(»save()«)»; return orReturn; }\n",
    "single quotes and no semicolons":
      "import { save } from './lib/db.js' // rows\n«import { orReturn } from 'errchain'\n»export function f() { «orReturn(»save()«)» }\n",
    "a header and no imports": `#!/usr/bin/env node\n// Header\n${adds(core("orReturn"))}\n/** Docs */\nexport function f(save: typeof import("./lib/db.js").save) { «orReturn(»save()«)»; }\n`,
  },
  [WIDEN]: {
    "a plain type":
      from("save«, type Db»") +
      adds(core("orReturn, type Result")) +
      "export function f(): «Result<»void«, Db>» { «orReturn(»save()«)»; }\n",
    "a result of another category":
      core("«orReturn, »type Result") +
      from("Auth, both«, type Db»") +
      "export async function f(): Promise<Result<void, Auth« | Db»>> { «orReturn(»both()«)»; }\n",
    "a report":
      from("report") +
      adds(core("orReturn") + 'import type { Report } from "errchain/report";\n') +
      "export function f(): void« | Report» { «orReturn(»report()«)»; }\n",
    "an error of any category":
      from("anyError") +
      adds(core("orReturn, type DynError")) +
      "export function f(): void« | DynError» { «orReturn(»anyError()«)»; }\n",
    "an enum of a file that is not imported":
      from("hidden") +
      adds(core("orReturn, type Result") + 'import type { Hidden } from "./lib/hidden.js";\n') +
      "export function f(): «Result<»void«, Hidden>» { «orReturn(»hidden()«)»; }\n",
  },
  "Wrap in orReturn, and make the function async, and add the error to the return type": {
    "a method":
      from("load«, type Db»") +
      adds(core("orReturn, type Result")) +
      "export class C {\n  /** Docs */\n  static «async »f(): «Promise<Result<»void«, Db>>» { «orReturn(await »load()«)»; }\n}\n",
  },
  "Add await": {
    "the operand of orReturn":
      core("orReturn") + from("load") + "export const f = async () => orReturn(«await »load());\n",
    "the operand of isErr": core("isErr") + from("load") + "export const failed = isErr(«await »load());\n",
  },
  "Add await, and make the function async": {
    "a declaration":
      core("isErr") +
      from("load") +
      "export «async »function f(): «Promise<»boolean«>» { return isErr(«await »load()); }\n",
    "an arrow": core("isErr") + from("load") + "export const f = «async »() => isErr(«await »load());\n",
  },
  "Add await, and add the error to the return type": {
    "under orReturn":
      core("orReturn«, type Result»") +
      from("load«, type Db»") +
      "export async function f(): Promise<«Result<»string«, Db>»> { const user = orReturn(«await »load()); return user.name; }\n",
  },
  "Wrap in all": {
    "an array":
      core("«all, »isErr") + from("save") + "export const failed = isErr(«all(»[1].map(save)«)»);\n",
  },
  "Wrap in isOk": {
    "a call as a condition": from("save") + adds(core("isOk")) + "if («isOk(»save()«)») console.log(1);\n",
  },
  "Add void, to drop it on purpose": {
    "a call": from("save") + "«void »save();\n",
    "a promise": from("load") + "«void »load();\n",
    "a branch": from("save") + "Math.random() > 0 && «void »save();\n",
    "a cast": from("save") + "«void (»save() as ReturnType<typeof save>«)»;\n",
  },
  "Wrap in fail": {
    "as a number":
      core("«fail, »type Result") +
      from("Db") +
      "export const f = (): Result<number, Db> => «fail(»Db.Locked«)»;\n",
    "as another type":
      'import type { Result } from "errchain";\n' +
      from("Db") +
      adds(core("fail")) +
      "export function f(): Result<string, Db> { return «fail(»Db.Locked«)»; }\n",
    "in a branch":
      core("«fail, »type Result") +
      from("Db") +
      'export const f = (ok: boolean): Result<string, Db> => (ok ? "" : «fail(»Db.Locked«)»);\n',
    "of an enum with one member":
      core("«fail, »type Result") +
      from("Auth") +
      "export const f = (): Result<number, Auth> => «fail(»Auth.Denied«)»;\n",
  },
  "Wrap in throwing": {
    "a handler":
      core("orReturn«, throwing»") +
      from("load") +
      SERVER +
      'app.get("/", «throwing(»async (url) => { orReturn(await load()); console.log(url.length); }«)»);\n',
    "a name": from("save") + SERVER + adds(core("throwing")) + 'app.get("/", «throwing(»save«)»);\n',
    "a shorthand":
      from("save as handler") +
      SERVER +
      adds(core("throwing")) +
      "app.route({ «handler: throwing(»handler«)» });\n",
    "a transaction":
      from("load") +
      SERVER +
      adds(core("throwing")) +
      "export const user = await app.transaction(«throwing(»() => load()«)»);\n",
  },
  "Add Db to the links of App": {
    "no parentheses": linking("@errorCategory«(Db)»"),
    "no links": linking("@errorCategory(«Db»)", '@error("failed") '),
    "after an empty slot": linking("@errorCategory(null, App«, Db»,)"),
    "an array": linking("@errorCategory([App«, Db»])"),
    "an empty array": linking("@errorCategory([«Db»])"),
    "options with links": linking('@errorCategory({ links: [App«, Db»], name: "app" })'),
    "options with none": linking('@errorCategory({ name: "app"«, links: [Db]» })'),
    "no options": linking("@errorCategory({« links: [Db] »})"),
    "a tag": linking("/** @errorCategory«({@link Db})» */\n"),
    "a tag with a link": linking("/** @errorCategory({@link App}«, {@link Db}») */\n"),
    "a tag with options": linking(
      "/**\n * @errorCategory({\n *   links: [{@link App the app}«, {@link Db}»] })\n */\n",
    ),
    "an import for its type": `${core("chainErr")}import «type |»{ «type »User, Db } from "./lib/db.js";
@errorCategory(«Db») export enum App { Failed }
export const f = (user: import("errchain").Result<User, Db>) => chainErr(user, App.Failed);\n`,
    "a bare cause": `${core("chain")}${from("Db")}@errorCategory(«Db») export enum App { A, B }\nexport const f = () => chain(Db.Locked, App.B);\n`,
    "under orReturn": `${core("chainErr, orReturn")}${from("«Db, »find")}@errorCategory(«Db») export enum App { A, B }\n${body("return orReturn(chainErr(find(), App.B));")}`,
    "the explicit form": `${core("chainErr")}${from("«Db, »find")}@errorCategory(«Db») export enum App { A, B }\nexport const f = (code: App) => chainErr(find(), code, App);\n`,
  },
  "Add Db to the links of Users": {
    "a call with fields": `${core("chainErr")}${from("«Db, »find")}@errorCategory(«Db») export enum Users { @error("no user {id}") Missing, Banned }\nexport const user = chainErr(find(), Users.Missing, { id: 1 });\n`,
  },
  "Add Auth to the links of App": {
    "where one of two is linked": `${core("chainErr")}${from("«Auth, »both, Db")}@errorCategory(Db«, Auth») export enum App { A }\nexport const user = chainErr(both(), App.A);\n`,
  },
  "Add Net.Dns to the links of App": {
    "an enum in a namespace": `${core("chainErr")}${from("«Net, »resolve")}@errorCategory(«Net.Dns») export enum App { A }\nexport const user = chainErr(resolve(), App.A);\n`,
  },
  [HANDLERS]: {
    "in an object": matching(
      "Db, find",
      "find()",
      `match(error).on(Db, { Locked: () => 1«, Timeout: ${THROW}, "no such-row": ${THROW}» }).exhaustive();`,
    ),
    "in an object of many lines": matching(
      "Db, find",
      "find()",
      `match(error).on(Db, {\n  Timeout: () => 1,\n  Locked: () => 2, // busy«\n  "no such-row": ${THROW},»\n}).exhaustive();`,
    ),
    "of a whole category": matching(
      "«Auth, »both, Db",
      "both()",
      `match(error)\n  .on(Db, () => 1)\n  «.on(Auth, {\n    Denied: ${THROW},\n  })\n  ».exhaustive();`,
    ),
    "in an empty object": matching(
      "Net, resolve",
      "resolve()",
      `match(error).on(Net.Dns, {«\n  Unknown: ${THROW},\n  Refused: ${THROW},\n»}).exhaustive();`,
    ),
    "of a report": matching("report", "report()", `match(error).«exhaustive()|otherwise(${THROW})»;`),
    "of an enum that is not exported": matching(
      "secret",
      "secret()",
      `match(error).«exhaustive()|otherwise(${THROW})»;`,
    ),
  },
};

/** Files with one error, and all the fixes that errchain offers for it. */
export const OFFERS = {
  "outside a function": [from("save") + "save();\n", ["Add void, to drop it on purpose"]],
  "in a callback whose failure would be lost": [
    from("save") + "[1].forEach(() => { save(); });\n",
    ["Add void, to drop it on purpose"],
  ],
  "in a constructor": [
    from("save") + "export class C { constructor() { save(); } }\n",
    ["Add void, to drop it on purpose"],
  ],
  "where a caller must follow": [
    from("save") + "function f() { save(); }\nf();\n",
    [OR_RETURN, "Add void, to drop it on purpose"],
  ],
  "for a method that a library calls": [
    from("save") + SERVER + "app.route({ handler() { return save(); } });\n",
    [],
  ],
  "for a promise that is tested": [
    core("isErr") + from("load") + "export const f = async () => isErr(load());\n",
    ["Add await"],
  ],
  "for a seventh link": [
    linking("@errorCategory(null, null, null, null, null, null)").replace("«Db, »", ""),
    [],
  ],
  "for a link to an enum that is not exported": [
    `${core("chainErr")}${from("secret")}@errorCategory() enum App { A }\nexport const user = chainErr(secret(), App.A);\n`,
    [],
  ],
  "for a member of a plain enum": ["enum Plain { A }\nexport const text: string = Plain.A;\n", []],
  "for an error that is none of errchain's": [body("return Math.abs('1');"), []],
};
