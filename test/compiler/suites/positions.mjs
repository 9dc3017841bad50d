import { TraceMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { expect } from "chai";
import { PLUGIN, positionOf, succeeded } from "../../support/project.mjs";

const SOURCE = `import { chain, fail, orReturn, type Result } from "errchain";
import { report } from "errchain/report";
@errorCategory() export enum Low { @error("größe {}",
  Date.now()) Bottom } @errorCategory(Low) export enum High { Top } export const afterEnum = 1;
function explode(): never { throw new Error(String(report("x").location)); }
export function run(): Result<number, Low> {
\tchain(Low.Bottom, High.Top); const value = orReturn(afterEnum ? 1 : fail(Low.Bottom)); return value + explode();
}
run();
`;
const at = (text) => Object.values(positionOf(SOURCE, text)).join(":");

export const describePositions = ({ project }) =>
  describe("positions", () => {
    const variants = {
      "a map file": [{ sourceMap: true }, (built) => built.read("dist/deep/main.js.map")],
      "an inline map": [
        { inlineSourceMap: true },
        (built) => Buffer.from(built.read("dist/deep/main.js").split("base64,")[1], "base64").toString(),
      ],
    };
    for (const [name, [options, readMap]] of Object.entries(variants)) {
      it(`are the user's in ${name}, a declaration map, a stack trace and a report`, () => {
        const built = project(
          { "src/deep/main.ts": SOURCE },
          { ...options, inlineSources: true, declaration: true, declarationMap: true },
        );
        succeeded(built.build());
        const { stderr } = built.node("--enable-source-maps", "dist/deep/main.js");
        expect(stderr).to.include(`Error: src/deep/main.ts:${at('report("x")')}\n`);
        expect(stderr.match(/(?<=^ +at .*main\.ts:)\d+:\d+/gm)).to.deep.equal([
          at("new Error"),
          at("explode();"),
          at("run();"),
        ]);
        expect(JSON.parse(readMap(built)).sourcesContent).to.deep.equal([SOURCE]);

        const { line, column } = positionOf(built.read("dist/deep/main.d.ts"), "afterEnum");
        const origin = originalPositionFor(new TraceMap(built.read("dist/deep/main.d.ts.map")), {
          line,
          column: column - 1,
        });
        expect(`${origin.line}:${origin.column + 1}`).to.equal(at("afterEnum"));
      });
    }

    it("are the user's in type errors and their related information, and --pretty shows the user's text", () => {
      const source = SOURCE.replace("value + explode()", "value.nothing + needs()").replace(
        "afterEnum = 1;",
        "afterEnum = 1, needs = (given: number) => given;",
      );
      const { stdout } = project({ "src/main.ts": source }).build("--pretty");
      // eslint-disable-next-line no-control-regex
      const plain = stdout.replace(/\x1b\[\d+m/g, "");
      const places = ["nothing", "needs()", "given: number"].map((text) =>
        Object.values(positionOf(source, text)).join(":"),
      );
      expect(plain.match(/(?<=src\/main\.ts:)\d+:\d+/g)).to.deep.equal(places);
      expect(plain).to.include(source.split("\n")[6].trim()).and.not.include("__errchain");
      expect(plain).to.match(new RegExp(`^ {${positionOf(source, "nothing").column + 1}}~{7}$`, "m"));
    });

    it("are left out of reports by locations: false", () => {
      const built = project({ "src/main.ts": SOURCE }, { plugins: [{ ...PLUGIN, locations: false }] });
      succeeded(built.build());
      expect(built.node("dist/main.js").stderr).to.include("Error: undefined\n");
    });
  });
