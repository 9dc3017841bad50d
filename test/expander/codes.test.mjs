// Bundlers check no types, so a wrong guess at a code's enum would go unseen there.
import { expect } from "chai";
import ts from "typescript";
import { expand } from "../../dist/cjs/transformer/expander/index.js";

const CANNOT_TELL = 77041;
const FOREIGN_CODE = 77046;

const expanded = (code) =>
  expand(
    ts,
    `import { fail } from "errchain";
    import { Spi, TABLE, Base, pick, type Options } from "./other.js";
    /** @errorCategory */ enum Db { A, B }
    /** @errorCategory(Db, Spi) */ enum Http { A, B }
    ${code}`,
    "a.ts",
  );

describe("a code that may be of another enum is refused", () => {
  const range = (length) => Array.from({ length }, (_, index) => index);
  const sources = {
    "a fallback of another enum": "(code?: Http) => fail(code ?? Db.A);",
    "a fallback for an unknown value": "fail(pick() ?? Db.A);",
    "a variable that starts empty": "let code = null; code = Http.A; fail(code ?? Db.A);",
    "an array that starts empty": "const all = []; all.push(Http.A); fail(all[0] ?? Db.A);",
    "a table of two enums": "const table = { a: Db.A, b: Http.A }; fail(table[key]);",
    "a table with a computed key": "const table = { a: Db.A, [key]: Http.A }; fail(table.a);",
    "a table that spreads an import": "const table = { a: Db.A, ...TABLE }; fail(table.a);",
    "an imported table": "fail(TABLE[key]);",
    "a field of an imported type": "(options: Options) => fail(options.code);",
    "a field of an imported class": "class A extends Base { f() { fail(this.code); } }",
    "a static field read from an instance": "class A { static code = Db.A; f() { fail(this.code); } }",
    "this in an inner function": "class A { code = Db.A; f() { return function () { fail(this.code); }; } }",
    "two enums of a loaded module": 'const a = require("./a"); fail(x ? a.Db.A : a.Http.A);',
    "what a callback's parameter gives": "TABLE.on((load) => { const a = load(); fail(a.Db.A); });",
    "a generic field": "interface Box<T = Db> { code: T } (box: Box<Http>) => fail(box.code);",
    "a generic function": "const same = <T>(code: T): T => code; fail(same(Db.A));",
    "overloads of two enums": "declare function f(): Db; declare function f(a: 1): Http; fail(f(1));",
    "a default in a callback": "TABLE.on((code = Db.A) => fail(code));",
    "a default in a pattern": "const { code = Db.A } = pick(); fail(code);",
    "a key of a loop": "const all = [Db.A]; for (const code in all) fail(code);",
    "a type of the user's named as a built-in":
      "type Record<K, V> = K[]; (all: Record<number, Db>) => fail(all[0]);",
    "an enum whose name is taken": "const code = Db.A; { enum Db { A } fail(code); }",
    "any key of a merged namespace": "namespace Http { export const Default = Db.A; } fail(Http[key]);",
    "constants in a cycle": "const a = b, b = a; fail(a);",
    "types in a cycle": "type A = A; interface B extends B {} (a: A, b: B) => fail(a ?? b.code);",
    "a table that spreads itself": "const table = { ...table }; fail(table.a);",
    "a function that calls itself": "function f() { return f(); } fail(f());",
    "a chain longer than the stack": `const c0 = Db.A; ${range(20_000)
      .map((n) => `const c${n + 1} = c${n};`)
      .join("")} fail(c20000);`,
  };
  for (const [name, source] of Object.entries(sources)) {
    it(name, () => {
      expect(expanded(source).diagnostics.map(({ code }) => code)).to.deep.equal([CANNOT_TELL]);
    });
  }

  it("and one that doubles at each step is not", () => {
    const steps = range(50).map((n) => `const c${n + 1} = x ? c${n} : c${n};`);
    expect(expanded(`const c0 = Db.A; ${steps.join("")} fail(c50);`).diagnostics).to.deep.equal([]);
  });
});

describe("an enum of a module that a call loads is passed as a value", () => {
  const sources = {
    "actual.Users": [
      'vi.mock("./a", async (importOriginal) => { const actual = await importOriginal<typeof import("./a")>(); CALL });',
      'vi.mock("./a", async () => { const actual = await vi.importActual("./a"); CALL });',
      'jest.mock("./a", () => { const actual = jest.requireActual("./a") as typeof import("./a"); CALL });',
      'const actual = require("./a"); CALL',
      'let actual: typeof import("./a"); CALL',
    ],
    Users: [
      'vi.mock("./a", async (original) => { const { Users } = await original(); CALL });',
      'const { Db: Users } = await import("./a"); CALL',
      'const actual = jest.requireMock("./a"); const Users = actual.Users; CALL',
    ],
  };
  for (const [owner, list] of Object.entries(sources)) {
    for (const source of list) {
      it(source, () => {
        const calls = `fail(${owner}.Gone); fail(late ? ${owner}.Gone : ${owner}.Late, { id });`;
        const { text, diagnostics } = expanded(source.replace("CALL", calls));
        expect(diagnostics).to.deep.equal([]);
        expect(text)
          .to.include(`fail(${owner}.Gone, __errchain_enumOnly(${owner}, 0))`)
          .and.include(`{ id }, __errchain_enumOnly(${owner}, 0)`);
      });
    }
  }
});

describe("a namespace merged into a category", () => {
  const strictCodes = (body) => {
    const { diagnostics, strictDiagnostics } = expanded(`namespace Http { ${body} }`);
    expect(diagnostics).to.deep.equal([]);
    return strictDiagnostics.map(({ code }) => code);
  };

  it("may not export a code of another under strict", () => {
    const body = "export const Default = Db.A, Linked = Spi.Bus; export let last: Db;";
    expect(strictCodes(body)).to.deep.equal([FOREIGN_CODE, FOREIGN_CODE, FOREIGN_CODE]);
  });

  it("may export anything else", () => {
    const body = `export const Usual = Http.A, Port = TABLE.port, Count = 2, Retry = [Db.A];
      export const pick = (): Db => Db.A; export type Cause = Db; const hidden = Db.A;`;
    expect(strictCodes(body)).to.deep.equal([]);
  });
});
