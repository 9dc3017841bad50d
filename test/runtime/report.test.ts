import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { categoryOf, causedBy, chain, fail, isErr, unwrap, type Result } from "errchain";
import { CliError, Report, annotate, attempt, context, render, report, required } from "errchain/report";
import pino from "pino";
import { Gyro, Spi, Uart, thrownBy } from "./categories.js";

const STYLES = ["message", "line", "chain", "tree"] as const;
const packed = chain(Spi.Timeout, Gyro.Init);
const withoutPlaces = (text: string) => text.replace(/report\.test\.ts:\d+:\d+/g, "HERE");

function sample(): Report {
  const disk = Object.assign(new TypeError("disk gone"), { code: "EIO" });
  const read = annotate(
    report("cannot read", { cause: disk, fields: { path: "a b", tries: 2 }, help: "inner help" }),
  );
  return report("cannot start", {
    causes: [read, context(packed, fail(CliError.Config)), "plain"],
    fields: { path: "outer" },
    help: ["outer help"],
  });
}

describe("making reports", () => {
  it("passes a success through and calls nothing", () => {
    const never = (): never => expect.fail("called on success");
    const value = 0 as Result<number, Spi>;
    expect([
      context(value, never, never),
      annotate(value),
      required("", never, never),
      required(false, never),
      attempt(() => 1),
    ]).to.deep.equal([0, 0, "", false, 1]);
  });

  it("wraps a failure and leaves it as it was", () => {
    const inner = report("inner", { fields: { a: 1 } });
    const before = JSON.stringify(inner);
    const outer = context(
      inner,
      () => "outer",
      () => ({ fields: { b: 2 } }),
    );
    expect([outer.message, outer.cause, outer.fields, JSON.stringify(inner)]).to.deep.equal([
      "outer",
      inner,
      { b: 2, a: 1 },
      before,
    ]);
    expect([
      String(required(null, "missing")),
      annotate(packed).message,
      annotate(packed).cause,
    ]).to.deep.equal(["missing", "Gyro(0): Init", packed]);
  });

  it("keeps what was thrown or rejected", async () => {
    const thrown = new Error("boom");
    const reports = [
      attempt(() => {
        throw thrown;
      }),
      await attempt(Promise.reject(thrown)),
      await attempt(async () => {
        throw thrown;
      }),
    ];
    for (const made of reports) expect([made.cause, render(made, "line")]).to.deep.equal([thrown, "boom"]);
    expect([
      await attempt(Promise.resolve(1)),
      await attempt(async () => 2),
      attempt(() => {
        throw undefined;
      }).causes,
    ]).to.deep.equal([1, 2, [undefined]]);
  });

  it("records each call's own line and column", () => {
    const made = [
      report("a"),
      context(report("b"), "c"),
      required(undefined, "d", {}),
      annotate(packed),
      attempt(() => {
        throw 1;
      }),
    ];
    const lines = readFileSync(new URL("../report.test.ts", import.meta.url), "utf8").split("\n");
    const calls = made.map(({ location }) => {
      const [file, line, column] = location!.split(":");
      return `${file} ${/^\w+/.exec(lines[Number(line) - 1].slice(Number(column) - 1))}`;
    });
    expect(calls).to.deep.equal(
      ["report", "context", "required", "annotate", "attempt"].map((name) => `report.test.ts ${name}`),
    );
    expect([packed].map(annotate)[0]).to.have.property("location", undefined);
  });

  it("takes a stack trace only when asked", () => {
    function deepInside(backtrace: boolean) {
      return report("slow", { backtrace });
    }
    expect(deepInside(false).stack).not.to.include("deepInside");
    expect(render(deepInside(true)).split("\n")[2]).to.include("at deepInside");
  });

  it("refuses a bare code or a bad exit code, and keeps the failure", () => {
    expect(thrownBy(() => context(packed, CliError.Config as never)))
      .to.include({ name: "TypeError", cause: packed })
      .and.have.property("message")
      .that.includes("fail(Enum.Member)");
    expect(thrownBy(() => context(packed, "x", { exitCode: 256 }))).to.include({
      name: "RangeError",
      cause: packed,
    });
  });
});

describe("a report's tree", () => {
  it("is searched breadth first", () => {
    const top = sample();
    expect(top.frames().map((frame) => render(frame, "message"))).to.deep.equal([
      "cannot start",
      "cannot read",
      "CliError(14): invalid configuration",
      "plain",
      "cannot read",
      "Gyro(0): Init",
      "disk gone",
      "Spi(3): No reply",
    ]);
    expect([
      top.rootCause,
      top.find(Gyro),
      top.find(Uart),
      top.find(TypeError)?.message,
      top.find(RangeError),
    ]).to.deep.equal([packed.cause, packed, undefined, "disk gone", undefined]);
    expect([
      causedBy(top, Spi.Timeout),
      causedBy(top, CliError.Config),
      causedBy(top, Spi.Bus),
    ]).to.deep.equal([true, true, false]);
    expect([top.fields, top.help]).to.deep.equal([{ path: "outer", tries: 2 }, ["inner help", "outer help"]]);
  });

  it("leads through native causes, AggregateError and thrown packed errors", () => {
    const made = attempt(() => {
      throw new Error("outer", { cause: new AggregateError([1, thrownBy(() => unwrap(packed))]) });
    });
    expect(render(made, "line")).to.equal("outer: AggregateError: [1; Gyro(0): Init: Spi(3): No reply]");
    expect([causedBy(made, Spi.Timeout), made.find(Gyro)]).to.deep.equal([true, packed]);
  });

  it("gives the outermost explicit exit code, else that of a CliError, else 1", () => {
    const explicit = report("inner", { exitCode: 3 });
    const codes = [
      report("x"),
      sample(),
      context(explicit, fail(CliError.Usage)),
      context(explicit, "outer", { exitCode: 4 }),
    ].map(({ exitCode }) => exitCode);
    expect(codes).to.deep.equal([1, 78, 3, 4]);
    expect(
      categoryOf(CliError).variants.map(({ code }) => report(fail(code, CliError)).exitCode),
    ).to.deep.equal(Array.from({ length: 15 }, (_, index) => 64 + index));
  });
});

describe("rendering", () => {
  it("has four styles", () => {
    expect(STYLES.map((style) => withoutPlaces(render(sample(), style)))).to.deep.equal([
      "cannot start",
      'cannot start path="outer": [cannot read path="a b" tries="2": disk gone; CliError(14): invalid configuration: Gyro(0): Init: Spi(3): No reply; plain]',
      `cannot start path="outer"
  at HERE

Caused by:
  0: cannot read path="a b" tries="2"
       at HERE
       at HERE
  1: TypeError: disk gone
  0: CliError(14): invalid configuration
       at HERE
  1: Gyro(0): Init
  2: Spi(3): No reply
  0: plain

help: inner help
help: outer help`,
      `cannot start path="outer"
│  at HERE
├─ cannot read path="a b" tries="2"
│  │  at HERE
│  │  at HERE
│  └─ TypeError: disk gone
├─ CliError(14): invalid configuration
│  │  at HERE
│  └─ Gyro(0): Init
│     └─ Spi(3): No reply
└─ plain

help: inner help
help: outer help`,
    ]);
    expect(() => render(packed, "fancy" as never)).to.throw(RangeError, '"tree"');
  });

  it("lists an equal packed error each time it occurs", () => {
    expect(render(report("both", { causes: [packed, packed] }), "line")).to.equal(
      "both: [Gyro(0): Init: Spi(3): No reply; Gyro(0): Init: Spi(3): No reply]",
    );
  });

  it("takes anything as a cause", () => {
    const cycle = new Error("a");
    cycle.cause = new Error("b", { cause: cycle });
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const hostile = {
      get message(): string {
        throw new Error("no");
      },
      get cause(): string {
        throw new Error("no");
      },
    };
    const causes: [unknown, string][] = [
      ["text", "text"],
      [undefined, "undefined"],
      [null, "null"],
      [1n, "1"],
      [Symbol("s"), "Symbol(s)"],
      [{ status: 404 }, '{"status":404}'],
      [Object.create(null), "{}"],
      [hostile, '{"message":…,"cause":…}: <unreadable>'],
      [proxy, "<unreadable>: <unreadable>"],
      [runInNewContext('new Error("far", { cause: "away" })'), "far: away"],
      [cycle, "a: b: a (repeated)"],
    ];
    for (const [cause, text] of causes) {
      const made = report("top", { cause, fields: {} });
      expect(render(made, "line")).to.equal(`top: ${text}`);
      for (const style of STYLES)
        expect(render(Report.fromJSON(JSON.stringify(made)), style)).to.equal(render(made, style));
      expect([made.find(RangeError), made.exitCode]).to.deep.equal([undefined, 1]);
    }
  });

  it("cuts an endless chain and says so", () => {
    const endless = (): object => ({
      message: "x",
      stack: "",
      get cause() {
        return endless();
      },
    });
    expect(render(endless(), "line").slice(-40)).to.include("<cut: more than 1000000 frames>");
  });

  it("lets no text forge a line or reach the terminal", () => {
    const evil = 'x"\n\r\x1b[31m\x9b\u2028\u202e';
    const made = report(evil, {
      cause: Object.assign(new Error(evil), { name: evil }),
      fields: { [evil]: evil, nested: { evil } },
      help: evil,
    });
    expect(render(made, "line"))
      .to.match(/^[ -~]+$/)
      .and.include(String.raw`="x\"\n\r\u001b[31m\u009b\u2028\u202e"`);
    for (const text of [...STYLES.map((style) => render(made, style)), made.stack])
      expect(text).to.match(/^[ -~\n│└─]+$/);
  });

  for (const [shape, make] of Object.entries({
    levels: () =>
      Array.from({ length: 100_000 }).reduce<Report>(
        (inner, _, index) => context(inner, `n${index}`),
        report("root"),
      ),
    notes: () => Array.from({ length: 100_000 }).reduce<Report>((inner) => annotate(inner), report("n99999")),
    siblings: () =>
      report("root", { causes: Array.from({ length: 100_000 }, (_, index) => report(`n${index}`)) }),
  })) {
    it(`renders and stores 100,000 ${shape}`, () => {
      const big = make();
      for (const style of ["line", "chain", "tree"] as const) {
        const text = render(big, style);
        expect([text.includes("n99999"), text.includes("<cut"), text.length < 30_000_000]).to.deep.equal([
          true,
          false,
          true,
        ]);
      }
      expect(Report.fromJSON(JSON.stringify(big)).frames().length).to.equal(100_001);
    });
  }
});

describe("a report among other code", () => {
  it("is an Error and a failure", () => {
    const made = sample();
    expect([
      made instanceof Error,
      made instanceof Report,
      new Error() instanceof Report,
      isErr(made),
      made.name,
    ]).to.deep.equal([true, true, false, true, "Report"]);
    expect(inspect(thrownBy(() => unwrap(made)))).to.equal(inspect(made));
    expect(inspect(made)).to.equal(render(made, "tree"));
    expect(inspect(new Error("native", { cause: made }))).to.include("disk gone");
  });

  it("goes through pino's error serializer", () => {
    const logged = pino.stdSerializers.err(context(packed, "outer", { fields: { id: 7 }, help: "retry" }));
    expect(logged).to.deep.include({
      type: "Report",
      message: "outer: Gyro(0): Init: Spi(3): No reply",
      fields: { id: 7 },
      help: ["retry"],
      exitCode: 1,
    });
    expect(logged.stack).to.include("at report.test.ts:");
  });

  it("is known to another copy of the package", () => {
    const other = createRequire(import.meta.url)("errchain/report");
    const mixed = context(other.context(sample(), "theirs", { help: "their help" }) as Report, "ours");
    expect([
      mixed instanceof other.Report,
      mixed.cause instanceof Report,
      mixed.exitCode,
      mixed.help.at(-1),
    ]).to.deep.equal([true, true, 78, "their help"]);
  });
});

describe("stored reports", () => {
  it("come back whole", () => {
    const copy = Report.fromJSON(JSON.parse(JSON.stringify(sample())));
    expect(copy.toJSON()).to.deep.equal(JSON.parse(JSON.stringify(copy)));
    for (const style of STYLES) expect(render(copy, style)).to.equal(render(sample(), style));
    expect([copy.exitCode, copy.fields, copy.find(Gyro), causedBy(copy, Spi.Timeout)]).to.deep.equal([
      78,
      sample().fields,
      packed,
      true,
    ]);
    expect(copy.frames()[6]).to.be.instanceOf(Error).and.include({ name: "TypeError", code: "EIO" });
  });

  it("open from version 1", () => {
    const text = readFileSync(new URL("../../fixtures/report-v1.json", import.meta.url), "utf8");
    const stored = Report.fromJSON(text);
    expect(render(stored, "line")).to.equal(
      'cannot start path="app.json" tries="2": [disk gone; Gyro(0): Init: Spi(3): No reply; plain]',
    );
    expect([stored.exitCode, stored.help, stored.location, stored.find(Gyro)]).to.deep.equal([
      3,
      ["check the disk"],
      "src/main.ts:4:10",
      packed,
    ]);
    expect(stored.toJSON()).to.deep.equal({ ...JSON.parse(text), message: "cannot start" });
  });

  it("are validated", () => {
    const withFrame = (frame: object) => ({
      version: 1,
      frames: [{ kind: "report", message: "m", ...frame }],
    });
    const faults: [unknown, string][] = [
      [null, "the value must be an object"],
      ["{", "not JSON"],
      [{}, "version must be a number"],
      [{ version: 2 }, "has version 2"],
      [{ version: 1, frames: [] }, "frames must be"],
      [{ version: 1, frames: [1] }, "frames[0] must be an object"],
      [withFrame({ kind: "value" }), "frames[0].kind"],
      [withFrame({ message: 1 }), "frames[0].message"],
      [withFrame({ causes: [1] }), "frames[0].causes"],
      [withFrame({ help: "h" }), "frames[0].help"],
      [withFrame({ exitCode: -1 }), "frames[0].exitCode"],
      [withFrame({ fields: [] }), "frames[0].fields"],
    ];
    for (const [json, fault] of faults) expect(() => Report.fromJSON(json)).to.throw(fault);
  });

  it("cannot pollute a prototype", () => {
    const payload = '"__proto__": { "polluted": 1 }, "constructor": { "prototype": { "polluted": 1 } }';
    const stored = Report.fromJSON(
      `{ "version": 1, ${payload}, "frames": [{ "kind": "report", "message": "m", ${payload}, "fields": { ${payload} } }] }`,
    );
    expect(["polluted" in {}, "polluted" in stored, "polluted" in stored.fields]).to.deep.equal([
      false,
      false,
      false,
    ]);
    expect(Object.keys(stored.fields)).to.deep.equal(["__proto__", "constructor"]);
  });
});
