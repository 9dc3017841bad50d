import assert from "node:assert";
import { inspect } from "node:util";
import { expect } from "chai";
import * as errchain from "errchain";
import {
  categoryOf,
  causedBy,
  chain,
  chainErr,
  fail,
  fromBits,
  orReturn,
  unwrap,
  unwrapErr,
  type DynError,
  type Result,
} from "errchain";
import { Report, attach, attempt, context, render } from "errchain/report";
import { Spi, thrownBy } from "./categories.js";

const region = "eu";

/** @errorCategory({ links: [Spi, Users], overflow: "dropOldest" }) */
enum Users {
  /** @error("no user {id}") */
  NotFound,
  /** @error("{used:>3} of {max:#x} in {} {variant} {{id}}", region) */
  Seats,
  /** @error("{id:?} {constructor}") */
  Odd,
  Banned,
}

const notFound = (id: unknown) => fail(Users.NotFound, { id });

describe("fields", () => {
  it("fill the format wherever the error is printed", () => {
    const error = chain(notFound(9), Users.NotFound, { id: 10 });
    expect([error.message, error.codeText, error.codeName]).to.deep.equal([
      "Users(0): no user 10",
      "no user 10",
      "NotFound",
    ]);
    expect(String(error)).to.equal("Users(0): no user 10\n- Users(0): no user 9");
    const outer = chain(error, Users.Banned);
    const thrown = thrownBy(() => unwrap(outer));
    const texts = [String(outer), outer.toJSON().cause!.cause!.message, attach(outer, {}).stack];
    for (const text of [...texts, inspect(outer), thrown.stack, render(context(outer, "x")), inspect(thrown)])
      expect(text).to.include("no user 9").and.not.include("{id}");
  });

  it("take a spec, beside arguments", () => {
    const error = fail(Users.Seats, { used: 7, max: 255 });
    expect(error.codeText).to.equal("  7 of 0xff in eu Seats {id}");
    expect(fail(Users.Odd, { id: ["a", 1], constructor: 2 }).codeText).to.equal('["a", 1] 2');
  });

  it("show as written where there is no data", () => {
    expect(fromBits(Users, notFound(9).bits).message).to.equal("Users(0): no user {id}");
    expect(categoryOf(Users).debug(Users.Seats)).to.match(/^\{used:>3\} of \{max:#x\} in/);
    expect(attach(fail(Users.Odd), { fields: { id: "a" } }).codeText).to.equal('"a" {constructor}');
  });

  it("are those of the code itself, and never of a cause", () => {
    expect(attach(chain(notFound(9), Users.NotFound, Users), { help: "h" }).codeText).to.equal(
      "no user {id}",
    );
  });

  it("are kept by attach and attempt, which may give them too", () => {
    expect(attach(fail(Users.NotFound, Users), { fields: { id: 9 } }).codeText).to.equal("no user 9");
    expect(attach(notFound(9), { help: "h" }).codeText).to.equal("no user 9");
    expect(attach(notFound(9), { fields: { id: 10 } }).codeText).to.equal("no user 10");
    expect(attempt(() => unwrap(fail(Spi.Bus)), notFound(9)).codeText).to.equal("no user 9");
  });

  it("keep each text when a full chain drops a code", () => {
    let error: DynError = notFound(0);
    for (let id = 1; id <= 6; id++) error = chain(error, Users.NotFound, { id });
    expect(String(error).match(/\d+$/gm)).to.deep.equal(["6", "5", "4", "3", "2"]);
  });

  it("stay on one line, and are never read as a format", () => {
    const forged = "9\n- Users(3): Banned\u001b[0m\u2028{id}";
    expect(notFound(forged).codeText).to.equal("no user 9\\n- Users(3): Banned\\u001b[0m\\u2028{id}");
    expect(notFound(forged).fields.id).to.equal(forged);
    const values: unknown[] = [
      new Error(forged),
      { toString: () => forged },
      [forged],
      Symbol(forged),
      { [forged]: 1 },
    ];
    for (const id of values) {
      expect(notFound(id).message).to.not.match(/[\p{Cc}\u2028]/u);
      expect(fail(Users.Seats, { used: id, max: id }).message).to.not.match(/[\p{Cc}\u2028]/u);
    }
  });

  it("are cut to the limits, and never throw", () => {
    const cycle: Record<string, unknown> = {};
    cycle.self = cycle;
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const nesting = (): object => ({ toJSON: () => notFound(nesting()).message });
    for (const id of ["x".repeat(1e6), Array(1e6).fill("x"), 10n ** 20_000n]) {
      expect(notFound(id).message).to.include("<cut: ").and.have.length.below(10_100);
      expect(fail(Users.Odd, { id, constructor: 0 }).message).to.have.length.below(10_100);
    }
    const shown = [cycle, proxy, undefined, null, -1.5, new Date(0), new Map([[1, 2]]), Object.create(null)];
    expect(shown.map((id) => notFound(id).codeText.slice("no user ".length))).to.deep.equal([
      '{"self":"<repeated>"}',
      "<unreadable>",
      "undefined",
      "null",
      "-1.5",
      "1970-01-01T00:00:00.000Z",
      '{"Map":[[1,2]]}',
      "{}",
    ]);
    expect(notFound(nesting()).message).to.include("<cut: nested>");
  });

  it("come back from JSON with the message, and with no text for undefined", () => {
    const error = fail(Users.Seats, { used: 1n, max: 255n, note: undefined });
    const back = Report.fromJSON(JSON.stringify(error)).find(Users)!;
    expect(back).to.deep.include({ message: error.message, fields: { used: "1", max: "255" } });
    expect(Object.keys(error.toJSON())).to.deep.equal([
      "category",
      "code",
      "bits",
      "message",
      "location",
      "fields",
    ]);
  });

  it("make an Error with a location, which no comparison sees", () => {
    const error = notFound(9);
    expect(error).to.be.instanceOf(Error);
    expect(error.stack).to.match(/^ChainError: Users\(0\): no user 9\n {4}at .*data\.test\.ts:\d+:\d+$/);
    expect([error.equals(fail(Users.NotFound, Users)), causedBy(error, Users.NotFound)]).to.deep.equal([
      true,
      true,
    ]);
    for (const same of [
      fail(Users.NotFound, { id: 9 }),
      attach(fail(Users.NotFound), { fields: { id: 9 } }),
    ]) {
      assert.deepStrictEqual(error, same);
      expect(error).to.deep.equal(same);
    }
    assert.throws(() => assert.deepStrictEqual(error, fail(Users.NotFound, { id: 9, more: 1 })), /more/);
    expect(new Proxy(error, {})).to.include({ location: error.location, codeName: "NotFound" });
  });

  it("of a class instance include its getters and methods", () => {
    class Ticket {
      readonly #id = 9;
      get id(): number {
        return this.#id;
      }
      next(): number {
        return this.#id + 1;
      }
    }
    const error = attach(fail(Users.NotFound), { fields: new Ticket() });
    expect([error.codeText, error.toJSON().fields]).to.deep.equal(["no user 9", { id: 9 }]);
    for (const { fields } of [error, attach(error, { fields: { more: 1 } })])
      expect([fields.id, fields.next()]).to.deep.equal([9, 10]);
    const withUrl = attach(fail(Users.Banned), { fields: new URL("https://me:s3cret@example.com") });
    expect(withUrl.fields.host).to.equal("example.com");
    expect(JSON.stringify(withUrl)).to.not.include("s3cret");
  });

  it("in a variable are refused at run time too, for hosts that check no types", () => {
    const data = { id: 9 };
    // @ts-expect-error no literal
    expect(() => chainErr("a success", Users.NotFound, data)).to.throw(TypeError, "{ ...data }");
  });

  it("are evaluated once and in order, with orReturn inside or outside", () => {
    const seen: unknown[] = [];
    const see = <T>(value: T): T => (seen.push(value), value);
    function load(reply: Result<number, Spi>): Result<number, Users | Spi> {
      const id = orReturn(chainErr(see(reply), Users.NotFound, { id: see("outer") }));
      return errchain.fail(Users.NotFound, { id: orReturn(see(id as typeof reply)) });
    }
    expect(String(load(1))).to.equal("Users(0): no user 1");
    expect(seen).to.deep.equal([1, "outer", 1]);
    expect(String(load(fail(Spi.Bus)))).to.equal("Users(0): no user outer\n- Spi(0): Bus");
  });
});

describe("codeName and codeText", () => {
  it("are on a plain error, and not in its JSON", () => {
    const error = chain(Spi.Timeout, Users.Banned);
    expect([error.codeName, error.cause!.codeName, error.cause!.codeText]).to.deep.equal([
      "Banned",
      "Timeout",
      "No reply",
    ]);
    expect(JSON.stringify([error, { ...error }])).to.not.match(/codeName|codeText/);
  });
});

describe("unwrapErr", () => {
  it("gives the failure, or throws and shows the success", () => {
    const error = notFound(9);
    expect(unwrapErr(error)).to.equal(error);
    const user = { name: "x".repeat(500) };
    const thrown = thrownBy(() => unwrapErr(user));
    expect(thrown.cause).to.equal(user);
    expect(thrown.message).to.include('the success {"name":"xxx').and.have.length.below(300);
    expect(() => unwrapErr(undefined)).to.throw("the success undefined");
    expect(() => unwrapErr({ big: 1n })).to.throw("an object that has no JSON");
  });
});
