import { createRequire } from "node:module";
import { TraceMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { expect } from "chai";
import { transform } from "errchain/transform";
import ts from "typescript";
import { PLUGIN, SPELLINGS, positionOf, project, succeeded } from "../support/project.mjs";

const pump = (at) => `import { fail } from "errchain";
${at("@errorCategory")}
export enum Pump {
  ${at('@error("no water at {}", 3 as number)')}
  Dry,
}
console.log(String(fail(Pump.Dry)), "end");
`;
const PUMP = pump(SPELLINGS.decorator);
const REPORT = 'import { context } from "errchain/report";\ncontext(new Error(), "outer");';

describe("errchain/transform", () => {
  const app = project({});
  const file = app.path("src/never-written.ts");

  for (const [spelling, at] of Object.entries(SPELLINGS)) {
    it(`gives TypeScript that another tool can compile (${spelling})`, () => {
      const { code, diagnostics } = transform(pump(at), file);
      expect(diagnostics).to.deep.equal([]);
      expect(code).to.include("export enum Pump");
      app.write({ "out.js": ts.transpile(code, { target: ts.ScriptTarget.ES2022 }) });
      expect(succeeded(app.node("out.js"))).to.equal("Pump(0): no water at 3 end\n");
    });
  }

  it("gives plain data, by import and by require alike", () => {
    const required = createRequire(import.meta.url)("errchain/transform").transform(PUMP, file);
    expect(required).to.have.all.keys("code", "map", "diagnostics");
    expect(JSON.parse(JSON.stringify(required))).to.deep.equal(transform(PUMP, file));
  });

  for (const [title, ending] of Object.entries({ LF: "\n", CRLF: "\r\n" })) {
    it(`maps the code back to the source (${title})`, () => {
      const source = PUMP.replaceAll("\n", ending);
      const { code, map } = transform(source, file);
      const { line, column } = positionOf(code, '"end"');
      const wanted = positionOf(source, '"end"');
      const found = originalPositionFor(new TraceMap(map), { line, column: column - 1 });
      expect(found).to.include({ source: file, line: wanted.line, column: wanted.column - 1 });
      expect(map.sourcesContent).to.deep.equal([source]);
    });
  }

  it("hands back as it is whatever has nothing to expand", () => {
    const untouched = [
      ["export const a: number = 1;", file],
      ["\uFEFF// errchain", file],
      ["", file],
      [PUMP, app.path("a.js")],
      [PUMP, app.path("a.d.ts")],
      [transform(PUMP, file).code, file],
    ];
    for (const [code, name] of untouched)
      expect(transform(code, name)).to.deep.equal({ code, map: null, diagnostics: [] });
  });

  it("takes the language from the name", () => {
    for (const name of ["a.mts", "a.cts"]) expect(transform(PUMP, app.path(name)).map).to.be.an("object");
    const { code, diagnostics } = transform(
      `${PUMP}<b title="it's">{fail(Pump.Dry)}</b>;`,
      app.path("a.tsx"),
    );
    expect(diagnostics).to.deep.equal([]);
    expect(code).to.match(/<b title="it's">\{.*\bPump\b.*\bPump\b.*\}<\/b>/);
  });

  it("returns a mistake with its place in the source", () => {
    for (const mark of ["", "\uFEFF"]) {
      const source = mark + PUMP.replace("{}", "{} {sumary}");
      const [{ code, message, start, end, line, column }, ...others] = transform(source, file).diagnostics;
      expect([code, source.slice(start, end), others]).to.deep.equal([77032, "{sumary}", []]);
      expect({ line, column }).to.deep.equal(positionOf(source, "{sumary}"));
      expect(message).to.include("Did you mean {summary}?");
    }
  });

  it("lets its options win over the tsconfig's", () => {
    const quiet = project({}, { plugins: [{ ...PLUGIN, locations: false }] });
    const hasLocation = (folder, options) =>
      transform(REPORT, folder.path("src/a.ts"), options).code.includes("src/a.ts:2:1");
    expect([hasLocation(app), hasLocation(app, { locations: false })]).to.deep.equal([true, false]);
    expect([hasLocation(quiet), hasLocation(quiet, { locations: true })]).to.deep.equal([false, true]);
  });

  it("takes a path relative to the working directory", () => {
    const script = `require("errchain/transform").transform(${JSON.stringify(REPORT)}, "a.ts").code`;
    const printed = app.run(process.execPath, ["--input-type=commonjs", "-p", script], {
      cwd: app.path("src"),
    });
    expect(succeeded(printed)).to.include('"src/a.ts:2:1"');
  });

  it("names a wrong argument", () => {
    expect(() => transform(Buffer.from(PUMP), file)).to.throw(TypeError, "both as strings");
    expect(() => transform(PUMP)).to.throw(TypeError, "both as strings");
    expect(() => transform(PUMP, file, null)).to.throw(TypeError, "as an object");
    expect(() => transform(PUMP, file, { location: false })).to.throw(TypeError, 'no option "location"');
    expect(() => transform(PUMP, file, { locations: "no" })).to.throw(TypeError, "true or false");
  });
});
