// What Node itself does with our errors. It differs between its versions, so the host tests run this too.
import { expect } from "chai";
import { succeeded } from "../support/project.mjs";
import { DIFFERENCES, SAMPLE_ERRORS } from "./sample-errors.mjs";

const IMPORTS = `import assert from "node:assert";
  import { once } from "node:events";
  import { types } from "node:util";
  import { Worker, isMainThread, parentPort, workerData } from "node:worker_threads";
  import { unwrap } from "errchain";
  import { Report, context, render, report } from "errchain/report";
  import { Users, attached, packed, reported } from "./errors.js";
  const print = (value) => console.log(JSON.stringify(value));
  const start = (workerData) => new Worker(new URL(import.meta.url), { workerData });`;

export function itCrossesProcessesAndThreads(project) {
  const run = (source) => project({ ...SAMPLE_ERRORS, "main.js": `${IMPORTS}\n${source}` }).node("main.js");
  const printed = (source) => JSON.parse(succeeded(run(source)));

  for (const [how, statement] of Object.entries({
    thrown: "throw %;",
    rejected: "Promise.reject(%);",
    unwrapped: "unwrap(%);",
  })) {
    it(`prints a report or an attached error whole when it is ${how}`, () => {
      const ofReport = run(statement.replace("%", 'reported({ help: "retry" })'));
      expect(ofReport.stderr)
        .to.include("Report: no page\n    at src/page.ts:5:6\n")
        .and.include("in full: no page: [Users(0): Load: Db(0): Timeout; cache down]\n    help: retry")
        .and.include("id: 9");
      const ofAttached = run(statement.replace("%", "attached()"));
      expect(ofAttached.stderr)
        .to.include("in full: Users(0): Load: Db(0): Timeout: socket closed")
        .and.include("at src/db.ts:3:4")
        .and.include("id: 9");
      expect([ofReport.status, ofAttached.status]).to.deep.equal([1, 1]);
    });
  }

  it("hands what a worker unwraps to the parent, whatever its fields and causes hold", () => {
    const seen = printed(`const cases = [
        reported, attached,
        () => reported({ fields: { id: 9, retry() {} }, cause: { close() {} } }),
        () => attached({ fields: { id: 9, retry() {} }, cause: { close() {} } }),
        () => context(attached({ fields: { id: 9, tag: Symbol("t") } }), "no page"),
        () => Array.from({ length: 3000 }).reduce((inner) => context(inner, "no page"), reported()),
      ];
      if (!isMainThread) unwrap(cases[workerData]());
      const errors = await Promise.all(cases.map((_, index) => once(start(index), "error")));
      print(errors.map(([error]) => [error instanceof Error, error.message, error.cause.message, error.fields]));`);
    expect(seen).to.deep.equal([
      [true, "no page", "Users(0): Load", { id: 9 }],
      [true, "Users(0): Load", "Db(0): Timeout", { id: 9 }],
      [true, "no page", "Users(0): Load", { id: 9, retry: "[Function retry]" }],
      [true, "Users(0): Load", "Db(0): Timeout", { id: 9, retry: "[Function retry]" }],
      [true, "no page", "Users(0): Load", { id: 9, tag: "Symbol(t)" }],
      [true, "no page", "no page", { id: 9 }],
    ]);
  });

  it("restores what a worker posts as JSON, codes and data included", () => {
    const seen = printed(`if (isMainThread) {
        const back = Report.fromJSON((await once(start(), "message"))[0]).find(Users);
        print([back.equals(packed()), back.fields, render(back, "line")]);
      } else parentPort.postMessage(attached().toJSON());`);
    expect(seen).to.deep.equal([true, { id: 9 }, 'Users(0): Load: Db(0): Timeout id="9": socket closed']);
  });

  it("clones the result of toError as a chain of native errors", () => {
    const seen =
      printed(`const chainOf = (error) => types.isNativeError(error) ? [error.message, ...chainOf(error.cause)] : [];
      const made = context(reported(), "outer").toError();
      const clone = structuredClone(made);
      print([made instanceof Report, clone.stack === made.stack, chainOf(clone), chainOf(structuredClone(attached().toError()))]);`);
    expect(seen).to.deep.equal([
      true,
      true,
      ["outer", "no page", "Users(0): Load", "Db(0): Timeout"],
      ["Users(0): Load", "Db(0): Timeout", "socket closed"],
    ]);
  });

  it("lets deepStrictEqual tell every difference but that of location", () => {
    const wrong =
      printed(`const outcome = (a, b) => { try { assert.deepStrictEqual(a, b); return "equal"; } catch (error) { return error.code ?? error.message; } };
      const wrong = [];
      const check = (name, a, b, wanted) => outcome(a, b) === wanted || wrong.push([name, outcome(a, b)]);
      const nested = (...args) => context(reported(...args), "outer");
      const thrown = (...args) => reported(...args).toError();
      for (const make of [reported, attached, nested, thrown]) {
        check(make.name, make(), make({}, "other.ts:1:1"), "equal");
        for (const [name, options] of Object.entries(${DIFFERENCES})) check(make.name + " " + name, make(), make(options), "ERR_ASSERTION");
      }
      check("exit code", reported(), reported({ exitCode: 1 }), "ERR_ASSERTION");
      check("message", report("a"), report("b"), "ERR_ASSERTION");
      print(wrong);`);
    expect(wrong).to.deep.equal([]);
  });
}
