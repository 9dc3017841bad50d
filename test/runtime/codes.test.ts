// Each call must find its enum from syntax. The codes of different enums are equal numbers, so the text tells.
import { expect } from "chai";
import { categoryOf, causedBy, chain, chainErr, fail, type ChainError, type DynError } from "errchain";
import * as all from "./categories.js";
import { Gyro, Spi, Task } from "./categories.js";

/** @errorCategory */
enum Db {
  NotFound,
  Timeout,
}

// eslint-disable-next-line @typescript-eslint/no-namespace
namespace Http {
  export const Early = Db.NotFound;
  export const Status = 404;
}

/** @errorCategory(Db, Http) */
enum Http {
  Gone,
  Busy,
}

// eslint-disable-next-line @typescript-eslint/no-namespace
namespace Http {
  export const Default = Db.Timeout;
  export const Annotated: Db = Db.Timeout;
  export const Imported = Spi.Timeout;
  export const Usual = Http.Busy;
  export const Literal = 1;
  export const Table = { slow: Db.Timeout };
  export const pick = (): Db => Db.Timeout;
}

const TIMEOUT = "Db(1): Timeout";
const yes = Math.random() < 2;
const key: string = "slow";

function expectAll(errors: readonly (DynError | undefined)[], text: string): void {
  expect(errors.map(String)).to.deep.equal(errors.map(() => text));
}

describe("a code", () => {
  it("may be a field", () => {
    class Base {
      protected inherited: Db = Db.Timeout;
    }
    class Repository extends Base {
      static shared = Db.Timeout;
      code: Db = Db.Timeout;
      readonly inferred = Db.Timeout;
      optional?: Db = Db.Timeout;
      #own: Db = Db.Timeout;
      // The static field of this name is of another enum.
      shared = Http.Gone;
      inArrow = () => fail(this.code);

      constructor(
        private readonly given: Db,
        readonly options: { code: Db },
      ) {
        super();
      }

      static errors = () => [fail(this.shared), fail(Repository.shared)];

      get computed(): Db {
        return this.code;
      }

      choose(): Db {
        return this.code;
      }

      errors() {
        const { code } = this;
        return [
          ...[fail(this.code), fail(this.inferred), fail(this.optional!), fail(this.#own), fail(this.given)],
          ...[fail(this.inherited), fail(this.computed), fail(this.choose()), fail(this.options.code)],
          ...[fail(code), fail(this["code"]), this.inArrow(), chain(this.code, this.shared).cause],
        ];
      }
    }
    const made = new Repository(Db.Timeout, { code: Db.Timeout });
    function withThis(this: Repository) {
      return fail(this.code);
    }
    expectAll([...made.errors(), ...Repository.errors(), fail(made.code), withThis.call(made)], TIMEOUT);
  });

  it("may be a variable with no annotation", () => {
    const constant = Db.Timeout;
    let changed = Db.NotFound;
    if (yes) changed = Db.Timeout;
    const copy = yes ? constant : changed;
    const { Timeout } = Db;
    const Alias = Db;
    const withDefault = (code = Db.Timeout) => fail(code);
    const errors = [
      fail(constant),
      fail(changed),
      fail(copy),
      fail(Timeout),
      fail(Alias.Timeout),
      withDefault(),
    ];
    expectAll([...errors, chain(constant, Http.Gone).cause, chain(Alias.Timeout, Http.Gone).cause], TIMEOUT);

    const ofMembers = (code: Spi.Bus | Spi.Timeout) => fail(code);
    const [imported] = [Spi.Timeout];
    const qualified = all.Spi.Timeout;
    expectAll(
      [ofMembers(Spi.Timeout), fail(imported), fail(qualified), chain(imported, Gyro.Init).cause],
      "Spi(3): No reply",
    );
  });

  it("may have a fallback", () => {
    const errors = (code?: Db | null, options?: { code?: Db }) => [
      fail(code ?? Db.Timeout),
      fail(code || Db.Timeout),
      fail(options?.code ?? code ?? Db.Timeout),
      chain(code ?? Db.Timeout, Http.Gone).cause,
      fail((code ??= Db.Timeout)),
      fail(code),
    ];
    expectAll(errors(), TIMEOUT);
    expect(String(errors(Db.NotFound)[0])).to.equal("Db(0): NotFound");
  });

  it("may come from a table", () => {
    const record: Record<string, Db> = { slow: Db.Timeout };
    const partial: Readonly<Partial<Record<number, Db>>> = { 57: Db.Timeout };
    const indexed: { [name: string]: Db } = record;
    const mapped: { [Name in "slow"]: Db } = { slow: Db.Timeout };
    const list: readonly Db[] = [Db.Timeout];
    const map: ReadonlyMap<string, Db> = new Map([["slow", Db.Timeout]]);
    const typedMap = new Map<string, Db>(map);
    const inferredMap = new Map([["slow", Db.Timeout]]);
    const literal = { ...record, slow: Db.Timeout } satisfies Record<string, Db>;
    const mixed = Object.freeze({ slow: Db.Timeout, busy: Http.Busy } as const);
    const rows = [{ status: 503, code: Db.Timeout }];
    const name = "Timeout" as keyof typeof Db;
    const errors = [
      ...[fail(record[key]), fail(record.slow), fail(partial[57] ?? Db.NotFound), fail(indexed[key])],
      ...[
        fail(mapped.slow),
        fail(list[0]),
        fail(list.at(-1)!),
        fail(map.get(key)!),
        fail(typedMap.get(key)!),
      ],
      ...[fail(inferredMap.get(key) ?? Db.NotFound), fail(literal[key as "slow"]), fail(mixed.slow)],
      ...[
        fail(rows.find(({ status }) => status === 503)!.code),
        fail(Db[name]),
        chain(record[key], Http.Gone).cause,
      ],
      ...list.map((code) => fail(code)),
    ];
    for (const { code } of rows) errors.push(fail(code));
    expectAll(errors, TIMEOUT);
    expect(String(fail(mixed.busy))).to.equal("Http(1): Busy");
    expect(list.some((code) => causedBy(errors[0]!, code))).to.equal(true);
  });

  it("may come from a function, a cast or a type of the file", async () => {
    type Retryable = Db.Timeout | Db.NotFound;
    interface Named {
      code: Retryable;
    }
    interface Options extends Named {
      choose: () => Db;
    }
    function inferred(isSlow: boolean) {
      if (isSlow) return Db.Timeout;
      return Db.NotFound;
    }
    const later = async (): Promise<Db> => Db.Timeout;
    const generic = <C extends Db>(code: C) => fail(code);
    const again = (error: ChainError<Db>) => fail(error.code);
    const fromOptions = ({ code, choose }: Options, other: Options["code"]) => [
      fail(code),
      fail(choose()),
      fail(other),
    ];
    const errors = [fail(inferred(true)), fail(await later()), fail(Number("1") as Db), generic(Db.Timeout)];
    expectAll([...errors, again(errors[0]), ...fromOptions({ code: 1, choose: () => 1 }, 1)], TIMEOUT);
  });

  it("is evaluated once", () => {
    let calls = 0;
    const next = (): Task => (calls++, Task.Retry);
    expect(String(chainErr(fail(Spi.Bus), next()))).to.equal("Task(1): Retry\n- Spi(0): Bus");
    expect(calls).to.equal(1);
  });
});

describe("a namespace merged into a category", () => {
  it("may hold codes of another", () => {
    const copy = Http.Default;
    const codes = [fail(Http.Default), fail(Http["Default"]), fail(Http.Annotated), fail(copy)];
    const cause = chain(Http.Default, Http.Gone).cause;
    expectAll([...codes, fail(Http.Table.slow), fail(Http.pick()), cause], TIMEOUT);
    expect([fail(Http.Imported), fail(Http.Early)].map(String)).to.deep.equal([
      "Spi(3): No reply",
      "Db(0): NotFound",
    ]);
    expect([causedBy(fail(Db.Timeout), Http.Default), causedBy(fail(Http.Busy), Http.Default)]).to.deep.equal(
      [true, false],
    );
  });

  it("may hold codes of its own", () => {
    const errors: ChainError<Http>[] = [fail(Http.Busy), fail(Http.Usual), fail(Http.Literal)];
    expectAll([...errors, chain(Http.Usual, Http.Gone).cause], "Http(1): Busy");
  });

  it("adds no members, even when it comes first", () => {
    expect(categoryOf(Http).variants.map(({ name }) => name)).to.deep.equal(["Gone", "Busy"]);
    expect(String(fail(Http.Gone))).to.equal("Http(0): Gone");
  });
});
