import { expect } from "chai";
import { CHAIN, INTERNALS, PACKED_ERRORS } from "../../runtime/packed-errors.mjs";
import { succeeded } from "../../support/project.mjs";
import { installed } from "../support/install.mjs";
import { PACKAGES } from "./packages.mjs";
import { RUNNERS, failuresIn } from "./runners.mjs";

describe("a packed error in test runners", () => {
  const { project } = installed(PACKAGES.assertions);
  const spec = `import { make, other, word } from "./errors.js";
    test("equal", () => expect(make(1)).toStrictEqual(word));
    test("toEqual", () => expect(word).toEqual(other));
    test("toStrictEqual", () => expect({ word }).toStrictEqual({ word: other }));
    test("thrown", () => { throw word; });`;
  for (const [name, command] of Object.entries(RUNNERS)) {
    it(`shows its codes and no internals in ${name}`, () => {
      const { stderr } = project({ "errors.js": PACKED_ERRORS, "errors.test.js": spec }).node(...command);
      const failures = failuresIn(stderr);
      expect(
        failures.map((text) => text.split(/\s/)[0]),
        stderr,
      ).to.deep.equal(["toEqual", "toStrictEqual", "thrown"]);
      for (const text of failures) expect(text).to.include("Spi(1): no reply").and.not.match(INTERNALS);
      for (const diff of failures.slice(0, 2)) expect(diff).to.include("Spi(0): Bus");
    });
  }
});

describe("a packed error on Node 24", () => {
  const { project } = installed(PACKAGES.trackers);
  const run = (main) =>
    project({
      "errors.js": PACKED_ERRORS,
      "main.js": `import { other, word } from "./errors.js";\n${main}`,
    }).node("main.js");

  it("prints its chain when thrown, rejected or found unequal", () => {
    const unequal = 'import assert from "node:assert"; assert.deepStrictEqual(word, other);';
    for (const ending of ["throw word;", "Promise.reject(word);", unequal])
      expect(run(ending).stderr).to.include(CHAIN).and.not.match(INTERNALS);
  });

  it("gives OpenTelemetry its chain, as it is and as unwrap throws it", () => {
    const main = `import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
      const exporter = new InMemorySpanExporter();
      const span = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer("t").startSpan("s");
      span.recordException(word);
      span.recordException(word.toError());
      span.end();
      console.log(JSON.stringify(exporter.getFinishedSpans()[0].events.map(({ attributes }) => attributes)));`;
    const [packed, thrown] = JSON.parse(succeeded(run(main)));
    expect(packed).to.include({ "exception.message": "Task(0): Start", "exception.stacktrace": CHAIN });
    expect(thrown["exception.stacktrace"]).to.include(`in full: ${CHAIN.replaceAll("\n- ", ": ")}`);
  });
});
