import assert from "node:assert";
import { Writable } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { inspect } from "node:util";
import { expect } from "chai";
import { chain, defineCategory, fail } from "errchain";
import pino from "pino";
import winston from "winston";
import { project } from "../support/project.mjs";
import { CHAIN, INTERNALS, PACKED_ERRORS } from "./packed-errors.mjs";

const { format } = winston;
const LINE = Symbol.for("message");

/** An error that no other test has logged. */
function freshChain(oldest = 1) {
  const [Spi, Gyro, Task] = [{ Bus: 0, Timeout: 1 }, { Init: 0, Readout: 1 }, { Start: 0 }];
  defineCategory(Spi, { name: "Spi", text: { 1: () => "no reply" } });
  defineCategory(Gyro, { name: "Gyro", links: [Spi] });
  defineCategory(Task, { name: "Task", links: [Gyro] });
  return chain(chain(fail(oldest, Spi), Gyro.Readout, Gyro), Task.Start, Task);
}

/** All that others can see of an error. */
const viewOf = (error) => ({
  copy: { ...error },
  keys: Reflect.ownKeys(error),
  read: [error.message, error.stack, error.level, error.service, error.timestamp],
  text: [JSON.stringify(error), inspect(error), String(error)],
  isFrozen: Object.isFrozen(error),
});

describe("winston, given a packed error", () => {
  /** The lines that `log` makes a logger write. The error must look the same at once. */
  function linesOf(options, log = (logger, error) => logger.error(error), transportOptions = {}) {
    const lines = [];
    const stream = new Writable({ write: (line, _, done) => done(void lines.push(String(line).trimEnd())) });
    const transports = [new winston.transports.Stream({ stream, ...transportOptions })];
    const error = freshChain();
    const before = viewOf(error);
    log(winston.createLogger({ defaultMeta: { service: "imu" }, transports, ...options }), error);
    expect(viewOf(error)).to.deep.equal(before);
    return lines;
  }
  const printed = format.printf(({ level, message }) => `${level}: ${message}`);

  it("writes JSON with the level, the metadata and the chain", () => {
    const options = {
      format: format.combine(format.timestamp(), format.errors(), format.splat(), format.json()),
    };
    const lines = linesOf(options, (logger, error) => logger.error(error).log("warn", error));
    const [first, second] = lines.map((line) => JSON.parse(line));
    expect(first).to.include({ level: "error", service: "imu", message: CHAIN, category: "Task", code: 0 });
    expect(first).to.have.nested.property("cause.cause.message", "Spi(1): no reply");
    expect([typeof first.timestamp, second.level, second.message]).to.deep.equal(["string", "warn", CHAIN]);
  });

  it("writes the chain in each text format", () => {
    const labelled = format.combine(format.label({ label: "imu", message: true }), printed);
    const coloured = format.combine(format.colorize({ all: true }), format.align(), printed);
    expect(linesOf({ format: printed })).to.deep.equal([`error: ${CHAIN}`]);
    expect(linesOf({ format: labelled })).to.deep.equal([`error: [imu] ${CHAIN}`]);
    expect(linesOf({ format: format.simple() })[0]).to.include(`error: ${CHAIN}`);
    for (const each of [coloured, format.cli(), format.prettyPrint()])
      expect(linesOf({ format: each })[0])
        .to.match(/Start[^]*Readout[^]*no reply/)
        .and.not.match(INTERNALS);
  });

  it("writes the chain through a child logger, and through a transport's own format", () => {
    const [ofChild] = linesOf({}, (logger, error) => logger.child({ request: 7 }).error(error));
    expect(JSON.parse(ofChild)).to.include({ request: 7, message: CHAIN });
    const own = format.combine(
      format.colorize(),
      format.printf(({ message }) => message),
    );
    expect(linesOf({}, undefined, { format: own })).to.deep.equal([CHAIN]);
  });

  it("writes the level and the chain in any set-up, when the error follows a text", () => {
    const log = (logger, error) => logger.child({}).error("failed:", error);
    const defaultMeta = { category: "sensors", code: "A7" };
    const [line] = linesOf({ defaultMeta, format: format.metadata() }, log, { format: format.json() });
    expect(JSON.parse(line)).to.deep.nested.include({ level: "error", "metadata.stack": CHAIN });
  });

  it("gives a custom transport the level", () => {
    const seen = [];
    const log = (info, done) => done(void seen.push(info.level, JSON.parse(info[LINE]).message));
    linesOf({ transports: [new winston.Transport({ log })] });
    expect(seen).to.deep.equal(["error", CHAIN]);
  });

  it("leaves nothing in the JSON or the message of one that it does not write", async () => {
    const log = () => expect.fail("written");
    for (const options of [{ level: "error" }, { silent: true }]) {
      const error = freshChain();
      const before = [JSON.stringify(error), error.message];
      const transports = [new winston.Transport({ log })];
      winston.createLogger({ defaultMeta: { service: "imu" }, transports, ...options }).debug(error);
      expect([JSON.stringify(error), error.message]).to.deep.equal(before);
      await nextTurn();
      expect([error.level, error.service]).to.deep.equal([undefined, undefined]);
    }
  });

  it("writes every line when a slow transport makes it queue one error many times", async () => {
    const lines = [];
    const log = (info, done) => setImmediate(done, void lines.push(info[LINE]));
    const logger = winston.createLogger({ format: printed, transports: [new winston.Transport({ log })] });
    const error = freshChain();
    for (let count = 0; count < 100; count++) logger.error(error);
    for (let turn = 0; turn < 300; turn++) await nextTurn();
    expect(lines).to.deep.equal(Array(100).fill(`error: ${CHAIN}`));
  });
});

describe("pino, given a packed error", () => {
  function lineOf(log, options = {}) {
    const lines = [];
    const error = freshChain();
    const before = viewOf(error);
    log(pino(options, { write: (line) => lines.push(line) }), error);
    expect(viewOf(error)).to.deep.equal(before);
    expect(lines).to.have.length(1);
    expect(lines[0]).not.to.match(INTERNALS);
    return JSON.parse(lines[0]);
  }

  it("takes the chain for the message", () => {
    const expected = { level: 50, msg: CHAIN, category: "Task", code: 0 };
    expect(lineOf((logger, error) => logger.error(error))).to.include(expected);
    expect(lineOf((logger, error) => logger.child({ a: 1 }).error(error))).to.include(expected);
  });

  it("writes the chain beside a text, under err, and with another message key", () => {
    expect(lineOf((logger, error) => logger.error(error, "failed"))).to.include({
      msg: "failed",
      stack: CHAIN,
    });
    expect(lineOf((logger, error) => logger.error(error), { messageKey: "message" })).to.include({
      stack: CHAIN,
    });
    const { err } = lineOf((logger, error) => logger.error({ err: error }));
    expect(err).to.include({ message: CHAIN.replaceAll("\n- ", ": "), category: "Task" });
  });
});

describe("a packed error that ends a process", () => {
  const endings = {
    thrown: "throw word;",
    rejected: "Promise.reject(word);",
    "thrown in a timer": "setTimeout(() => { throw word; });",
  };
  for (const [name, ending] of Object.entries(endings)) {
    it(`prints its chain when ${name}`, () => {
      const app = project({
        "errors.js": PACKED_ERRORS,
        "main.js": `import { word } from "./errors.js";\n${ending}`,
      });
      const { status, stderr } = app.node("main.js");
      expect(stderr).to.include(CHAIN).and.not.match(INTERNALS);
      expect([status, stderr.trim().split("\n").length < 20]).to.deep.equal([1, true]);
    });
  }
});

describe("a failed assertion on packed errors", () => {
  for (const name of ["deepStrictEqual", "strictEqual"]) {
    it(`shows the codes under Node's ${name}`, () => {
      expect(() => assert[name](freshChain(1), freshChain(0)))
        .to.throw(/Spi\(1\): no reply[^]*Spi\(0\): Bus/)
        .with.property("message")
        .that.does.not.match(INTERNALS);
    });
  }

  it("shows the codes under Mocha and chai", () => {
    const spec = `import { expect } from "chai"; import { other, word } from "./errors.js";
      it("differs", () => expect(word).to.deep.equal(other));`;
    const app = project({ "errors.js": PACKED_ERRORS, "spec.js": spec });
    const { stdout } = app.node("node_modules/mocha/bin/mocha.js", "spec.js");
    expect(stdout)
      .to.match(/Spi\(1\): no reply[^]*Spi\(0\): Bus/)
      .and.not.match(INTERNALS);
  });
});
