import { expect } from "chai";
import { all, chain, fail, isOk, match, partition, unwrapOr, type ChainError, type Result } from "errchain";
import { context, report, type Report } from "errchain/report";
import { Gyro, Spi, Uart, thrownBy } from "./categories.js";

const packed = fail(Spi.Bus);
const wrapped = report("no luck");
const FALSY = [0, "", false, null, undefined];

describe("isOk and unwrapOr", () => {
  it("take every falsy value and a returned Error for a success", () => {
    for (const success of [...FALSY, new Error("returned")])
      expect([isOk(success), unwrapOr(success, "fallback")]).to.deep.equal([true, success]);
  });

  it("take packed errors and reports for failures", () => {
    for (const failure of [packed, wrapped])
      expect([isOk(failure), unwrapOr(failure, "fallback")]).to.deep.equal([false, "fallback"]);
  });
});

describe("all", () => {
  it("gives a copy of the successes, in their shape", () => {
    expect(all(FALSY)).to.not.equal(FALSY);
    expect(all(FALSY)).to.deep.equal(FALSY);
    expect(all({ a: 0, b: undefined })).to.deep.equal({ a: 0, b: undefined });
    expect([all([]), all({})]).to.deep.equal([[], {}]);
  });

  it("gives the first failure, under any kind of key", () => {
    expect(all([1, wrapped, packed])).to.equal(wrapped);
    expect(all({ a: 1, b: packed, c: wrapped })).to.equal(packed);
    expect(all({ [Symbol("key")]: packed })).to.equal(packed);
    expect(all({ ["__proto__"]: packed })).to.equal(packed);
    expect(all(packed as Result<number[], Spi>)).to.equal(packed);
  });

  it("keeps an instance's methods, and finds a failure behind a getter", () => {
    class Form {
      readonly #age: Result<number, Spi>;
      constructor(age: Result<number, Spi>) {
        this.#age = age;
      }
      get age(): Result<number, Spi> {
        return this.#age;
      }
      isAdult(): boolean {
        return unwrapOr(this.#age, 0) >= 18;
      }
    }
    const form = unwrapOr(all(new Form(20)), undefined)!;
    expect([form.age, form.isAdult()]).to.deep.equal([20, true]);
    expect(all(new Form(packed as Result<number, Spi>))).to.equal(packed);
  });

  it("refuses what would hide a failure", () => {
    for (const hiding of [new Set([packed]), new Map([[1, packed]]), Promise.resolve([packed]), null])
      expect(() => all(hiding as never)).to.throw(TypeError, "an array or a record");
  });
});

describe("partition", () => {
  it("keeps the order on both sides", () => {
    expect(partition(new Set([1, wrapped, 0, packed]))).to.deep.equal([
      [1, 0],
      [wrapped, packed],
    ]);
  });

  it("does not walk a failure's codes", () => {
    expect(partition(packed as never)).to.deep.equal([[], [packed]]);
  });
});

describe("match", () => {
  const nameOf = (error: ChainError<Spi | Uart | Gyro> | Report): string =>
    match(error)
      .on(Spi, { Bus: () => "bus" })
      .on(Uart, ({ message }) => message)
      .on(Spi, () => "other Spi")
      .otherwise(({ message }) => `left: ${message}`);

  it("tells equal codes of two categories apart, and takes the first handler that fits", () => {
    const errors = [packed, fail(Uart.Parity), fail(Spi.Timeout)];
    expect(errors.map(nameOf)).to.deep.equal(["bus", fail(Uart.Parity).message, "other Spi"]);
  });

  it("looks at the current code alone, which a report lacks", () => {
    expect(nameOf(chain(packed, Gyro.Init))).to.equal("left: Gyro(0): Init");
    expect(nameOf(context(packed, "outer"))).to.equal("left: outer");
  });

  it("gives a handler's undefined back", () => {
    expect(
      match(packed)
        .on(Spi, () => undefined)
        .otherwise(() => 1),
    ).to.equal(undefined);
  });

  it("takes no method of Object for a handler", () => {
    /** @errorCategory */
    enum Odd {
      toString,
      Plain,
    }
    expect(
      match(fail(Odd.toString))
        .on(Odd, {} as never)
        .otherwise(() => "left"),
    ).to.equal("left");
  });

  it("throws, with the error as the cause, when the types were wrong about it", () => {
    const mistyped = packed as unknown as ChainError<Uart>;
    const thrown = thrownBy(() =>
      match(mistyped)
        .on(Uart, () => 1)
        .exhaustive(),
    );
    expect(thrown).to.be.instanceOf(TypeError).and.include({ cause: packed });
    expect(thrown.message).to.include("no handler for Spi(0): Bus");
  });
});
