// An error from `fail(code, { ... })` inherits what one from `attach` owns. No logger may tell them apart.
import { expect } from "chai";
import { project, succeeded } from "../support/project.mjs";
import { SAMPLE_ERRORS } from "./sample-errors.mjs";

const MAIN = `import { Writable } from "node:stream";
  import { inspect } from "node:util";
  import pino from "pino";
  import winston from "winston";
  import { withAttach, withFields } from "./errors.js";
  const { combine, errors, json, printf, simple } = winston.format;
  const plain = printf(({ message }) => message);
  const winstonWith = (options, format) => (stream) =>
    winston.createLogger({ ...options, transports: [new winston.transports.Stream({ stream, format })] });
  const loggers = {
    pino: (stream) => pino({ base: null, timestamp: false }, stream),
    json: winstonWith({ defaultMeta: { service: "shop" } }),
    errors: winstonWith({ format: combine(errors({ stack: true }), json()) }),
    simple: winstonWith({ format: simple() }),
    "a transport's format": winstonWith({}, plain),
    child: (stream) => winstonWith({})(stream).child({ request: 1 }),
  };
  const lines = [withFields, withAttach].map((make) => {
    const seen = { inspect: inspect(make()), uncustomised: inspect(make(), { customInspect: false }) };
    for (const [name, loggerFor] of Object.entries(loggers)) {
      const write = (line, _, done) => (seen[name + " " + Object.keys(seen).length] = String(line), done());
      const log = loggerFor(new Writable({ write }));
      log.error(make());
      if (name === "pino") log.error({ err: make(), other: make() }, "failed");
      else log.error("failed:", make());
    }
    return seen;
  });
  setImmediate(() => console.log(JSON.stringify(lines)));`;

describe("an error with fields", () => {
  it("is logged as one from attach is, with its filled message", () => {
    const app = project({ ...SAMPLE_ERRORS, "main.js": MAIN });
    const [withFields, withAttach] = JSON.parse(succeeded(app.node("main.js")));
    expect(withFields).to.deep.equal(withAttach);
    expect(Object.keys(withFields)).to.have.length(14);
    for (const [name, line] of Object.entries(withFields))
      expect(line, name).to.include("Items(0): no item 9");
  });
});
