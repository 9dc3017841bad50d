import { createRequire } from "node:module";
import { inspect } from "node:util";
import { expect } from "chai";
import {
  ERROR_CHAIN_LEN,
  ErrorData,
  categoryOf,
  causedBy,
  chain,
  chainErr,
  defineCategory,
  fail,
  formatChained,
  fromBits,
  isErr,
  tryChain,
  unwrap,
  type DynError,
  type Result,
} from "errchain";
import pino from "pino";
import * as all from "./categories.js";
import { Gyro, Ring, Spi, Task, Uart, thrownBy } from "./categories.js";

const three = chain(chain(Spi.Timeout, Gyro.Readout), Task.Stop);
const TEXT = "Task(15): Stop\n- Gyro(1): Readout\n- Spi(3): No reply";
const full = chain(chain(three, Task.Retry), Task.Start);

describe("a packed error", () => {
  it("shows its word and its chain", () => {
    expect([three.code, three.bits, three.chainLen, three.chainCapacity]).to.deep.equal([
      Task.Stop,
      0x0110031f,
      2,
      ERROR_CHAIN_LEN,
    ]);
    expect(three.category).to.equal(categoryOf(Task));
    expect(three.message).to.equal("Task(15): Stop");
    expect(three.cause?.cause?.equals(fail(Spi.Timeout))).to.equal(true);
    expect([...three].map(({ code, category }) => `${category.NAME} ${code}`)).to.deep.equal([
      "Task 15",
      "Gyro 1",
      "Spi 3",
    ]);
    expect([String(three), inspect(three), formatChained(Task, three.bits)]).to.deep.equal([
      TEXT,
      TEXT,
      TEXT,
    ]);
  });

  it("answers questions about its chain", () => {
    const dyn: DynError = three;
    expect([dyn.is(Task), dyn.is(Gyro), dyn.tryInto(Task), dyn.tryInto(Spi)]).to.deep.equal([
      true,
      false,
      three,
      undefined,
    ]);
    expect([full.codeOfCategory(Task), full.codeOfCategory(Spi), full.codeOfCategory(Uart)]).to.deep.equal([
      Task.Start,
      Spi.Timeout,
      undefined,
    ]);
    expect([
      causedBy(full, Task.Start),
      causedBy(full, Task.Stop),
      causedBy(full, Spi.Timeout),
    ]).to.deep.equal([true, true, true]);
    expect([
      causedBy(full, Spi.Bus),
      causedBy(full, Uart.Parity),
      causedBy(three, Gyro.Init),
      causedBy(three, Task.Start),
    ]).to.deep.equal([false, false, false, false]);
    expect([
      fail(Spi.Bus).equals(fail(Uart.Parity)),
      three.equals(three.bits),
      three.equals(fromBits(Task, three.bits)),
    ]).to.deep.equal([false, false, true]);
  });

  it("goes to JSON and back", () => {
    const json = JSON.parse(JSON.stringify(chain(Spi.Bus, Gyro.Init)));
    expect(json).to.deep.equal({
      category: "Gyro",
      code: 0,
      bits: 0x00200000,
      message: "Gyro(0): Init",
      cause: { category: "Spi", code: 0, bits: 0, message: "Spi(0): Bus" },
    });
    expect(String(fromBits(Gyro, json.bits))).to.equal("Gyro(0): Init\n- Spi(0): Bus");
  });

  it("becomes native errors", () => {
    const error = thrownBy(() => unwrap(three));
    expect(error).to.be.instanceOf(Error).with.property("stack").that.includes("runtime.test");
    expect(error).to.have.nested.property("cause.cause.message", "Spi(3): No reply");
    expect(error).not.to.have.nested.property("cause.cause.cause");
    expect(unwrap(0 as Result<number, Spi>)).to.equal(0);
  });

  it("is immutable, and can be logged all the same", () => {
    expect(Object.isFrozen(three)).to.equal(true);
    expect(() => Object.assign(three, { bits: 1 })).to.throw(TypeError);
    expect(() => Object.assign(three, { note: 1 })).to.throw(TypeError);
    expect(pino.stdSerializers.err(three as never).message).to.equal(
      "Task(15): Stop: Gyro(1): Readout: Spi(3): No reply",
    );
  });
});

describe("chaining", () => {
  it("passes any success through", () => {
    for (const value of [0, 3, "", null, undefined, { bits: 0, code: 0 }, new Error("a value")]) {
      expect(isErr(value)).to.equal(false);
      expect(chainErr(value as Result<typeof value, Spi>, Gyro.Init)).to.equal(value);
    }
  });

  it("checks a DynError at run time", () => {
    const [linked, unlinked]: DynError[] = [fail(Spi.Bus), fail(Uart.Parity)];
    expect(chain(linked, Gyro.Init).bits).to.equal(0x00200000);
    const error = thrownBy(() => chain(unlinked, Gyro.Readout));
    expect(error).to.be.instanceOf(TypeError).with.property("cause", unlinked);
    expect(error.message).to.include("Gyro(1): Readout").and.include("add Uart to the links of Gyro");
    expect([
      tryChain(Uart.Parity, Gyro.Init),
      tryChain(unlinked, Gyro.Init),
      tryChain(Spi.Bus, Gyro.Init)?.bits,
    ]).to.deep.equal([undefined, undefined, 0x00200000]);
  });

  it("refuses a fifth cause, or drops the oldest", () => {
    const error = thrownBy(() => chain(full, Task.Retry));
    expect(error).to.be.instanceOf(RangeError).with.property("cause", full);
    expect(error.message).to.include("Task(1): Retry").and.include("dropOldest");
    let ring = chain(Spi.Bus, Ring.A);
    for (const code of [Ring.B, Ring.C, Ring.A, Ring.B]) ring = chain(ring, code, Ring);
    expect([...ring].map(({ code }) => code)).to.deep.equal([1, 0, 2, 1, 0]);
    expect([ring.chainLen, causedBy(ring, Spi.Bus)]).to.deep.equal([4, false]);
  });

  it("refuses a code that the enum lacks, whatever it has shared so far", () => {
    for (const code of [2, 16, 17, -1, 0.5, NaN, undefined as never]) {
      expect(() => fail(code, Gyro)).to.throw(RangeError, "Gyro has no code");
      expect(() => chain(fail(Spi.Timeout), code, Gyro)).to.throw(RangeError, "Gyro has no code");
      expect(causedBy(three, code, Gyro)).to.equal(false);
    }
  });

  it("refuses a cause that is no packed error, and keeps it", () => {
    for (const cause of [null, undefined, "text", new Error("native")]) {
      expect(thrownBy(() => chain(cause as never, Gyro.Init)))
        .to.be.instanceOf(TypeError)
        .with.property("cause", cause);
    }
  });

  it("tells an error in a property from a member, reading it once", () => {
    let reads = 0;
    const state = {
      get inner() {
        return (reads++, { lastError: fail(Spi.Timeout) });
      },
    };
    expect(chain(state.inner.lastError, Gyro.Init).bits).to.equal(0x00200030);
    expect(reads).to.equal(1);
    expect(chain(all.Spi.Timeout, all.Gyro.Init).bits).to.equal(0x00200030);
  });

  it("finds the enum of conditionals and annotated variables", () => {
    const pick = (cause: Spi, code: Task | undefined, isLate: boolean) =>
      chain(isLate ? cause : Gyro.Init, code ? code : Task["Start"]);
    expect(String(pick(Spi.Bus, Task.Retry, true))).to.equal("Task(1): Retry\n- Spi(0): Bus");
    expect(String(pick(Spi.Bus, undefined, false))).to.equal("Task(0): Start\n- Gyro(0): Init");
  });
});

describe("fromBits", () => {
  it("says what is wrong with a word", () => {
    const faults: [number, string][] = [
      [2, "Gyro has no code 2"],
      [0x00200010, "Spi has no code 1"],
      [0x00100000, "Gyro has no link at index 0"],
      [0x00700000, "no link at index 6"],
      [0x10, "past the end"],
      [0x20200000, "past the end"],
      [2 ** 32, "32-bit integer"],
      [-(2 ** 31) - 1, "32-bit integer"],
      [0.5, "not 0.5"],
      ["1" as never, "type string"],
    ];
    for (const [word, fault] of faults) expect(() => fromBits(Gyro, word)).to.throw(RangeError, fault);
  });
});

describe("a category", () => {
  it("describes its enum and leaves it ordinary", () => {
    const gyro = categoryOf(Gyro);
    expect(gyro.variants).to.deep.equal([
      { name: "Init", code: 0 },
      { name: "Readout", code: 1 },
    ]);
    expect(gyro.links).to.have.ordered.members([null, categoryOf(Spi)]);
    expect([
      categoryOf(Ring).NAME,
      gyro.fromCode(1),
      gyro.intoCode(Gyro.Readout),
      categoryOf(Spi).debug(Spi.Timeout),
    ]).to.deep.equal(["ring", 1, 1, "No reply"]);
    expect(gyro.chainableFormatters().map((format) => format?.(3))).to.deep.equal([
      undefined,
      "Spi(3): No reply",
    ]);
    expect(() => gyro.fromCode(9)).to.throw(RangeError);
    expect({ ...Gyro }).to.deep.equal({ 0: "Init", 1: "Readout", Init: 0, Readout: 1 });
  });

  it("can be written by hand", () => {
    enum Hand {
      Left,
      Right,
    }
    defineCategory(Hand, {
      name: "hand",
      links: [Spi],
      text: {
        [Hand.Right]: () => {
          throw new Error("no");
        },
      },
    });
    expect(String(chain(Spi.Bus, Hand.Left))).to.equal("hand(0): Left\n- Spi(0): Bus");
    expect(String(fail(Hand.Right))).to.equal("hand(1): <text threw>");
    expect(() => defineCategory(Hand, { name: "again" })).to.throw(TypeError, "already a category");
  });

  it("refuses a faulty definition", () => {
    enum Wide {
      A = 16,
    }
    enum Plain {
      A,
    }
    expect(() => defineCategory(Wide, { name: "Wide" })).to.throw(RangeError, "Wide.A is 16");
    expect(() => defineCategory({}, { name: "Many", links: Array(7).fill(null) }).links).to.throw(
      RangeError,
      "6 links",
    );
    expect(() => defineCategory({}, { name: "Odd", links: [Plain] }).links).to.throw(
      TypeError,
      "link 0 of Odd",
    );
    expect(() => categoryOf(Plain)).to.throw(TypeError, "@errorCategory");
  });

  it("evaluates each format argument once for each printing, and marks one that throws", () => {
    /* eslint-disable prefer-const -- ESLint does not read the tag */
    let count = 0;
    const broken = (): never => {
      throw new Error("no sensor");
    };
    /* eslint-enable */
    /** @errorCategory */
    enum Live {
      /** @error("{0} {0:02} {1} {2}", ++count, broken(), Object.create(null)) */
      A,
    }
    expect(count).to.equal(0);
    expect(fail(Live.A).message).to.match(
      /^Live\(0\): 1 01 <argument threw: Error: no sensor> <argument threw: TypeError/,
    );
    expect(fail(Live.A).message).to.include("2 02");
  });

  it("prints structures for {:?}", () => {
    class Point {
      x = 1;
      self = this;
    }
    /** @errorCategory */
    enum Shapes {
      /** @error("{:?} {:?} {:?} {:?}", new Point(), new Map([["a", new Set([null])]]), { b: new Uint8Array(2) }, three.cause?.cause) */
      A,
    }
    expect(categoryOf(Shapes).debug(0)).to.equal(
      'Point { x: 1, self: <cycle> } {"a": {null}} { b: [0, 0] } Spi(3): No reply',
    );
  });
});

describe("ErrorData", () => {
  it("works on a bare word, signed or unsigned", () => {
    const word = ErrorData.pushFront(ErrorData.pushFront(Spi.Timeout, Gyro.Readout, 1), Task.Stop, 0);
    expect(word).to.equal(three.bits);
    expect([
      ErrorData.code(word),
      ErrorData.chainLen(word),
      ErrorData.chainFull(word),
      ErrorData.firstLinkIndex(word),
      ErrorData.firstLinkIndex(3),
    ]).to.deep.equal([15, 2, false, 0, undefined]);
    expect([ErrorData.setCode(0x92400005 | 0, 1), ErrorData.chainFull(full.bits | 0)]).to.deep.equal([
      0x92400001,
      true,
    ]);
    expect(() => ErrorData.setCode(0, 16)).to.throw(RangeError);
    expect(() => ErrorData.pushFront(0, 0, 6)).to.throw(RangeError);
  });
});

describe("two copies of the package", () => {
  it("accept each other's categories and errors", () => {
    const other = createRequire(import.meta.url)("errchain");
    expect(other.isErr).not.to.equal(isErr);
    enum Far {
      A,
    }
    other.defineCategory(Far, { name: "Far", links: [Task] });
    const mixed: DynError = other.chainErr(three, Far.A, Far);
    expect([
      other.isErr(three),
      isErr(mixed),
      causedBy(mixed, Spi.Timeout),
      other.causedBy(mixed, Spi.Bus, Spi),
    ]).to.deep.equal([true, true, true, false]);
    expect([mixed.codeOfCategory(Gyro), mixed.equals(fromBits(Far, mixed.bits))]).to.deep.equal([
      Gyro.Readout,
      true,
    ]);
    expect(String(chain(three, Far.A, Far))).to.equal(`Far(0): A\n- ${TEXT}`);
  });
});
