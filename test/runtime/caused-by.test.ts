import { runInNewContext } from "node:vm";
import { expect } from "chai";
import { causedBy, chain, fail, unwrap } from "errchain";
import { attach, context, report } from "errchain/report";
import { Gyro, Spi, Task, thrownBy } from "./categories.js";

const word = chain(Spi.Timeout, Gyro.Readout);
const thrown = thrownBy(() => unwrap(word));

/** For the top code, the oldest, and one that is in no chain. */
const answers = (caught: unknown): boolean[] => [
  causedBy(caught, Gyro.Readout),
  causedBy(caught, Spi.Timeout),
  causedBy(caught, Spi.Bus),
];

describe("causedBy, given what was caught", () => {
  const wrapped = (cause: unknown): Error => new Error("outer", { cause });
  const holders: Record<string, unknown> = {
    "what unwrap threw": thrown,
    "an unwrapped report": thrownBy(() => unwrap(context(word, "outer"))),
    "an unwrapped error with data": thrownBy(() => unwrap(attach(word, { fields: { id: 1 } }))),
    "a native cause": wrapped(wrapped(thrown)),
    "a packed error as a native cause": wrapped(word),
    "a report between native errors": wrapped(report("middle", { cause: wrapped(thrown) })),
    "an attached cause": attach(fail(Task.Stop), { cause: wrapped(thrown) }),
    "an AggregateError": new AggregateError([new Error("other"), wrapped(thrown)]),
    "a SuppressedError": Object.assign(new Error(), {
      name: "SuppressedError",
      error: 1,
      suppressed: thrown,
    }),
    "an error of another realm": runInNewContext("new Error('outer', { cause })", { cause: thrown }),
    "a chain deeper than the stack": Array.from({ length: 50_000 }).reduce((cause) => ({ cause }), word),
  };
  for (const [name, caught] of Object.entries(holders))
    it(`sees through ${name}`, () => expect(answers(caught)).to.deep.equal([true, true, false]));

  it("ends on a cycle", () => {
    const cycle = new AggregateError([]);
    cycle.cause = wrapped(cycle);
    expect(answers(cycle)).to.deep.equal([false, false, false]);
    cycle.errors.push(cycle, thrown);
    expect(answers(cycle)).to.deep.equal([true, true, false]);
  });

  it("is false for anything else, and goes on past what cannot be read", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const endless = (): object => Object.defineProperty({}, "cause", { get: endless });
    for (const caught of [undefined, null, 3, "text", new Error("plain"), { code: 3, bits: 3 }])
      expect(answers(caught)).to.deep.equal([false, false, false]);
    expect(causedBy(endless() as unknown, Spi.Timeout)).to.equal(false);
    expect(answers(new AggregateError([proxy, thrown]))).to.deep.equal([true, true, false]);
  });
});
