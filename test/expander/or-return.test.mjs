import { createRequire } from "node:module";
import { TraceMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { expect } from "chai";
import { transformSync } from "esbuild";
import ts from "typescript";
import { ROOT, positionOf } from "../support/project.mjs";
import { describeExpansions } from "../support/snapshots.mjs";
import { classAround, randomBody, randomFrom } from "./or-return-programs.mjs";

const require = createRequire(import.meta.url);
const { expand } = require(`${ROOT}/dist/cjs/transformer/expander/index.js`);
const { sourceMapOf } = require(`${ROOT}/dist/cjs/transformer/expander/text/source-map.js`);

const inFunction = (body) => `import { chainErr, orReturn, type Result } from "errchain";
import { Gyro } from "./errors.js";
function run(id: number, user?: User): Result<number, Gyro> {
  ${body}
}`;

/** What runs, without the copy that a checker would get. */
const running = (body) => [inFunction(body), { isTranspileOnly: true }];

describeExpansions("or-return", {
  "a statement": inFunction("orReturn(save());"),
  "an initialiser": inFunction("const before = 1, { key } = orReturn(find());"),
  "around chainErr": inFunction("const raw = orReturn(chainErr(read(), Gyro.Readout));"),
  "operands that need no copy": inFunction("const size = id + orReturn(find()).length;"),
  "a condition that needs no copy": inFunction("while (orReturn(isBusy())) wait();"),
  "the checked copy of a return": inFunction("return orReturn(read());"),
  "the checked copy of a statement": inFunction("cache.user ??= orReturn(find());"),
  "the checked copy of an initialiser": inFunction('const found: User = orReturn(get("user"));'),
  "the checked copy of a condition": inFunction("if (user && orReturn(isAdmin(user))) greet(user);"),
  "an assignment to an element": running("list()[next()] += orReturn(read());"),
  arguments: running("send(id, now(), ...extras, orReturn(read()), later());"),
  "a method": running("store.users.add(orReturn(find()));"),
  "an optional chain": running("user?.inbox.push(orReturn(read()));"),
  "a template and an object": running("return { ...user, label: `${id}: ${orReturn(read())}` };"),
  branches: running("return user ? user.age : cached() ?? orReturn(read());"),
  "an arrow's body": running("return ids.map((each) => orReturn(read(each)) + 1);"),
  "else if": running("if (id) one(); else if (orReturn(read())) two();"),
  "a loop's update": running(
    "for (let at = id; at; at = orReturn(parent(at))) { if (skips(at)) continue; visit(at); }",
  ),
  "a loop with closures": running("for (let at = id; at; at = orReturn(parent(at))) later(() => at);"),
  "a default in a pattern": running("const { host, port = orReturn(read()) } = options;"),
  "a case": running("switch (id) { case 0: return 0; case orReturn(read()): return 1; }"),
});

describe("the checked copy of an expression", () => {
  const source = inFunction("list.push(\norReturn(\nread()));");
  const expansion = expand(ts, source, "main.ts");

  it("is where an editor's questions go", () =>
    expect(expansion.map.toExpanded(source.indexOf("read()"))).to.equal(
      expansion.text.lastIndexOf("read()"),
    ));

  it("is not in the source map, where coverage would count it", () => {
    const map = new TraceMap(sourceMapOf(expansion, "main.ts"));
    const originOf = (text) => {
      const { line, column } = positionOf(expansion.text, text);
      return originalPositionFor(map, { line, column: column - 1 }).line;
    };
    const copies = ["read(); if", "read()); if", "read(), 0"];
    expect(copies.map(originOf)).to.deep.equal([6, null, null]);
  });

  it("is removed by a minifier, outside a condition", () => {
    const statements = "list.push(orReturn(a())); const n: N = orReturn(b()); return orReturn(c());";
    const { code } = transformSync(expand(ts, inFunction(statements), "main.ts").text, {
      loader: "ts",
      minifySyntax: true,
    });
    expect(code.match(/\b[a-c]\(\)/g)).to.deep.equal(["a()", "b()", "c()"]);
  });
});

describe("nested functions do not double the text at each level", () => {
  const NESTS = [
    "list.push(orReturn(attempt(() => X)))",
    "list.push(orReturn(outer(orReturn(inner(() => X)))))",
    "list.some(() => X) && orReturn(read())",
    "list.some({ test() { return X; } }) ? orReturn(read()) : 0",
    "list.push(last = () => X, orReturn(read()))",
    "(function () { return X; }).call(orReturn(read()))",
    "(function () { return X; })?.[orReturn(read())]",
    "((() => X).count += orReturn(read()))",
  ];
  for (const nest of NESTS) {
    it(nest, () => {
      const copiesAt = (depth, isTranspileOnly) => {
        let body = "innermost";
        for (let level = 0; level < depth; level++) body = nest.replace("X", body);
        const { text } = expand(ts, inFunction(body), "main.ts", { isTranspileOnly });
        return text.split("innermost").length - 1;
      };
      expect(copiesAt(12, true)).to.equal(1);
      expect(copiesAt(12) - copiesAt(11)).to.be.at.most(copiesAt(6) - copiesAt(5));
    });
  }
});

describe("orReturn is refused", () => {
  const PLACES = {
    77050: [
      "(a = X) => a;",
      "({ [X]: a }) => a;",
      "const [a = X] = list;",
      "const { a = X, ...rest } = o;",
      "const { a: { b = X } } = o;",
      "const { [X]: a } = o;",
      "({ a = X } = o);",
      "[o[X]] = list;",
      "for (const { a = X } of list);",
      "for (o[X] in o);",
      "try {} catch ({ a = X }) {}",
      "class A { [X]() {} }",
      "class A { @mark(X) m() {} }",
      "@mark class A extends X {}",
      "enum E { A = X }",
    ],
    77051: [
      "class A { constructor() { X; } }",
      "class A { set a(value) { X; } }",
      "class A { a = X; }",
      "class A { static { X; } }",
    ],
  };
  for (const [code, places] of Object.entries(PLACES)) {
    for (const place of places) {
      it(`in ${place}`, () => {
        const source = inFunction(place.replace("X", "orReturn(read())"));
        const found = expand(ts, source, "main.ts").diagnostics.map(({ code, start }) => [code, start]);
        expect(found).to.deep.equal([[Number(code), source.indexOf("orReturn(read")]]);
      });
    }
  }
});

describe("orReturn in broken text", () => {
  it("neither throws nor hangs", () => {
    const random = randomFrom(7);
    const pick = (items) => items[Math.floor(random() * items.length)];
    for (let round = 0; round < Number(process.env.PROGRAMS ?? 300); round++) {
      const tokens = randomBody(random).split(/(\W)/);
      for (let cuts = 0; cuts < 3; cuts++)
        tokens[Math.floor(random() * tokens.length)] = pick([
          "",
          "",
          "(",
          "}",
          ",",
          ";",
          "=>",
          " class ",
          "@",
          ":",
        ]);
      const source = `import { orReturn } from "errchain";\n${classAround(tokens.join(""))}`;
      expect(() => expand(ts, source, "main.tsx"), source).not.to.throw();
    }
  });
});
