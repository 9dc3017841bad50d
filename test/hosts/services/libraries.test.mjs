// Holds docs/services.md to what the real libraries do. One build serves every test. Each program has the
// wrong form beside the right one, and a comment that is a number marks the compile error of its line.
import { expect } from "chai";
import { PLUGIN, succeeded } from "../../support/project.mjs";
import { installed } from "../support/install.mjs";
import { PACKAGES } from "./packages.mjs";
import { HANDLER_PROGRAMS } from "./programs/handlers.mjs";
import { RETRY_PROGRAMS } from "./programs/retries.mjs";
import { ACTIONS, ASK } from "./programs/server-action.mjs";
import { SHARED } from "./programs/shared.mjs";
import { TRANSACTIONS, TRANSACTION_PROGRAMS } from "./programs/transactions.mjs";
import { WIRE_PROGRAMS } from "./programs/wires.mjs";

const PROGRAMS = {
  ...SHARED,
  ...TRANSACTION_PROGRAMS,
  ...HANDLER_PROGRAMS,
  ...RETRY_PROGRAMS,
  ...WIRE_PROGRAMS,
  "src/actions.ts": ACTIONS,
  "src/ask.ts": ASK,
};

const ADA = [200, '{"name":"Ada"}'];
const NO_USER = "Users(0): no user 9";
const TIMEOUT = "Db(0): the database does not answer";

const markedIn = ([file, source]) =>
  source.split("\n").flatMap((line, index) => {
    const code = /\/\/ (\d+)$/.exec(line)?.[1];
    return code ? [`${file}:${index + 1} ${code}`] : [];
  });

describe("real libraries", () => {
  const { project } = installed(PACKAGES.libraries);
  let app, built;

  before(() => {
    app = project(PROGRAMS, {
      types: ["node"],
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      plugins: [{ ...PLUGIN, strict: 2 }],
    });
    built = app.build().output;
  });

  /** What a program saw, by name. It runs once, before the enclosing suite's tests. */
  function seenBy(program) {
    const seen = {};
    before(() => Object.assign(seen, JSON.parse(succeeded(app.node(`dist/${program}.js`)))));
    return seen;
  }

  it("level 2 rejects each wrong form, and no right one", () => {
    const errors = [...built.matchAll(/^(?:(.*)\((\d+),\d+\): )?error TS(\d+)/gm)];
    const found = errors.map(([, file, line, code]) => `${file}:${line} ${code}`);
    expect(found.sort(), built).to.deep.equal(Object.entries(PROGRAMS).flatMap(markedIn).sort());
  });

  describe("a transaction", () => {
    const seen = seenBy("transactions");
    for (const name of Object.keys(TRANSACTIONS)) {
      it(`of ${name} commits a returned failure, and rolls back with throwing`, () => {
        expect(seen[`${name} bare`]).to.equal(10);
        expect(seen[`${name} failed`]).to.deep.equal([0, true]);
        expect(seen[`${name} succeeded`]).to.deep.equal([10, "paid"]);
      });
    }
  });

  describe("Express", () => {
    const seen = seenBy("express");
    it("never answers for a returned failure", () =>
      expect(seen["Express has answered /lost"]).to.equal(false));
    it("sends a result with status 200", () => expect(seen["Express /bare"][0]).to.equal(200));
    it("sends a driver's exception with the error, and not with toWire", () => {
      expect(seen["Express /whole"][1]).to.include("hunter2");
      expect(seen["Express /wire"][1]).to.include(TIMEOUT).and.not.include("hunter2");
    });
    it("answers with throwing", () => {
      expect(seen["Express /users/1"]).to.deep.equal(ADA);
      expect(seen["Express /users/9"]).to.deep.equal([404, NO_USER]);
      expect(seen["Express /timeout"]).to.deep.equal([500, TIMEOUT]);
    });
  });

  describe("Hono", () => {
    const seen = seenBy("hono");
    it("sends a result with status 200", () => expect(seen["Hono /bare"][0]).to.equal(200));
    it("gives onError the message of toError(), and none of a bare error", () => {
      expect(seen["Hono /thrown"]).to.deep.equal([500, "onError: "]);
      expect(seen["Hono /native"]).to.deep.equal([500, `onError: ${TIMEOUT}`]);
    });
    it("answers with unwrap", () => {
      expect(seen["Hono /users/1"]).to.deep.equal(ADA);
      expect(seen["Hono /users/9"]).to.deep.equal([500, `onError: ${NO_USER}`]);
    });
  });

  describe("Fastify", () => {
    const seen = seenBy("fastify");
    const refusalAt = (path) => [seen[`Fastify ${path}`][0], JSON.parse(seen[`Fastify ${path}`][1]).message];
    it("sends a returned failure with status 200", () => expect(seen["Fastify /bare"][0]).to.equal(200));
    it("answers with throwing", () => {
      expect(seen["Fastify /users/1"]).to.deep.equal(ADA);
      expect(refusalAt("/users/9")).to.deep.equal([500, NO_USER]);
      for (const path of ["/thrown", "/timeout"]) expect(refusalAt(path)).to.deep.equal([500, TIMEOUT]);
      expect(seen["Fastify /timeout"][1]).not.to.include("hunter2");
    });
  });

  describe("Nest", () => {
    const seen = seenBy("nest");
    it("sends a returned failure with status 200", () => expect(seen["Nest /missing"][0]).to.equal(200));
    it("answers with the interceptor", () => {
      expect(seen["guarded Nest /found"]).to.deep.equal(ADA);
      expect(seen["guarded Nest /missing"][0]).to.equal(500);
    });
  });

  describe("a function that is tried again", () => {
    const seen = seenBy("retries");
    it("is retried by p-retry only with throwing", () => {
      expect(seen["p-retry bare"]).to.deep.equal([true, 1]);
      expect(seen["p-retry"]).to.deep.equal(["loaded", 3]);
      expect(seen["p-retry given up"]).to.deep.equal(["Timeout", 2]);
    });
    it("has an error in TanStack Query only with throwing or unwrap", () => {
      expect(seen["TanStack bare"]).to.deep.equal(["success", ""]);
      for (const form of ["throwing", "unwrap"])
        expect(seen[`TanStack ${form}`]).to.deep.equal(["error", NO_USER]);
    });
  });

  for (const [name, program] of Object.entries({ tRPC: "trpc", postMessage: "post-message" })) {
    describe(name, () => {
      const seen = seenBy(program);
      it("delivers a bare failure as a success", () => expect(seen[`${name} bare`]).to.equal(false));
      it("carries a result with toWire", () => {
        expect(seen[`${name} 1`]).to.equal("Ada");
        expect(seen[`${name} 9`]).to.deep.equal(["no user 9", 9]);
        expect(seen[`${name} void`]).to.equal(true);
      });
    });
  }
});
