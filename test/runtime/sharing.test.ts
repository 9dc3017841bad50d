import { expect } from "chai";
import { causedBy, chain, defineCategory, fail, fromBits, type DynError, type EnumObject } from "errchain";

const CODES = Array.from({ length: 16 }, (_, code) => code);

function category(name: string, links: () => EnumObject[]): EnumObject & Record<string, number> {
  const members = Object.fromEntries(CODES.map((code) => [`M${code}`, code]));
  defineCategory(members as never, { name, links });
  return members as never;
}

describe("shared errors", () => {
  it("tell many steps on one cause apart, and give each again", () => {
    const Low = category("Low", () => []);
    const above = ["A", "B", "C"].map((name) => category(name, () => [Low]));
    const steps = (): DynError[] =>
      CODES.flatMap((code) => above.map((High) => chain(fail(5, Low), code, High)));
    const first = steps();
    const expected = CODES.flatMap((code) =>
      [..."ABC"].map((name) => `${name}(${code}): M${code}\n- Low(5): M5`),
    );
    expect(first.map(String)).to.deep.equal(expected);
    expect(steps()).to.have.ordered.members(first);
  });

  it("stay right once they have been forgotten", () => {
    const Loop: EnumObject = category("Loop", () => [Loop]);
    const early = fromBits(Loop, 0x00100021);
    for (let codes = 0; codes < 20_000; codes++)
      expect(fromBits(Loop, 0x04900000 | codes).bits & 0xffff).to.equal(codes);
    const again = fromBits(Loop, early.bits);
    expect([again === early, again.equals(early), fromBits(Loop, early.bits) === again]).to.deep.equal([
      false,
      true,
      true,
    ]);
  });

  it("find each code of a category that is in the chain more than once", () => {
    const Odd = category("Odd", () => [Even]);
    const Even: typeof Odd = category("Even", () => [Odd]);
    const error = chain(chain(chain(chain(fail(1, Odd), 2, Even), 3, Odd), 4, Even), 5, Odd);
    expect(CODES.filter((code) => causedBy(error, code, Odd))).to.deep.equal([1, 3, 5]);
    expect(CODES.filter((code) => causedBy(error, code, Even))).to.deep.equal([2, 4]);
  });
});
