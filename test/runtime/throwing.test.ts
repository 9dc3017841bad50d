import { createRequire } from "node:module";
import { expect } from "chai";
import { catching, chain, fail, isErr, orReturn, throwing, unwrap, type Result } from "errchain";
import { attach, report } from "errchain/report";
import { Gyro, Spi, thrownBy } from "./categories.js";
import { typeOf } from "./type-of.js";

const FAILURES = {
  "a packed error": chain(fail(Spi.Timeout), Gyro.Init),
  "an attached error": attach(fail(Spi.Bus), { fields: { pin: 4 }, cause: new Error("short") }),
  "a report": report("no luck"),
  "a report that is a native error": report("no luck").toError(),
};

const rejectionOf = (promise: PromiseLike<unknown>): PromiseLike<unknown> =>
  promise.then(
    () => expect.fail("nothing was rejected"),
    (thrown: unknown) => thrown,
  );

describe("throwing and catching", () => {
  for (const [name, failure] of Object.entries(FAILURES)) {
    it(`throw ${name} as a native error, and give the same back`, async () => {
      const now = throwing(() => failure);
      const later = throwing(() => Promise.resolve(failure));
      for (const thrown of [thrownBy(now), await rejectionOf(later())])
        expect(thrown).to.be.instanceOf(Error).and.have.property("message", failure.message);
      expect(catching(now)).to.equal(failure);
      expect(await catching(later)).to.equal(failure);
      expect(await catching(later())).to.equal(failure);
    });
  }

  it("pass a success, and keep a function synchronous", async () => {
    for (const value of [undefined, null, 0, "", { id: 1 }, new Error("a value")]) {
      expect(catching(throwing(() => value))).to.equal(value);
      expect(await catching(throwing(() => Promise.resolve(value)))).to.equal(value);
    }
  });

  it("see a failure in a promise that is not native", async () => {
    const thenable = { then: (resolve: (value: unknown) => void) => resolve(fail(Spi.Bus)) };
    const lazy = throwing(() => thenable as unknown as PromiseLike<Result<void, Spi>>);
    expect(await rejectionOf(lazy())).to.be.instanceOf(Error);
    expect(await catching(lazy)).to.equal(fail(Spi.Bus));
  });

  it("let every other throw go on", async () => {
    const wrapped = new Error("wrapped", { cause: thrownBy(throwing(() => fail(Spi.Bus))) });
    const unwrapped = thrownBy(() => unwrap(fail(Spi.Bus)));
    for (const other of [new Error("other"), undefined, null, "text", fail(Spi.Bus), unwrapped, wrapped]) {
      const work = throwing((): never => {
        throw other as Error;
      });
      expect(thrownBy(() => catching(work))).to.equal(other);
      expect(await rejectionOf(catching(Promise.resolve().then(work)))).to.equal(other);
    }
  });

  it("keep this, the arguments, and what libraries read from a function", () => {
    async function handler(this: { base: number }, { step }: { step: number }, times: number) {
      return Promise.resolve(this.base + step * times);
    }
    const wrapped = throwing(Object.assign(handler, { tag: "kept" }));
    expect([wrapped.length, wrapped.name, wrapped.tag]).to.deep.equal([2, "handler", "kept"]);
    expect([wrapped.constructor.name, wrapped.toString()]).to.deep.equal(["AsyncFunction", String(handler)]);
    return wrapped.call({ base: 1 }, { step: 2 }, 3).then((sum) => expect(sum).to.equal(7));
  });

  it("throw through call, apply and bind", () => {
    const work = throwing(() => fail(Spi.Bus));
    for (const call of [() => work.call(null), () => work.apply(null), work.bind(null)])
      expect(thrownBy(call).message).to.equal("Spi(0): Bus");
  });

  it("work across copies of the package", () => {
    const other = createRequire(import.meta.url)("errchain") as { catching: typeof catching };
    expect(other.catching).not.to.equal(catching);
    expect(other.catching(throwing(() => fail(Spi.Bus)))).to.equal(fail(Spi.Bus));
  });

  it("name the fix when given a result", () => {
    // @ts-expect-error no function
    expect(() => throwing(fail(Spi.Bus))).to.throw(TypeError, "write unwrap");
    // @ts-expect-error neither a promise nor a function
    expect(() => catching(1)).to.throw(TypeError, "catching(() => work())");
  });

  it("keep contextual types, type parameters and failures", async () => {
    const transaction = <T>(work: (tx: { rows: number }) => Promise<T>): Promise<T> => work({ rows: 0 });
    const count = (rows: number): Promise<Result<number, Spi>> => Promise.resolve(rows || fail(Spi.Bus));
    const counted = await catching(transaction(throwing(async (tx) => `${orReturn(await count(tx.rows))}`)));
    typeOf(counted).is<Result<string, Spi>>();
    expect(isErr(counted)).to.equal(true);

    const atomically = <T>(work: () => Promise<T>): Promise<T> => catching(transaction(throwing(work)));
    typeOf(await atomically(() => count(1))).is<Result<number, Spi>>();
    typeOf(throwing(<T>(value: T) => [value])(true as boolean)).is<boolean[]>();
    typeOf(catching(() => "now" as string)).is<string>();
  });
});
