import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { chain, defineCategory, fail, isErr, isOk, match } from "errchain";
import type { Attached, ChainError, DynError, Result } from "errchain";
import { Report, attach, attempt, context, fromWire, report, toWire, type Wire } from "errchain/report";
import fc from "fast-check";
import { Gyro, Spi, Task, Uart, thrownBy } from "./categories.js";
import { typeOf } from "./type-of.js";

const SETTINGS = { seed: 20261224, numRuns: Number(process.env.WIRE_CASES ?? 1000) };
const SECRET = "password=hunter2";
const UNEXPECTED = { version: 1, message: "unexpected failure" };

const overJSON = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;
const TRANSPORTS = { JSON: overJSON, "a structured clone": structuredClone };

function driverFailure() {
  const query = (): never => {
    throw Object.assign(new Error(SECRET), { config: SECRET });
  };
  return attach(attempt(query, fail(Spi.Timeout)), { fields: { sql: SECRET }, help: SECRET });
}

/** An enum of another program's build. */
function enumOf(name: string, members: string[], links: Record<number, string>[] = []) {
  const codes = Object.fromEntries(members.map((member, code) => [member, code]));
  const enumObject = codes as object as Record<number, string>;
  defineCategory(enumObject, { name, links });
  return enumObject;
}

function reportFor(wire: unknown, ...enums: Record<number, string>[]): Report {
  const back = fromWire(wire, ...enums);
  expect(back).to.be.instanceOf(Report);
  return back as Report;
}

/** @errorCategory(Spi) */
enum Upload {
  /** @error("{file} is over {max:#x} bytes") */
  Size,
  /** @error("cannot store it: {why}") */
  Store,
  /** @error("{sql} failed") */
  Query,
}

describe("toWire", () => {
  it("fills the message from the fields that cross, and from no others", () => {
    const size = fromWire(overJSON(toWire(fail(Upload.Size, { file: "a\nb", max: 255 }))), Upload);
    expect(size.message).to.equal("Upload(0): a\\nb is over 0xff bytes");
    const store = fail(Upload.Store, { why: new Error(SECRET) });
    expect(store.message).to.include(SECRET);
    for (const error of [store, chain(driverFailure(), Upload.Query, Upload)])
      expect(JSON.stringify(toWire(error))).not.to.include("hunter2");
  });

  it("holds the top code with its fields, and nothing of a cause but the word", () => {
    const error = attach(chain(driverFailure(), Gyro.Readout), { fields: { axis: "x" }, help: SECRET });
    expect(JSON.stringify(error)).to.include(SECRET);
    expect(toWire(error)).to.deep.equal({
      ok: false,
      error: {
        version: 1,
        category: "Gyro",
        code: 1,
        codeName: "Readout",
        bits: error.bits,
        message: "Gyro(1): Readout",
        fields: { axis: "x" },
      },
    });
    expect(JSON.stringify(toWire(chain(driverFailure(), Gyro.Init)))).not.to.include("hunter2");
  });

  it("holds none of a report's text", () => {
    for (const failure of [report(SECRET, { fields: { SECRET } }), context(driverFailure(), SECRET)])
      expect(toWire(failure)).to.deep.equal({ ok: false, error: UNEXPECTED });
  });

  it("reduces the errors and exceptions inside a field too", () => {
    const foreign = runInNewContext("Object.assign(new Error(SECRET), { SECRET })", { SECRET }) as Error;
    const inside = [new Error(SECRET), foreign, report(SECRET), driverFailure().toError()];
    const fields = { inside, nested: new Map([[1, { error: chain(driverFailure(), Gyro.Init) }]]) };
    const wire = toWire(attach(fail(Uart.Parity), { fields }));
    expect(JSON.stringify(wire)).not.to.include("hunter2");
    expect(wire).to.have.deep.nested.property("error.fields.inside", Array(4).fill(UNEXPECTED));
    expect(wire).to.have.nested.property("error.fields.nested[0][1].error.codeName", "Init");
  });

  it("makes each field plain data, of the type that it says", () => {
    const fields = { at: new Date(0), big: 5n, tags: new Set(["a"]), retry() {}, list: [{ on: true }] };
    const wire = toWire(attach(fail(Uart.Parity), { fields }));
    if (wire.ok) expect.fail();
    const plain = { at: "1970-01-01T00:00:00.000Z", big: "5", tags: ["a"], list: [{ on: true }] };
    typeOf(wire.error.fields).is<typeof plain & { retry: undefined }>();
    expect(wire.error.fields).to.deep.equal(plain);
  });

  it("keeps the other fields beside a cycle or a getter that throws", () => {
    const cycle: object[] = [];
    cycle.push(cycle, cycle);
    const broken = Object.defineProperty({}, "key", { enumerable: true, get: () => expect.fail() });
    const wire = toWire(attach(fail(Uart.Parity), { fields: { cycle, broken, id: 9 } }));
    const fields = { cycle: "<unreadable>", broken: "<unreadable>", id: 9 };
    expect(wire).to.have.deep.nested.property("error.fields", fields);
  });

  it("passes a success as it is", () => {
    const cycle = { at: new Date(), bytes: new Uint8Array(2), self: {} };
    cycle.self = cycle;
    expect(toWire(cycle)).to.include({ ok: true, value: cycle });
  });

  it("refuses a failure inside a success, and a promise", () => {
    const failure = driverFailure();
    for (const success of [
      [1, failure],
      { page: { failure } },
      new Map([[1, failure]]),
      new Set([failure]),
    ]) {
      const refusal = thrownBy(() => toWire(success));
      expect(refusal.message).to.include("results.map(toWire)");
      expect(refusal.cause).to.equal(failure);
    }
    expect([1, failure].map(toWire).map(({ ok }) => ok)).to.deep.equal([true, false]);
    // @ts-expect-error not awaited
    expect(() => toWire(Promise.resolve(1))).to.throw(TypeError, "await this promise");
  });
});

describe("fromWire", () => {
  for (const [name, cross] of Object.entries<<T>(value: T) => T>(TRANSPORTS)) {
    it(`gives every kind of result back over ${name}`, () => {
      for (const value of [undefined, null, 0, "", false, [1], { ok: false, error: 1 }])
        expect(fromWire(cross(toWire(value)))).to.deep.equal(value);
      const chained = chain(chain(fail(Spi.Timeout), Gyro.Init), Task.Stop);
      expect(fromWire(cross(toWire(chained)), Task)).to.equal(chained);
      const back = fromWire(cross(toWire(attach(chained, { fields: { id: 9 } }))), Uart, Task, Task);
      expect([chained.equals(back), back.fields]).to.deep.equal([true, { id: 9 }]);
      expect(reportFor(cross(toWire(report(SECRET)))).message).to.equal(
        "the other side failed, and sent no details",
      );
    });
  }

  it("keeps the types, and asks for each enum", () => {
    type Sent = string | Attached<Spi.Bus, { pin: number }> | ChainError<Spi.Timeout> | ChainError<Uart>;
    const wire: Wire<Sent> = toWire<Sent>(fail(Spi.Bus, { pin: 4 }));
    const back = fromWire(wire, Spi, Uart);
    typeOf(back).is<Sent | Report>();
    if (isOk(back) || back.code !== Spi.Bus) expect.fail();
    typeOf(back.fields.pin).is<number>();
    const pin = match(back).on(Spi, ({ fields }) => fields.pin);
    expect(pin.exhaustive()).to.equal(4);
    // @ts-expect-error Uart is missing
    fromWire(wire, Spi);
    // @ts-expect-error not awaited
    fromWire(Promise.resolve(wire), Spi, Uart);
    const open = <T>(body: unknown) => fromWire(body as Wire<Result<T, Spi>>, Spi);
    typeOf(open<number>(wire)).is<Result<number, Spi> | Report>();
    typeOf(fromWire(toWire(fail(Spi.Bus) as DynError), Spi)).is<DynError | Report>();
    typeOf(fromWire(wire as unknown, Spi)).is<unknown>();

    const send = async <T>(work: () => Promise<Result<T, Spi>>) => toWire(await work());
    void send(() => Promise.resolve(1)).then((sent) =>
      typeOf(fromWire(sent, Spi)).is<Result<number, Spi> | Report>(),
    );
  });

  it("says so when this side's enums are older, renumbered or missing", () => {
    const wire = toWire(attach(chain(fail(Spi.Timeout), Gyro.Readout), { fields: { axis: "x" } }));
    const unknownCode = "an unknown code, Gyro.Readout = 1: this side's enum is older or differs";
    const older = reportFor(wire, enumOf("Gyro", ["Init"]));
    expect(older.message).to.equal(`the error on the wire has ${unknownCode}`);
    expect(older.fields).to.have.nested.property("error.fields.axis", "x");
    expect(reportFor(wire, enumOf("Gyro", ["Readout", "Init"])).message).to.include(unknownCode);
    expect(reportFor(wire, enumOf("Gyro", ["Init", "Readout"])).message).to.include("an unknown cause");
    expect(reportFor(wire, Spi).message).to.include("an unknown category, Gyro");
    expect(reportFor(wire, Gyro, enumOf("Gyro", ["Init", "Readout"])).message).to.include("of two enums");
  });

  it("says so of a later format, and passes over a key that it does not know", () => {
    const { error } = toWire(fail(Spi.Bus)) as { error: object };
    const later = reportFor({ ok: false, error: { ...error, version: 2 } }, Spi);
    expect(later.message).to.include("an unknown format version, 2");
    expect(fromWire({ ok: false, error: { ...error, added: 1 } } as unknown, Spi)).to.equal(fail(Spi.Bus));
  });

  it("says what is malformed, on one line", () => {
    const { error } = toWire(fail(Spi.Bus)) as { error: object };
    const failed = (changes: object) => ({ ok: false, error: { ...error, ...changes } });
    const unreadable = Object.defineProperty({}, "ok", { get: () => expect.fail() });
    const cases: [unknown, string][] = [
      ["<html>502 Bad Gateway</html>", "it is no object"],
      [Promise.resolve(toWire(1)), "ok is neither true nor false"],
      [fail(Spi.Bus).toJSON(), "ok is neither true nor false"],
      [{ ok: true, error }, "ok is true beside an error"],
      [new Response(), "it has no value"],
      [{ ok: true, data: 1 }, "it has no value"],
      [{ ok: false }, "error is no object"],
      [failed({ code: "0" }), "error.code is missing"],
      [failed({ fields: [] }), "error.fields is missing"],
      [failed({ bits: Spi.Timeout }), "error.bits is no word of error.code"],
      [failed({ category: "Spi\nforged" }), "Spi\\nforged"],
      [unreadable, "it cannot be read"],
    ];
    for (const [wire, why] of cases) expect(reportFor(wire, Spi).message).to.include(why);
  });

  it("gives a failure for every damaged failure, and never another code or a throw", () => {
    const original = attach(chain(fail(Spi.Timeout), Gyro.Readout), { fields: { axis: "x" } });
    const ERROR_KEYS = ["version", "category", "code", "codeName", "bits", "message", "fields"];
    const nearMiss = fc.constantFrom<unknown>(true, false, 0, 1, 3, "Spi", "Init", "Timeout", original.bits);
    const damage = fc.record({
      key: fc.constantFrom("ok", "error", "value", ...ERROR_KEYS),
      value: fc.oneof(nearMiss, fc.integer(), fc.anything({ withBigInt: true, withNullPrototype: true })),
      isDeleted: fc.boolean(),
    });
    const outcomes = new Set<string>();
    const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 3 }), (damages) => {
      const wire = overJSON(toWire(original)) as unknown as Record<string, Record<string, unknown>>;
      const { error } = wire;
      for (const { key, value, isDeleted } of damages) {
        const holder: Record<string, unknown> = ERROR_KEYS.includes(key) ? error : wire;
        if (isDeleted) delete holder[key];
        else holder[key] = value;
      }
      // Enough changes make a well-formed success.
      fc.pre((wire.ok as unknown) !== true || "error" in wire);
      const back = fromWire(wire as unknown, Gyro, Spi, Uart);
      if (!isErr(back)) expect.fail("a success");
      outcomes.add(back instanceof Report ? "report" : "error");
      if (back instanceof Report) expect(back.message).to.match(/on the wire|sent no details/);
      else expect([back.category.NAME, back.code]).to.deep.equal(["Gyro", Gyro.Readout]);
    });
    fc.assert(property, SETTINGS);
    expect([...outcomes]).to.have.members(["report", "error"]);
  });

  it("gives a report for any value that is no wire", () => {
    const anything = fc.anything({ withMap: true, withDate: true, withTypedArray: true, withBigInt: true });
    fc.assert(
      fc.property(anything, fc.boolean(), (value, isWrapped) => {
        reportFor(isWrapped ? { ok: false, error: value } : value, Spi);
      }),
      SETTINGS,
    );
  });

  it("gives any JSON fields back", () => {
    fc.assert(
      fc.property(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 4 })), (given) => {
        const fields = overJSON(given);
        const wire: unknown = overJSON(toWire<DynError>(attach(fail(Spi.Bus), { fields })));
        expect((fromWire(wire, Spi) as Attached<Spi>).fields).to.deep.equal(fields);
      }),
      SETTINGS,
    );
  });

  it("works across copies of the package", () => {
    const other = createRequire(import.meta.url)("errchain/report") as { toWire: typeof toWire };
    const error = attach(chain(driverFailure(), Gyro.Init), { fields: { id: 9 } });
    expect(other.toWire).not.to.equal(toWire);
    expect(other.toWire(error)).to.deep.equal(toWire(error));
  });

  it("opens a stored file of format 1", () => {
    const text = readFileSync(new URL("../../fixtures/wire-v1.json", import.meta.url), "utf8");
    const stored = JSON.parse(text) as unknown[];
    const [user, nothing, plain, attached, reported] = stored.map((wire) => fromWire(wire, Spi, Gyro));
    expect([user, nothing, plain]).to.deep.equal([{ name: "Ada" }, undefined, fail(Spi.Timeout)]);
    expect(chain(fail(Spi.Timeout), Gyro.Readout).equals(attached)).to.equal(true);
    expect(attached).to.have.deep.property("fields", { axis: "x", samples: [1, 2] });
    expect(reported).to.be.instanceOf(Report).and.have.property("message").that.includes("sent no details");
  });
});
