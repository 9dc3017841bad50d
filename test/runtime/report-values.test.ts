import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { fail } from "errchain";
import { Report, annotate, attach, attempt, context, render, report } from "errchain/report";
import fc from "fast-check";
import { Spi } from "./categories.js";

const stored = (value: unknown) => report("x", { fields: { value } }).toJSON().frames[0].fields!.value;
const outputsOf = (error: unknown) => [render(error, "line"), render(error, "tree"), JSON.stringify(error)];
const sizeOf = (error: unknown) => Math.max(...outputsOf(error).map(({ length }) => length));
const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

describe("a field's value", () => {
  class Secret {
    #text = "hidden";
    toString() {
      return `Secret(${this.#text.length})`;
    }
  }
  const point = { x: 1 };
  const values: [string, unknown, unknown][] = [
    ["a Map", new Map([[1n, { a: 1 }]]), { Map: [["1", { a: 1 }]] }],
    ["a Set of another realm", runInNewContext("new Set([1, 2])"), { Set: [1, 2] }],
    ["a query", new URLSearchParams("a=1"), { URLSearchParams: [["a", "1"]] }],
    ["a RegExp and a URL", [/a+/g, new URL("file:///a?b")], ["/a+/g", "file:///a?b"]],
    ["dates", [new Date(0), new Date(NaN)], ["1970-01-01T00:00:00.000Z", "Invalid Date"]],
    [
      "what JSON lacks",
      { id: 1n, n: NaN, s: Symbol("s"), f() {} },
      { id: "1", n: "NaN", s: "Symbol(s)", f: "[Function f]" },
    ],
    [
      "bytes",
      [Buffer.from("hi"), new ArrayBuffer(1), new Int16Array([-1])],
      ["Buffer(2) 68 69", "ArrayBuffer(1) 00", [-1]],
    ],
    [
      "opaque objects",
      [Promise.resolve(), new WeakSet(), new Secret(), {}],
      ["[Promise]", "[WeakSet]", "Secret(6)", {}],
    ],
    ["a nested Error", { last: new TypeError("bad") }, { last: "TypeError: bad" }],
    [
      "an Error with more to say, and no more than that",
      Object.assign(new Error("dup", { cause: { status: 409, token: "t" } }), {
        code: 11000,
        toJSON: () => "token",
      }),
      { error: "Error: dup", code: 11000, causes: ['{"status":409,"token":…}'] },
    ],
    [
      "a report",
      annotate(context(fail(Spi.Bus), "inner", { fields: { a: 1 }, help: "h" })),
      { error: "inner", fields: { a: 1 }, help: ["h"], causes: ["Spi(0): Bus"] },
    ],
    ["a packed error", fail(Spi.Bus), fail(Spi.Bus).toJSON()],
    ["a small value twice", [point, point], [point, point]],
    [
      "a getter that throws",
      {
        get a() {
          throw 1;
        },
        b: 2,
      },
      { a: "<unreadable>", b: 2 },
    ],
  ];
  for (const [name, value, shown] of values) {
    it(`shows ${name}`, () => {
      expect(stored(value)).to.deep.equal(shown);
      const made = report("x", { fields: { value } });
      expect(render(made, "line")).to.equal(`x value=${JSON.stringify(JSON.stringify(shown))}`);
      expect(made.fields.value).to.equal(value);
    });
  }

  it("is cut where it is too long or too deep, and each cut is marked", () => {
    const deep = times(100_000, () => 0).reduce<object>((inner) => ({ inner }), {});
    const endless = {
      get: () => 0,
      entries: () => 0,
      *[Symbol.iterator]() {
        for (;;) yield 1;
      },
    };
    const large: [unknown, string][] = [
      [Buffer.alloc(10_000_000), "<cut: 9999968 more bytes>"],
      ["x".repeat(70_000_000), "<cut: 69990000 more characters>"],
      [new Array(2 ** 32 - 1), "<cut: 4294966461 more>"],
      [Object.fromEntries(times(50_000, (index) => [index, index])), "<cut>"],
      [new Map(times(50_000, (index) => [index, index])), "<cut: "],
      [deep, "<cut: more than 16 levels>"],
      [endless, "<cut: more>"],
    ];
    for (const [value, mark] of large) {
      for (const text of outputsOf(report("top", { fields: { value, after: "kept" }, cause: "root cause" })))
        expect(text)
          .to.include(mark)
          .and.include("top")
          .and.include("kept")
          .and.include("root cause")
          .and.have.length.below(21_000);
    }
  });

  it("never pushes out a message, however many there are", () => {
    const fields = Object.fromEntries(times(10_000, (index) => [index, "x".repeat(10_000)]));
    const made = context(report("y".repeat(70_000_000), { fields, cause: "root cause" }), "top", { fields });
    for (const text of outputsOf(made))
      expect([
        text.includes("top"),
        text.includes("root cause"),
        text.includes("<cut>"),
        text.length < 4_200_000,
      ]).to.deep.equal([true, true, true, true]);
  });

  it("stays whole in a stored report", () => {
    const json = {
      version: 1,
      message: "m",
      frames: [{ kind: "report", message: "m", fields: { text: "x".repeat(50_000) } }],
    };
    const opened = Report.fromJSON(json);
    expect([opened.fields, opened.toJSON()]).to.deep.equal([json.frames[0].fields, json]);
  });
});

describe("a foreign cause", () => {
  it("keeps a numeric code, which the format holds as text", () => {
    const made = report("x", { cause: Object.assign(new Error("dup"), { code: 11000 }) });
    expect(made.toJSON().frames[1]).to.include({ code: "11000", isCodeNumber: true });
    expect(Report.fromJSON(JSON.stringify(made)).cause).to.include({ code: 11000 });
  });

  it("shows only what went wrong when it has no message", () => {
    const headers = { authorization: "Bearer s3cret" };
    const thrown: [unknown, string][] = [
      [{ status: 401, headers }, '{"status":401,"headers":…}'],
      [
        { error: "invalid_grant", token: "s3cret", toJSON: () => headers },
        '{"error":"invalid_grant","token":…,"toJSON":…}',
      ],
      [{ error: headers }, '{"error":…}'],
      [Object.entries(headers), "Array(1)"],
      [Buffer.from("s3cret"), "Uint8Array(6)"],
      [
        new Response("", { status: 503, headers }),
        'Response {"type":"default","status":503,"statusText":""}',
      ],
    ];
    for (const [value, message] of thrown) {
      const made = attempt(() => {
        throw value;
      });
      expect([made.message, made.cause]).to.deep.equal([message, value]);
      expect(
        [...outputsOf(made), made.stack, ...outputsOf(report("x", { fields: { made } }))].join(),
      ).not.to.include("s3cret");
    }
  });
});

describe("rendering ends", () => {
  it("where a field or a cause leads back to the report", () => {
    const job = { id: 7, errors: [] as unknown[] };
    for (const n of [1, 2]) job.errors.push(report(`attempt ${n} failed`, { fields: { job } }));
    expect((job.errors[0] as Report).toJSON().frames[0].fields).to.deep.equal({
      job: {
        id: 7,
        errors: [1, 2].map((n) => ({ error: `attempt ${n} failed`, fields: { job: "<repeated>" } })),
      },
    });
    expect(JSON.stringify(job)).to.have.length.below(1000);
    const res: Record<string, unknown> = { status: 500 };
    res.error = report("x", { cause: res });
    expect(render(res.error, "line")).to.equal('x: {"status":500,"error":…}');
    expect(JSON.stringify(res)).to.have.length.below(1000);
  });

  const growing: Record<string, (earlier: Report[]) => Report> = {
    "the earlier attempts": (earlier) => report("failed", { fields: { earlier: [...earlier] } }),
    "the last attempt twice": (earlier) =>
      report("failed", { fields: { a: earlier.at(-1), b: earlier.at(-1) }, cause: earlier.at(-1) }),
    "an object whose toJSON stores them": (earlier) => {
      const copy = [...earlier];
      return report("failed", {
        fields: { job: { toJSON: () => copy.map((each) => JSON.stringify(each)) } },
      });
    },
    "a cause whose text renders all attempts": (earlier) =>
      report("failed", { cause: { toString: () => earlier.slice(0, 9).map(String).join() } }),
  };
  for (const [name, next] of Object.entries(growing)) {
    it(`with no doubling where a report holds ${name}`, () => {
      const attempts: Report[] = [];
      while (attempts.length < 60) attempts.push(next(attempts));
      expect(sizeOf(attempts.at(-1))).to.be.below(60 * 1000);
    });
  }

  it("on any graph of objects and reports, with output in step with its size", () => {
    type Node = { value: unknown; link(to: unknown): void };
    const holding = (make: (held: unknown[]) => unknown) => (): Node => {
      const held: unknown[] = [];
      return { value: make(held), link: (to) => held.push(to) };
    };
    const kinds: ((earlier: unknown[]) => Node)[] = [
      holding((held) => held),
      holding((held) => ({ held, again: held })),
      holding((held) => new Map([[held, new Set([held])]])),
      holding((held) => ({ toJSON: () => [...held] })),
      holding((held) => Object.assign(new Error("native"), { errors: held })),
      holding((held) => report("with fields", { fields: { held, again: held } })),
      holding((held) => report("with a plain cause", { cause: { errors: held } })),
      holding((held) => attach(fail(Spi.Bus), { fields: { held }, cause: { errors: held } })),
      (earlier) =>
        holding((held) => report("with causes", { causes: earlier.slice(-3), fields: { held } }))(),
      (earlier) => holding((held) => report(earlier.at(-1), { fields: { held } }))(),
    ];
    const graphs = fc.tuple(
      fc.array(fc.nat(kinds.length - 1), { minLength: 1, maxLength: 60, size: "max" }),
      fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 200, size: "max" }),
    );
    fc.assert(
      fc.property(graphs, ([picked, links]) => {
        const nodes: Node[] = [];
        for (const kind of picked) nodes.push(kinds[kind](nodes.map(({ value }) => value)));
        for (const [from, to] of links) nodes[from % nodes.length].link(nodes[to % nodes.length].value);
        const top = report("top", {
          fields: { first: nodes[0].value },
          causes: [nodes.at(-1)!.value, "last cause"],
        });
        const [line, tree, json] = outputsOf(top);
        for (const text of [line, tree]) expect(text).to.match(/^top/).and.include("last cause");
        expect(Math.max(line.length, tree.length)).to.be.below(500 * (nodes.length + links.length + 1));
        expect(json.length).to.be.below(1500 * (nodes.length + links.length + 1));
        const opened = Report.fromJSON(json);
        expect(opened.frames().map((frame) => render(frame, "message"))).to.include.members(
          top.frames().map((frame) => render(frame, "message")),
        );
        expect(opened.toJSON().frames[0]).to.deep.equal(JSON.parse(json).frames[0]);
        expect(structuredClone(top.toJSON())).to.deep.equal(JSON.parse(json));
      }),
      { seed: 12, numRuns: 200 },
    );
  });
});
