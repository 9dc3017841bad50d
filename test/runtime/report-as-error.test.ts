import { Writable } from "node:stream";
import { inspect } from "node:util";
import { expect } from "chai";
import { causedBy, chain, fail, isErr, unwrap, type ChainError } from "errchain";
import { Report, annotate, attach, context, render, report, type ReportOptions } from "errchain/report";
import pino from "pino";
import winston from "winston";
import { Gyro, Spi, thrownBy } from "./categories.js";

const packed = chain(Spi.Timeout, Gyro.Init);
const sample = (options?: ReportOptions) =>
  context(packed, "outer", { fields: { id: 7 }, help: "retry", ...options });
const attached = (options?: ReportOptions) =>
  chain(attach(fail(Spi.Timeout), { fields: { id: 7 }, cause: new Error("boom"), ...options }), Gyro.Init);

function written(log: (stream: Writable) => void): string {
  let text = "";
  log(new Writable({ write: (chunk, _, done) => done(void (text += chunk)) }));
  return text;
}

describe("a report, as an Error", () => {
  it("shows a message, name, cause, stack or exit code that is assigned", () => {
    for (const made of [
      report("old", { cause: "why" }),
      annotate(report("why")),
      sample().toError() as Report,
    ]) {
      const cause = new Error("because");
      Object.assign(made, { message: "new", name: "HttpError", cause, exitCode: 5 });
      expect([render(made, "message"), made.toJSON().message, made.causes, made.exitCode]).to.deep.equal([
        "new",
        "new",
        [cause],
        5,
      ]);
      expect(made.stack).to.match(/^HttpError: new\n[^]*in full: new: because/);
      const back = Report.fromJSON(JSON.stringify(context(made, "top")));
      expect([render(back, "line").replace(' id="7"', ""), back.exitCode]).to.deep.equal([
        "top: new: because",
        5,
      ]);
      expect(back.cause).to.include({ name: "HttpError" });
      made.stack = "mine";
      expect([made.stack, made.toError().stack]).to.deep.equal(["mine", "mine"]);
    }
  });

  it("is still the same report once thrown", () => {
    const made = sample({ cause: "second" });
    const thrown = thrownBy(() => unwrap(made)) as Report;
    const read = (error: Report) => [
      [
        error instanceof Report,
        error.name,
        error.stack,
        error.location,
        error.fields,
        error.help,
        error.causes,
      ],
      [error.rootCause, error.find(Gyro), causedBy(error, Spi.Timeout), error.toJSON(), inspect(error)],
    ];
    expect(read(thrown)).to.deep.equal(read(made));
    expect([
      isErr(thrown.cause),
      packed.equals(thrown.cause),
      (thrown.cause as ChainError<Gyro>).is(Gyro),
    ]).to.deep.equal([true, true, true]);
    expect(thrown.toError()).to.equal(thrown);
  });

  it("wraps whatever was caught", async () => {
    const error = new TypeError("boom");
    for (const [caught, message] of [
      [error, "boom"],
      [sample(), "outer"],
      [undefined, "undefined"],
      [404, "404"],
      [{ status: 5 }, '{"status":5}'],
    ]) {
      const made = await Promise.reject(caught).catch((thrown) => report(thrown));
      expect([made instanceof Report, made.message, made.causes]).to.deep.equal([true, message, [caught]]);
    }
    const made = report(error as unknown, { fields: { id: 1 }, help: "h", exitCode: 3, backtrace: true });
    expect([render(made, "line"), made.help, made.exitCode]).to.deep.equal(['boom id="1"', ["h"], 3]);
    expect(render(made).split("\n")[2]).to.include("report-as-error.test.js");
    // @ts-expect-error a bare member
    report(Spi.Bus);
  });

  it("is unequal to chai in all but its location", () => {
    const differences: ReportOptions[] = [
      { fields: { id: 8 } },
      { help: "other" },
      { cause: "second" },
      { cause: { status: 1 } },
    ];
    for (const make of [sample, attached, (options?: ReportOptions) => annotate(sample(options))]) {
      expect(make()).to.deep.equal(make());
      for (const options of differences) expect(make()).not.to.deep.equal(make(options));
    }
    expect(sample()).not.to.deep.equal(sample({ exitCode: 1 }));
    // Of a native error, chai reads only the name, the message and the code.
    expect(sample().toError()).to.deep.equal(sample({ help: "other" }).toError());
    expect(report("a", { cause: { status: 1 } })).not.to.deep.equal(report("a", { cause: { status: 2 } }));
    expect(report("a", { fields: {} })).to.deep.equal(report("a"));
    expect(attach(packed, { help: "h" })).to.deep.equal(attach(packed, { help: "h" }));
  });

  it("works behind a Proxy, and as a copy of its enumerable properties", () => {
    for (const made of [sample(), attached()] as Report[]) {
      const read = (error: Report) => [
        error.fields,
        error.help,
        error.location,
        error.stack,
        JSON.stringify(error),
        render(error),
        error.toError().message,
      ];
      expect(read(new Proxy(made, {}))).to.deep.equal(read(made));
    }
    const made = sample({ cause: "second" });
    const copy = Object.assign(Object.create(Object.getPrototypeOf(made)), made);
    expect(render(copy, "line")).to.equal(render(made, "line"));
  });
});

describe("pino", () => {
  it("redacts a field everywhere, at any level or branch", () => {
    const fields = { token: "s3cret", id: 7 };
    const holder = report("inner", { fields });
    const errors = [
      holder,
      context(holder, "outer"),
      context(holder, "outer").toError(),
      report("outer", { causes: ["first", holder] }),
      report("outer", { cause: new Error("native", { cause: holder }) }),
      report("outer", { fields, cause: { headers: { authorization: "s3cret" } } }),
      attached({ fields }),
      attached({ fields, cause: { headers: { authorization: "s3cret" } } }),
      attached({ fields, cause: { headers: { authorization: "s3cret" } } }).toError(),
      attach(fail(Spi.Bus), { fields, cause: { headers: { authorization: "s3cret" } } }).toError(),
      context(attached({ fields }), "outer"),
    ];
    for (const error of errors) {
      const line = written((stream) => pino({ redact: ["err.fields.token"] }, stream).error(error));
      expect(line).not.to.include("s3cret");
      expect(JSON.parse(line).err.fields).to.deep.equal({ token: "[Redacted]", id: 7 });
    }
  });

  it("writes a long chain, or one with a cycle, in a size in step with it", () => {
    const long = Array.from({ length: 1000 }).reduce<Report>(
      (inner) => context(inner, "level"),
      report("root"),
    );
    const looped = new AggregateError([]);
    looped.errors.push(report("a", { causes: ["first", looped] }));
    for (const error of [long, looped.errors[0]])
      expect(written((stream) => pino(stream).error(error))).to.have.length.within(100, 1_000_000);
  });
});

describe("winston", () => {
  const logged = (error: unknown, options: winston.LoggerOptions) =>
    JSON.parse(
      written((stream) =>
        winston
          .createLogger({ ...options, transports: new winston.transports.Stream({ stream }) })
          .error(error),
      ),
    );

  it("writes its level and metadata, whatever their names, and the error keeps its own", () => {
    const names = [
      "location",
      "fields",
      "help",
      "exitCode",
      "causes",
      "rootCause",
      "errors",
      "category",
      "service",
    ];
    const defaultMeta = Object.fromEntries(names.map((name) => [name, "eu"]));
    for (const error of [sample(), sample().toError(), attached()] as Report[]) {
      const before = render(error);
      const line = logged(error, { defaultMeta });
      expect(line).to.include({ level: "error", message: error.message, service: "eu", location: "eu" });
      expect(JSON.stringify(line)).to.include("Spi(3): No reply").and.include('"id":7');
      expect(render(error)).to.equal(before);
    }
  });

  it("writes the fields and the whole chain with format.errors", () => {
    const format = winston.format.combine(winston.format.errors({ stack: true }), winston.format.json());
    for (const error of [sample(), sample().toError(), attached(), attached().toError()]) {
      const line = logged(error, { format });
      expect(line).to.deep.include({ level: "error", message: error.message, fields: { id: 7 } });
      expect(line.stack).to.include("Gyro(0): Init: Spi(3): No reply");
    }
  });
});
