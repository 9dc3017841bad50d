import { expect } from "chai";
import { chain, chainErr, fail, orReturn, type DynError, type Result } from "errchain";
import { context, report, type Report } from "errchain/report";
import { Gyro, Spi } from "./categories.js";

const failure = fail(Spi.Bus);
let log: unknown[] = [];

/** Logs its value, and fails for `"bad"`. */
function step<T>(value: T): Result<T, Spi> {
  log.push(value);
  return value === "bad" ? failure : value;
}

describe("orReturn", () => {
  beforeEach(() => (log = []));

  it("works as a statement, an initialiser and after return, evaluating its operand once", () => {
    function run(last: string): Result<string, Spi> {
      orReturn(step("statement"));
      const { a, b = 5 } = orReturn(step<{ a: number; b?: number }>({ a: 1 })),
        [c] = orReturn(step([a + b])),
        d = log.push(c);
      return orReturn(step(last + "".repeat(d)));
    }
    expect([run("good"), log]).to.deep.equal(["good", ["statement", { a: 1 }, [6], 6, "good"]]);
    expect(run("bad")).to.equal(failure);
  });

  it("works as an unbraced body, under a label and in a case", () => {
    function run(mode: number, values: string[]): Result<string, Spi> {
      if (mode === 0) orReturn(step("bad"));
      else for (const value of values) orReturn(step(value));
      // eslint-disable-next-line no-var
      if (mode === 1) var kept: string | undefined = orReturn(step("var"));
      // eslint-disable-next-line no-unused-labels
      label: orReturn(step("label"));
      switch (mode) {
        case 1:
          // eslint-disable-next-line no-case-declarations
          const inCase = orReturn(step("case"));
          return kept + inCase;
        default:
          return orReturn(step("default"));
      }
    }
    expect([run(0, []), run(1, ["a"]), run(2, ["bad", "never"]), run(2, [])]).to.deep.equal([
      failure,
      "varcase",
      failure,
      "default",
    ]);
    expect(log).to.deep.equal(["bad", "a", "var", "label", "case", "bad", "label", "default"]);
  });

  it("evaluates an assignment's target, and its old value, before the operand", () => {
    function run(): Result<unknown[], Spi> {
      const first = [0, 0];
      let list = first;
      let index = 0;
      let sum = 1;
      list[index++] = orReturn(step(((list = [7, 7]), index * 10)));
      // eslint-disable-next-line no-useless-assignment
      sum += orReturn(step(((sum = 100), 2)));
      first[index++] -= orReturn(step(4));
      let [x, y] = [0, 0];
      [x] = orReturn(step([x + 1]));
      ({ y } = orReturn(step({ y: y + 2 })));
      return [first, list, index, sum, x, y];
    }
    expect(run()).to.deep.equal([[10, -4], [7, 7], 2, 3, 1, 2]);
  });

  it("short-circuits a logical assignment", () => {
    function run(value: string | undefined): Result<unknown[], Spi> {
      let [a, b, c] = [value, value, value];
      a ??= orReturn(step("??"));
      b ||= orReturn(step("||"));
      c &&= orReturn(step("&&"));
      return [a, b, c];
    }
    expect([run(undefined), run(""), run("x")]).to.deep.equal([
      ["??", "||", undefined],
      ["", "||", ""],
      ["x", "x", "&&"],
    ]);
    expect(log).to.have.length(4);
  });

  it("keeps the narrowing of an assigned property", () => {
    class Store {
      state: { text?: string; cached?: string } = {};
      load(): Result<number, Spi> {
        this.state.text = orReturn(step("four"));
        const size = this.state.text.length;
        this.state.cached ??= orReturn(step("to"));
        return size + this.state.cached.length;
      }
    }
    const store = new Store();
    expect([store.load(), store.load(), log]).to.deep.equal([6, 6, ["four", "to", "four"]]);
  });

  it("runs finally and disposes, and is not caught", () => {
    function run(): Result<void, Spi> {
      try {
        // eslint-disable-next-line @typescript-eslint/no-unused-vars
        using _first = orReturn(step({ [Symbol.dispose]: () => void log.push("disposed") })),
          // eslint-disable-next-line @typescript-eslint/no-unused-vars
          _second = null;
        orReturn(step("bad"));
      } catch {
        log.push("caught");
      } finally {
        log.push("finally");
      }
    }
    expect([run(), log.slice(1)]).to.deep.equal([failure, ["bad", "disposed", "finally"]]);
  });

  it("around chainErr, gives what the two calls give", () => {
    function run<T>(value: T, early: boolean): Result<T[], Gyro> {
      const first = orReturn(chainErr(step(value), early ? Gyro.Init : Gyro.Readout));
      return [first];
    }
    expect([run(7, true), String(run("bad", true)), (run("bad", false) as DynError).code]).to.deep.equal([
      [7],
      "Gyro(0): Init\n- Spi(0): Bus",
      Gyro.Readout,
    ]);
    expect(log).to.deep.equal([7, "bad", "bad"]);
  });

  it("around chainErr, keeps the effects of the code on a success", () => {
    let count = 0;
    const state = {
      get early() {
        return log.push("getter") > 0;
      },
    };
    function run(): Result<void, Gyro> {
      orReturn(chainErr(step("call"), log.push("code") ? Gyro.Init : Gyro.Readout));
      orReturn(chainErr(step("read"), state.early ? Gyro.Init : Gyro.Readout));
      orReturn(chainErr(step("step"), count++ ? Gyro.Init : Gyro.Readout));
      orReturn(chainErr(step("set"), (count += 10) > 0 ? Gyro.Init : Gyro.Readout));
    }
    expect([run(), count, log]).to.deep.equal([
      undefined,
      11,
      ["call", "code", "read", "getter", "step", "set"],
    ]);
  });

  it("works in the arguments of the calls that the transformer adds to", () => {
    const made = (value: string) => [
      fail(orReturn(step(value)) ? Gyro.Init : Gyro.Readout),
      chain(Spi.Bus, log.length > 0 && orReturn(step("")) ? Gyro.Init : Gyro.Readout),
      chainErr(step(orReturn(step("b")) + "ad"), orReturn(step(true)) ? Gyro.Init : Gyro.Readout),
    ];
    expect(String(made("good"))).to.equal(
      "Gyro(0): Init,Gyro(1): Readout\n- Spi(0): Bus,Gyro(0): Init\n- Spi(0): Bus",
    );
    expect(made("bad")).to.equal(failure);

    const located = () => [
      report(orReturn(step("first"))),
      report(log[9]?.toString() ?? orReturn(step("second"))),
    ];
    for (const each of located() as Report[]) expect(each.location).to.match(/or-return\.test\.ts:\d+:\d+$/);
  });

  it("returns from the nearest function, of any kind", async () => {
    async function load(value: string): Promise<string | Report> {
      const inner = orReturn(
        context(
          (function (): Result<string, Gyro> {
            return orReturn(chainErr(step(value), Gyro.Init));
          })(),
          "inner",
        ),
      );
      return orReturn(context(await Promise.resolve(step(inner + "!")), "outer"));
    }
    function* items(): Generator<string, Result<void, Spi>> {
      for (const value of ["a", "bad", "c"]) {
        const item = orReturn(step(value));
        yield item;
      }
    }
    expect([await load("a"), String(await load("bad")), [...items()]]).to.deep.equal([
      "a!",
      "inner: Gyro(0): Init: Spi(0): Bus",
      ["a"],
    ]);
  });
});
