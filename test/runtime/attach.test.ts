import { createRequire } from "node:module";
import { inspect, types } from "node:util";
import { expect } from "chai";
import {
  causedBy,
  chain,
  chainErr,
  fail,
  isErr,
  match,
  orReturn,
  tryChain,
  unwrap,
  type ChainError,
  type DynError,
  type Result,
} from "errchain";
import { Report, attach, attempt, context, render, report, type Attached } from "errchain/report";
import { Gyro, Ring, Spi, Task, Uart, thrownBy } from "./categories.js";

type Same<A, B> = 0 extends 1 & A ? false : [A] extends [B] ? ([B] extends [A] ? true : false) : false;
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- only their types matter
const typeOf = <A>(_value: A) => ({ is<B>(..._proof: Same<A, B> extends true ? [] : [never]): void {} });

const boom = new TypeError("socket closed");
const throwBoom = (): number => {
  throw boom;
};
const timeout = () => attach(fail(Spi.Timeout), { fields: { id: 9 }, cause: boom, help: "check the cable" });
const sample = () => attach(chain(timeout(), Gyro.Init), { fields: { axis: "x" } });
const LINE = 'Gyro(0): Init axis="x": Spi(3): No reply id="9": socket closed';
const withoutPlaces = (text: string) => text.replace(/attach\.test\.ts:\d+:\d+/g, "HERE");

describe("attach", () => {
  it("passes a success through and calls nothing", () => {
    expect(attach(0 as Result<number, Spi>, () => expect.fail("called on success"))).to.equal(0);
  });

  it("gives a fresh error that answers as the plain one does", () => {
    const plain = chain(Spi.Timeout, Gyro.Init);
    const before = inspect(plain, { customInspect: false, showHidden: true });
    const made = attach(plain, { fields: { id: 9 }, cause: boom });
    const answers = (error: DynError) => [
      [error.code, error.bits, error.category, error.message, error.chainLen, error.chainCapacity],
      [
        error.is(Gyro),
        error.is(Spi),
        error.tryInto(Spi),
        error.codeOfCategory(Spi),
        [...error],
        String(error),
      ],
      [isErr(error), causedBy(error, Spi.Timeout), causedBy(error, Spi.Bus), error instanceof Report],
    ];
    expect(answers(made)).to.deep.equal(answers(plain));
    expect([made.equals(plain), plain.equals(made), made.equals(plain.cause)]).to.deep.equal([
      true,
      true,
      false,
    ]);
    expect(made.cause).to.equal(plain.cause);
    expect(made.tryInto(Gyro)).to.equal(made);
    expect([made.fields, made.causes]).to.deep.equal([{ id: 9 }, [boom]]);
    expect(inspect(plain, { customInspect: false, showHidden: true })).to.equal(before);
  });

  it("is kept by every way of chaining, whose links are still checked", () => {
    const viaReturn = (): Result<number, Gyro> => {
      return orReturn(chainErr(timeout() as Result<number, Spi>, Gyro.Init));
    };
    const chained = [
      chain(timeout(), Gyro.Init),
      chainErr(timeout(), Gyro.Init),
      tryChain(timeout(), Gyro.Init),
      viaReturn(),
    ];
    for (const error of chained) {
      expect(render(error, "line")).to.equal('Gyro(0): Init: Spi(3): No reply id="9": socket closed');
      expect(error).to.deep.include({
        bits: chain(Spi.Timeout, Gyro.Init).bits,
        fields: { id: 9 },
        help: ["check the cable"],
        causes: [boom],
      });
    }
    const unlinked: DynError = attach(fail(Uart.Parity), {});
    expect(tryChain(unlinked, Gyro.Init)).to.equal(undefined);
    expect(() => chain(unlinked, Gyro.Init)).to.throw(TypeError, "add Uart to the links of Gyro");
  });

  it("is kept when its code drops off a full chain", () => {
    let [error, plain]: DynError[] = [timeout(), fail(Spi.Timeout)];
    for (let step = 0; step < 12; step++) {
      [error, plain] = [chain(error, Ring.B), chain(plain, Ring.B)];
      expect([error.bits, error.cause!.bits, String(error)]).to.deep.equal([
        plain.bits,
        plain.cause!.bits,
        String(plain),
      ]);
      expect(render(error, "line")).to.match(
        /^(ring\(1\): B(: )?){1,5}(Spi\(3\): No reply)? id="9": socket closed$/,
      );
      expect(attach(error, {})).to.deep.include({ fields: { id: 9 }, help: ["check the cable"] });
    }
  });

  it("adds to what is there, in this or another copy of the package", () => {
    const other = createRequire(import.meta.url)("errchain/report");
    const inner = timeout();
    const made = attach(other.attach(inner, { fields: { id: 10 }, cause: "again" }, "other.ts:1:1"), {
      help: "or reboot",
    });
    expect(withoutPlaces(render(made))).to.equal(
      'Spi(3): No reply id="10"\n  at HERE\n  at other.ts:1:1\n  at HERE\n\nCaused by:\n  0: again\n  0: TypeError: socket closed\n\nhelp: check the cable\nhelp: or reboot',
    );
    expect(inner.fields).to.deep.equal({ id: 9 });
  });

  it("adds to a report too, which stays one", () => {
    const made = attach(report("down", { fields: { a: 1 } }), { fields: { b: 2 } });
    typeOf(made).is<Report>();
    expect([made instanceof Report, render(made, "line")]).to.deep.equal([true, 'down a="1" b="2"']);
  });

  it("shows whole in text, in a native error and in a report", () => {
    expect(withoutPlaces(inspect(sample()))).to.equal(
      'Gyro(0): Init axis="x"\n  at HERE\n\nCaused by:\n  0: Spi(3): No reply id="9"\n       at HERE\n  1: TypeError: socket closed\n\nhelp: check the cable',
    );
    const thrown = thrownBy(() => unwrap(sample()));
    expect([types.isNativeError(thrown), isErr(thrown), (thrown.cause as Error).cause]).to.deep.equal([
      true,
      false,
      boom,
    ]);
    expect(thrown).to.deep.include({ fields: { id: 9, axis: "x" }, help: ["check the cable"] });
    expect(thrown.stack).to.include("at thrownBy");
    for (const shown of [sample(), thrown, report(sample()), report(thrown)])
      expect(render(shown, "line")).to.equal(LINE);
    const outer = context(sample(), "outer");
    expect([render(outer, "line"), outer.fields, outer.find(TypeError)]).to.deep.equal([
      `outer: ${LINE}`,
      { id: 9, axis: "x" },
      boom,
    ]);
    expect(outer.find(Gyro)).to.equal(outer.cause);
  });

  it("adds to the plain error's JSON", () => {
    expect(JSON.parse(withoutPlaces(JSON.stringify(sample())))).to.deep.equal({
      ...chain(Spi.Timeout, Gyro.Init).toJSON(),
      location: "HERE",
      fields: { axis: "x" },
      cause: {
        ...fail(Spi.Timeout).toJSON(),
        location: "HERE",
        fields: { id: 9 },
        help: ["check the cable"],
        causes: [{ kind: "error", name: "TypeError", message: "socket closed", stack: boom.stack }],
      },
    });
  });

  it("comes back from JSON and from a clone of it, alone or in a report", () => {
    const causes = [new Error("a", { cause: new AggregateError([1, new Error("c")]) }), "b"];
    const branching = causes.reduce<DynError>((error, cause) => attach(error, { cause }), sample());
    for (const error of [sample(), branching]) {
      for (const holder of [error, report(error), context(error, "outer")]) {
        for (const json of [JSON.stringify(holder), structuredClone(holder.toJSON())]) {
          const back = Report.fromJSON(json).find(Gyro)!;
          expect([back.equals(error), render(back, "line")]).to.deep.equal([true, render(error, "line")]);
          expect(back).to.deep.include({ fields: { id: 9, axis: "x" }, help: ["check the cable"] });
        }
      }
    }
    const plain = chain(Spi.Timeout, Gyro.Init);
    expect(Report.fromJSON(JSON.stringify(plain)).find(Gyro)).to.equal(plain);
  });

  it("has typed fields, in a handler of match too", () => {
    const find = (id: number): Result<string, Spi> =>
      id > 0 ? "user" : attach(fail(Spi.Bus), { fields: { id } });
    const failure = attach(find(0), { fields: { table: "users" } });
    typeOf(failure).is<string | Attached<Spi, { table: string }>>();
    typeOf(attach(timeout(), { fields: { id: "nine", more: true } }).fields.id).is<string>();
    typeOf(attach(timeout(), { help: "h" }).fields.id).is<number>();
    const generic = <T>(result: Result<T, Spi>): Result<T, Spi> => attach(result, { fields: { id: 1 } });
    const handle = (error: Attached<Spi, { id: number }> | ChainError<Task>) =>
      match(error)
        .on(Spi, { Timeout: ({ fields }) => fields.id + 1 })
        .on(Spi, ({ fields }) => fields.id)
        // @ts-expect-error nothing is attached to it
        .on(Task, ({ fields }) => fields)
        .exhaustive();
    expect([handle(timeout()), generic(1)]).to.deep.equal([10, 1]);
    // @ts-expect-error the wrong category
    void ((): Result<string, Uart> => attach(find(0), {}));
    // @ts-expect-error a promise is not a result yet
    attach(Promise.resolve(find(0)), {});
  });
});

describe("attempt with an error", () => {
  it("turns a throw or a rejection into it, and keeps what was thrown", async () => {
    const results = [
      attempt(throwBoom, fail(Spi.Bus)),
      await attempt(Promise.reject<number>(boom), fail(Spi.Bus)),
      await attempt(async () => throwBoom(), fail(Spi.Bus)),
      attempt(throwBoom, (thrown) => fail(thrown === boom ? Spi.Bus : Spi.Timeout)),
    ];
    typeOf(results).is<Result<number, Spi>[]>();
    for (const result of results) {
      expect(fail(Spi.Bus).equals(result)).to.equal(true);
      expect(withoutPlaces(render(result))).to.equal(
        "Spi(0): Bus\n  at HERE\n\nCaused by:\n  0: TypeError: socket closed",
      );
    }
    expect([attempt(() => 1, fail(Spi.Bus)), await attempt(async () => 2, fail(Spi.Bus))]).to.deep.equal([
      1, 2,
    ]);
  });

  it("keeps the error's own data, and codes in what was thrown", () => {
    const made = attempt(() => unwrap(fail(Uart.Parity)), attach(fail(Spi.Bus), { fields: { id: 1 } }));
    expect([made.fields.id, causedBy(made, Uart.Parity), causedBy(made, Uart.Framing)]).to.deep.equal([
      1,
      true,
      false,
    ]);
  });

  it("refuses what is no packed error, and keeps what was thrown", () => {
    // @ts-expect-error a bare member
    expect(() => attempt(throwBoom, Spi.Bus)).to.throw(TypeError, "fail(Enum.Member)");
    expect(thrownBy(() => attempt(throwBoom, new Error() as never))).to.include({
      name: "TypeError",
      cause: boom,
    });
  });

  it("still takes a location as its second argument", () => {
    expect(attempt(throwBoom, "old.ts:1:2")).to.include({ name: "Report", location: "old.ts:1:2" });
    expect([throwBoom].map(attempt)[0]).to.include({ name: "Report", location: undefined });
  });

  it("claims no promise for a type parameter", async () => {
    const plain = <T>(work: () => T): T | Report => {
      const value: T = orReturn(attempt(work));
      return value;
    };
    const wrapped = <T>(work: () => T): T | Report => context(attempt(work), "x");
    const typed = <T>(work: () => T | undefined): Result<T | undefined, Gyro> =>
      chainErr(attempt(work, fail(Spi.Bus)), Gyro.Init);
    const later = <T>(work: () => Promise<T>): Promise<T | Report> => attempt(work);
    const either = async <T>(work: () => T | Promise<T>): Promise<T | Report> => await attempt(work);
    expect([
      plain(() => 1),
      wrapped(() => 2),
      typed(() => 3),
      await later(async () => 4),
      await either(() => 5),
    ]).to.deep.equal([1, 2, 3, 4, 5]);
    typeOf(attempt((): number | Promise<string> => 1)).is<number | Report | Promise<string | Report>>();
    typeOf(attempt(() => expect.fail())).is<Report>();
    attempt(() => JSON.parse("{}")).anything satisfies never[];
  });
});
