import { expect } from "chai";
import { categoryOf, causedBy, chain, defineCategory, fail, fromBits, type DynError } from "errchain";
import fc from "fast-check";
import { Task } from "./categories.js";

const SETTINGS = { seed: 20261220, numRuns: 1000 };

/** Six categories of 16 codes, each linking all six in an order of its own. */
const enums = Array.from(
  { length: 6 },
  () =>
    Object.fromEntries(Array.from({ length: 16 }, (_, code) => [`M${code}`, code])) as object as Record<
      `M${number}`,
      number
    > &
      Record<number, string>,
);
const linksOf = (index: number) => enums.map((_, link) => enums[(index + link) % 6]);
enums.forEach((members, index) =>
  defineCategory(members, { name: `C${index}`, links: linksOf(index), overflow: "dropOldest" }),
);

describe("properties", () => {
  it("a word means what a plain list of its steps means", () => {
    const step = fc.record({ index: fc.nat(5), code: fc.nat(15) });
    fc.assert(
      fc.property(fc.array(step, { minLength: 1, maxLength: 9 }), step, ([first, ...rest], probe) => {
        const error = rest.reduce<DynError>(
          (cause, { index, code }) => chain(cause, code, enums[index]),
          fail(first.code, enums[first.index]),
        );
        const model = [first, ...rest].reverse().slice(0, 5);
        const bits = model.reduce(
          (sum, { index, code }, depth) =>
            sum +
            code * 16 ** depth +
            (depth === 0
              ? 0
              : (linksOf(model[depth - 1].index).indexOf(enums[index]) + 1) * 2 ** (17 + 3 * depth)),
          0,
        );
        expect([error.bits, error.chainLen]).to.deep.equal([bits, model.length - 1]);
        expect(String(error)).to.equal(
          model.map(({ index, code }) => `C${index}(${code}): M${code}`).join("\n- "),
        );
        expect(error.equals(fromBits(enums[model[0].index], bits))).to.equal(true);
        expect(error.codeOfCategory(enums[probe.index])).to.equal(
          model.find(({ index }) => index === probe.index)?.code,
        );
        for (const { index, code } of [probe, first, model.at(-1)!]) {
          expect(causedBy(error, code, enums[index])).to.equal(
            model.some((kept) => kept.index === index && kept.code === code),
          );
        }
      }),
      SETTINGS,
    );
  });

  it("any number round-trips through fromBits or is a RangeError", () => {
    const outcomes = { accepted: 0, refused: 0 };
    const nearlyValid = fc.tuple(fc.nat(0xff), fc.nat(63)).map(([codes, links]) => codes | (links << 20));
    fc.assert(
      fc.property(
        fc.oneof(fc.double(), fc.integer(), fc.maxSafeInteger(), nearlyValid),
        fc.boolean(),
        (word, isDense) => {
          let error: DynError;
          try {
            error = isDense ? fromBits(enums[0], word) : fromBits(Task, word);
          } catch (thrown) {
            outcomes.refused++;
            return thrown instanceof RangeError;
          }
          outcomes.accepted++;
          return (
            error.category === (isDense ? categoryOf(enums[0]) : categoryOf(Task)) &&
            (error.bits === word || error.bits === word + 2 ** 32)
          );
        },
      ),
      SETTINGS,
    );
    expect(Math.min(outcomes.accepted, outcomes.refused)).to.be.above(50);
  });
});
