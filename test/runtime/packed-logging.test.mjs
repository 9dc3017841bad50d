import assert from "node:assert";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { Writable } from "node:stream";
import { setImmediate as nextTurn, setTimeout as delay } from "node:timers/promises";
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
  const parsed = (lines) => lines.map((line) => JSON.parse(line));

  it("writes the error's JSON with the chain, at any level and in any format, and no metadata", () => {
    const formats = [
      format.combine(format.timestamp(), format.errors({ stack: true }), format.splat(), format.json()),
      format.combine(format.label({ label: "imu", message: true }), format.ms(), printed),
      format.combine(format.colorize({ all: true }), format.align(), printed),
      format.simple(),
      format.cli(),
      format.prettyPrint(),
    ];
    const line = { ...freshChain().toJSON(), level: "error", message: CHAIN };
    const log = (logger, error) => logger.error(error).log("warn", error).debug(error);
    for (const each of formats)
      expect(parsed(linesOf({ format: each }, log))).to.deep.equal([line, line, line]);
  });

  it("writes the chain through a child logger, and through a transport's own format", () => {
    const [ofChild] = linesOf({}, (logger, error) => logger.child({ request: 7 }).error(error));
    expect(JSON.parse(ofChild)).to.include({ request: 7, stack: CHAIN });
    const own = format.combine(
      format.colorize(),
      format.printf(({ stack }) => stack),
    );
    expect(linesOf({}, undefined, { format: own })).to.deep.equal([CHAIN]);
  });

  it("keeps the level, the format and the metadata in any set-up, when the error follows a text", () => {
    const log = (logger, error) => logger.child({}).warn("failed:", error);
    const defaultMeta = { category: "sensors", code: "A7", user: "ann" };
    const [line] = linesOf({ defaultMeta, format: format.metadata() }, log, { format: format.json() });
    expect(JSON.parse(line)).to.deep.nested.include({
      level: "warn",
      "metadata.stack": CHAIN,
      "metadata.user": "ann",
    });
  });

  it("gives a custom transport the level", () => {
    const seen = [];
    const log = (info, done) => done(void seen.push(info.level, JSON.parse(info[LINE]).message));
    linesOf({ transports: [new winston.Transport({ log })] });
    expect(seen).to.deep.equal(["error", CHAIN]);
  });

  /** A transport that takes a turn of the event loop for each line, so that entries queue behind it. */
  function slowTransport(lines, count) {
    const transport = new winston.Transport({
      log(info, done) {
        if (lines.push(JSON.parse(info[LINE])) === count) transport.emit("full");
        setImmediate(done);
      },
    });
    return transport.setMaxListeners(0);
  }

  it("names no user on a busy transport that two loggers share, and loses no line to a hidden level", async () => {
    const lines = [];
    const transport = slowTransport(lines, 4);
    const [first, second] = ["ann", "bob"].map((user) =>
      winston.createLogger({ defaultMeta: { user }, transports: [transport] }),
    );
    const error = freshChain();
    const full = once(transport, "full");
    first.info("busy");
    first.error(error);
    second.error(error);
    second.debug(error);
    await full;
    expect(lines.map(({ user, message }) => [user, message])).to.deep.equal([
      ["ann", "busy"],
      ...Array(3).fill([undefined, CHAIN]),
    ]);
  });

  it("keeps concurrent requests apart, beside native errors", async () => {
    const REQUESTS = 60;
    const lines = [];
    const transport = slowTransport(lines, REQUESTS * 3);
    const full = once(transport, "full");
    const error = freshChain();
    const before = viewOf(error);
    const stamped = format.combine(format.timestamp(), format.errors(), format.json());
    const serve = async (user) => {
      const log = winston.createLogger({ defaultMeta: { user }, format: stamped, transports: [transport] });
      for (const entry of [[new Error(`native ${user}`)], [error], [`text ${user}`, error]]) {
        for (let turn = 0; turn < user % 4; turn++) await nextTurn();
        log.error(...entry);
        expect(viewOf(error)).to.deep.equal(before);
      }
    };
    const users = Array.from({ length: REQUESTS }, (_, user) => user);
    await Promise.all([full, ...users.map(serve)]);
    const expected = users.flatMap((user) => [
      `${user}: native ${user}`,
      `undefined: ${CHAIN}`,
      `${user}: text ${user} ${error.message}`,
    ]);
    expect(lines.map(({ user, message }) => `${user}: ${message}`)).to.have.members(expected);
  });

  it("writes a burst of 1,000 to a file", async () => {
    const filename = project({}).path("burst.log");
    const file = new winston.transports.File({ filename });
    const stamped = format.combine(format.timestamp(), format.json());
    const log = winston.createLogger({ format: stamped, transports: [file] });
    const error = freshChain();
    for (let user = 0; user < 1000; user++) {
      log.defaultMeta = { user };
      log.error(error);
    }
    const written = () =>
      existsSync(filename) ? readFileSync(filename, "utf8").split("\n").slice(0, -1) : [];
    while (written().length < 1000) await delay(10);
    log.close();
    const line = { ...error.toJSON(), level: "error", message: CHAIN };
    expect(parsed(written())).to.deep.equal(Array(1000).fill(line));
  });
});

describe("a write on a packed error", () => {
  const REFUSAL = (key) => `errchain: cannot set ${key} of a shared error. Set it on the error's toError()`;
  const logged = (error) => (winston.createLogger({ silent: true }).error(error), error);

  for (const key of ["status", "statusCode", "expose", "headers", "exitCode"])
    it(`of ${key} names toError(), before and after the error is logged`, () => {
      for (const error of [freshChain(), logged(freshChain())]) {
        expect(() => (error[key] = 404)).to.throw(TypeError, REFUSAL(key));
        expect(Object.assign(error.toError(), { [key]: 404 })).to.have.property(key, 404);
        expect(error[key]).to.equal(undefined);
      }
    });

  it("of what a logger may write is refused until winston has had the error, and is never kept", () => {
    for (const key of ["requestId", "message", "stack"]) {
      const error = freshChain();
      const before = error[key];
      expect(() => (error[key] = "mine")).to.throw(TypeError, REFUSAL(key));
      logged(error)[key] = "mine";
      expect(error[key]).to.equal(before);
    }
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
