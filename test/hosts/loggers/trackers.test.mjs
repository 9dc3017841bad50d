// Everything is collected in memory. The tables of docs/logging.md must hold what the tools recorded.
import { expect } from "chai";
import { itCrossesProcessesAndThreads } from "../../runtime/node-suite.mjs";
import { SAMPLE_ERRORS } from "../../runtime/sample-errors.mjs";
import { readPage } from "../../support/markdown.mjs";
import { succeeded } from "../../support/project.mjs";
import { installed } from "../support/install.mjs";
import { PACKAGES } from "./packages.mjs";

const PRELUDE = `import { attached, packed, reported } from "./errors.js";
  const errors = { packed: packed(), "\`packed.toError()\`": packed().toError(), attached: attached(), report: reported() };
  const print = (value) => console.log(JSON.stringify(value));`;

const code = (text) => `\`${text.replaceAll("\n", "\\n")}\``;

function expectRows(rows) {
  const page = readPage("docs/logging.md").split("\n");
  expect(rows).to.have.length(4);
  const missing = rows.map((cells) => `| ${cells.join(" | ")} |`).filter((row) => !page.includes(row));
  expect(missing).to.deep.equal([]);
}

describe("trackers, on Node 24", () => {
  const { project } = installed(PACKAGES.trackers);
  const printed = (source) =>
    JSON.parse(succeeded(project({ ...SAMPLE_ERRORS, "main.js": `${PRELUDE}\n${source}` }).node("main.js")));

  itCrossesProcessesAndThreads(project);

  const SENTRY = `import * as Sentry from "@sentry/node";
    const sent = [];
    Sentry.init({
      dsn: "http://key@127.0.0.1/1",
      defaultIntegrations: false,
      integrations: [Sentry.linkedErrorsIntegration()],
      sendClientReports: false,
      skipOpenTelemetrySetup: true,
      transport: () => ({ send: async (envelope) => (sent.push(envelope[1][0][1]), {}), flush: async () => true }),
    });
    async function captured(error, hint) {
      Sentry.captureException(error, hint);
      await Sentry.flush();
      return sent.pop();
    }`;

  it("Sentry records every code and cause", () => {
    const events = printed(`${SENTRY}
      const events = {};
      for (const [name, error] of Object.entries(errors)) events[name] = (await captured(error)).exception.values.reverse();
      print(events);`);
    const cell = (values) => values.map(({ type, value }) => code(`${type}: ${value}`)).join(", ");
    expectRows(Object.entries(events).map(([name, values]) => [name, cell(values)]));
    expect(events.report[0].stacktrace.frames).to.have.length(1);
    expect(events.report[0].stacktrace.frames[0]).to.include({ filename: "src/page.ts", lineno: 5 });
  });

  it("Sentry gets causes of any kind and depth, and fields only when they are passed", () => {
    const [plain, withExtra] = printed(`${SENTRY}
      import { context, report } from "errchain/report";
      const inner = report("inner", { causes: [new Error("first"), context(attached(), "second"), "third"], fields: { token: "s3cret" } });
      const outer = () => report("outer", { cause: new Error("native", { cause: inner }) });
      print([await captured(outer()), await captured(outer().toError(), { extra: outer().fields })]);`);
    for (const { exception } of [plain, withExtra]) {
      expect(exception.values.map(({ value }) => value).reverse()).to.deep.equal([
        "outer",
        "native",
        "inner",
        "first",
        "second: Users(0): Load: Db(0): Timeout: socket closed",
        "third",
      ]);
    }
    expect(JSON.stringify(plain)).not.to.include("s3cret");
    expect(withExtra.extra).to.deep.equal({ token: "s3cret", id: 9 });
  });

  it("Sentry, OpenTelemetry, serialize-error and Vue get an error with fields whole", () => {
    const [event, span, serialized, proxied] = printed(`${SENTRY}
      import { BasicTracerProvider } from "@opentelemetry/sdk-trace-base";
      import { serializeError } from "serialize-error";
      import { reactive } from "vue";
      import { withFields } from "./errors.js";
      const span = new BasicTracerProvider().getTracer("test").startSpan("work");
      span.recordException(withFields());
      const { message, location, codeName } = reactive({ error: withFields() }).error;
      const event = (await captured(withFields())).exception.values[0];
      print([event, span.events[0].attributes, serializeError(withFields()), { message, location, codeName }]);`);
    const message = "Items(0): no item 9";
    expect(event).to.include({ type: "ChainError", value: message });
    expect(event.stacktrace.frames[0]).to.include({ filename: "src/items.ts", lineno: 7 });
    expect(span["exception.stacktrace"]).to.equal(`ChainError: ${message}\n    at src/items.ts:7:8`);
    expect(serialized).to.deep.include({ message, fields: { id: 9 } });
    expect(proxied).to.deep.equal({ message, location: "src/items.ts:7:8", codeName: "Gone" });
  });

  it("OpenTelemetry's recordException gets the chain", () => {
    const events =
      printed(`import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base";
      const exporter = new InMemorySpanExporter();
      const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
      const span = provider.getTracer("test").startSpan("work");
      for (const error of Object.values(errors)) span.recordException(error);
      span.end();
      await provider.forceFlush();
      print(exporter.getFinishedSpans()[0].events.map(({ attributes }, index) => [Object.keys(errors)[index], attributes]));`);
    const cell = (text) => code(text.replace(/\n +at .*/g, "").replace(/\n +/g, "\n"));
    expectRows(
      events.map(([name, found]) => [
        name,
        cell(found["exception.message"]),
        cell(found["exception.stacktrace"]),
      ]),
    );
  });

  it("serialize-error keeps the message, and what it gives opens again", () => {
    const seen = printed(`import { deserializeError, serializeError } from "serialize-error";
      import { Report, render } from "errchain/report";
      print([packed(), attached(), reported(), reported().toError()].map((error) => {
        const json = JSON.parse(JSON.stringify(serializeError(error)));
        return [deserializeError(json).message, render(Report.fromJSON(json), "line") === render(error, "line")];
      }));`);
    expect(seen).to.deep.equal([
      ["Users(0): Load", true],
      ["Users(0): Load", true],
      ["no page", true],
      ["no page", true],
    ]);
  });

  it("Vue's ref, reactive and readonly change nothing that can be read", () => {
    const [expected, ...proxied] = printed(`import { isProxy, reactive, readonly, ref } from "vue";
      import { causedBy, isErr } from "errchain";
      import { Report, context, render } from "errchain/report";
      import { Db, Users } from "./errors.js";
      const all = [packed(), attached(), reported({ fields: { tags: new Map([["a", { b: 1 }]]) } }), context(attached(), "outer")];
      const read = (error) => [
        isErr(error), error instanceof Report, causedBy(error, 0, Db), error.message, error.location, error.stack, error.help,
        Object.keys(error.fields ?? {}), error.causes?.length, error.find?.(Users).bits, render(error), JSON.stringify(error), error.toError().message,
      ];
      const wraps = [(error) => error, (error) => ref(error).value, (error) => reactive({ error }).error, (error) => readonly({ error }).error];
      if (!isProxy(wraps[1](all[2]))) throw new Error("Vue made no proxy");
      print(wraps.map((wrap) => all.map((error) => read(wrap(error)))));`);
    expect(expected[2]).to.deep.include.members([["tags"], "src/page.ts:5:6"]);
    for (const each of proxied) expect(each).to.deep.equal(expected);
  });

  it("are the versions that the page names", () => {
    for (const name of Object.values(PACKAGES).flat())
      expect(readPage("docs/logging.md")).to.include(code(name));
  });
});
