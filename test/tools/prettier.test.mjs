import { createRequire } from "node:module";
import { expect } from "chai";
import fc from "fast-check";
import * as prettier from "prettier";
import ts from "typescript";
import { SAMPLE } from "../hosts/support/sample.mjs";
import { project, succeeded } from "../support/project.mjs";

const require = createRequire(import.meta.url);
const { expand } = require("../../dist/cjs/transformer/expander/index.js");
const errchain = require("errchain/prettier");

const format = (source, options) =>
  prettier.format(source, { filepath: "a.ts", plugins: [errchain], ...options });
const lines = (...all) => `${all.join("\n")}\n`;

describe("errchain/prettier", () => {
  const CASES = {
    "arguments, as in any call": [
      `@errorCategory( {name:'gyro',links:[A,B]} ) export enum E{@error('{} {}',a+b,f( 1 )) A=1,\n@error( "b" )\nB}`,
      lines(
        '@errorCategory({ name: "gyro", links: [A, B] })',
        "export enum E {",
        '  @error("{} {}", a + b, f(1)) A = 1,',
        '  @error("b")',
        "  B,",
        "}",
      ),
    ],
    "a long annotation": [
      `@errorCategory enum E { @error("${"x".repeat(60)} {} {}", firstArgument, secondArgument) A }`,
      lines(
        "@errorCategory",
        "enum E {",
        "  @error(",
        `    "${"x".repeat(60)} {} {}",`,
        "    firstArgument,",
        "    secondArgument,",
        "  )",
        "  A,",
        "}",
      ),
    ],
    "@error on the enum, in a function and in a namespace": [
      `function f(){@errorCategory() @error('{variant}') enum E{A}}\nnamespace N{\n@errorCategory()\n@error('x')\nexport enum F{A}}`,
      lines(
        "function f() {",
        "  @errorCategory()",
        '  @error("{variant}")',
        "  enum E {",
        "    A,",
        "  }",
        "}",
        "namespace N {",
        "  @errorCategory()",
        '  @error("x")',
        "  export enum F {",
        "    A,",
        "  }",
        "}",
      ),
    ],
    "imported and renamed annotations": [
      `import {error as e} from 'errchain'\nimport * as x from 'errchain'\n@x.errorCategory() enum E{@e('a') A}`,
      lines(
        'import { error as e } from "errchain";',
        'import * as x from "errchain";',
        "@x.errorCategory()",
        "enum E {",
        '  @e("a") A,',
        "}",
      ),
    ],
  };
  for (const [title, [source, formatted]] of Object.entries(CASES))
    it(`formats ${title}`, async () => expect(await format(source)).to.equal(formatted));

  it("keeps each comment and empty line in its place", async () => {
    const formatted = lines(
      "// before",
      "/** The docs */",
      "@errorCategory(/* first */ A, B /* second */) // after",
      "// between",
      '@error("{variant}")',
      "/** More docs */",
      "export enum E {",
      "  /** Above */",
      '  @error("a") // beside',
      "  A, // trailing",
      "",
      "  @error(",
      '    "b {}", // inside',
      "    x,",
      "  )",
      "  /** Below */",
      "  B,",
      "  // prettier-ignore",
      "  @error( 'c' )   C=5,",
      "  // last",
      "}",
    );
    expect(await format(formatted.replaceAll(/^ +/gm, "\t"))).to.equal(formatted);
  });

  it("follows the options, and takes a byte-order mark, CRLF and JSX", async () => {
    const source = '\uFEFF@errorCategory()\r\nenum E {\r\n@error("a")\r\nA}\r\nconst v=<p>@error("x")</p>;';
    const options = { filepath: "a.tsx", useTabs: true, singleQuote: true, semi: false, endOfLine: "auto" };
    expect(await format(source, options)).to.equal(
      "\uFEFF@errorCategory()\r\nenum E {\r\n\t@error('a')\r\n\tA,\r\n}\r\nconst v = <p>@error(\"x\")</p>\r\n",
    );
  });

  it("formats a range, keeps the cursor, and reaches into Markdown and Vue", async () => {
    const category = "@errorCategory() enum E{@error('a') A}";
    const formatted = lines("@errorCategory()", "enum E {", '  @error("a") A,', "}");
    const source = `let a=1\n${category}\nlet b=2\n`;
    const range = { rangeStart: source.indexOf("@"), rangeEnd: source.indexOf("\nlet b") };
    expect(await format(source, range)).to.equal(`let a=1\n${formatted}let b=2\n`);

    const options = { filepath: "a.ts", plugins: [errchain], cursorOffset: category.indexOf("ror(") };
    expect((await prettier.formatWithCursor(category, options)).cursorOffset).to.equal(
      formatted.indexOf("ror("),
    );

    expect(await format(`~~~ts\n${category}\n~~~\n`, { filepath: "a.md" })).to.include(formatted);
    expect(await format(`<script lang="ts">${category}</script>`, { filepath: "a.vue" })).to.include(
      formatted,
    );
  });

  it("formats other code exactly as Prettier alone does", async () => {
    const source = `import 'errchain'\n@error('x') class K{@error() /* c */ m(){}}\n/** @errorCategory */\nenum E{ /** a */ A, /** b */\nB}\nconst s='@errorCategory() enum X { @error("a") A }'`;
    expect(await format(source)).to.equal(await format(source, { plugins: [] }));
  });

  it("leaves an enum as written where a doc comment would change its owner or hide a mistake", async () => {
    for (const body of ['A, /** @error("x") */\n B', "A\n /** docs */ , B"]) {
      const category = `@errorCategory( )\nexport enum E { ${body} }\n`;
      expect(await format(`let a=1\n${category}`)).to.equal(`let a = 1;\n${category}`);
    }
  });

  it("names the place of an annotation that it cannot read", async () => {
    const refusals = {
      '@error("a" A': /is not closed.*\(3:3\)/,
      '@error("a",,) A': /do not parse.*\(3:3\)/,
      'A, @error("a")': /@error belongs on.*\(3:6\)/,
    };
    for (const [body, message] of Object.entries(refusals)) {
      const error = await format(`@errorCategory()\nenum E {\n  ${body}\n}`).catch((thrown) => thrown);
      expect(error.message).to.match(message);
    }
  });

  it("loads by name from a config file", () => {
    const app = project({ ...SAMPLE, ".prettierrc": { plugins: ["errchain/prettier"], singleQuote: true } });
    succeeded(app.node("node_modules/prettier/bin/prettier.cjs", "--write", "src"));
    expect(app.read("src/gyro.ts")).to.include("  @error('{variant}: {summary}')\n  InvalidValue,");
  });

  describe("for any layout", () => {
    const pick = fc.constantFrom;
    const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
    const space = pick(" ", " ", "\n", "\n", "\n\n", "\r\n", "\t");
    const comment = pick(
      "/* c */",
      "// c\n",
      "/** Doc {x} */",
      "/**\n * Summary \n *\n *   details  \n * and \n * more\n */",
      "/* two\nlines */",
    );
    const gap = fc.oneof({ weight: 3, arbitrary: space }, joined(space, comment, space));
    const rareGap = fc.oneof({ weight: 12, arbitrary: pick("", " ") }, gap);
    const spelled = (annotation) =>
      fc.oneof(
        { weight: 3, arbitrary: annotation },
        annotation.map((text) => `/** ${text} */`),
      );
    const optional = (part) => fc.oneof(pick(""), joined(part, gap));
    const text = spelled(
      pick(
        "@error('{variant}: {summary} {details}')",
        `@error( 'it\\'s "{}"' ,x+1, )`,
        "@error(`{:#x} {}`, 0XAB, (x))",
        `@error("${"long ".repeat(14)}{} {:?}", [1,2].map(n=>n*x).join( ), {a:x})`,
        "@error()",
      ),
    );
    const category = spelled(
      pick("@errorCategory", "@errorCategory( Other,null )", "@errorCategory({'name':'n',\nlinks:[Other]})"),
    );
    const members = fc
      .array(fc.tuple(gap, optional(text), pick("M#", "'M#'", "M#=#", "M# = 0x#"), rareGap), { maxLength: 4 })
      .map((all) =>
        all.map((parts, index) => parts.join("").replace(/M#.*?#|M#/, (name) => name.replaceAll("#", index))),
      )
      .chain((all) => (all.length > 0 ? pick("", ",") : pick("")).map((last) => all.join(",") + last));
    const file = joined(
      pick("const x = 1;\n@errorCategory() enum Other { A }"),
      gap,
      category,
      gap,
      optional(text),
      pick("", "export "),
      pick("enum E"),
      rareGap,
      pick("{"),
      members,
      gap,
      pick("}"),
    );
    const options = fc.record({
      printWidth: pick(30, 80, 120),
      semi: fc.boolean(),
      singleQuote: fc.boolean(),
      trailingComma: pick("all", "none"),
    });

    /** The expansion as code with no layout. The catalog quotes the source of arguments, which is layout too. */
    async function meaning(source) {
      const { text: code, diagnostics, strictDiagnostics } = expand(ts, source, "a.ts");
      const printed = ts
        .createPrinter({ removeComments: true })
        .printFile(ts.createSourceFile("a.ts", code, ts.ScriptTarget.Latest));
      const canonical = await prettier.format(printed, { parser: "typescript", objectWrap: "collapse" });
      return {
        code: canonical.replaceAll(/^ *['"]\{\\?"name.*/gm, (catalog) => catalog.replaceAll(/[\s(),]/g, "")),
        errors: diagnostics.map(({ code }) => code),
        strictErrors: strictDiagnostics.map(({ code }) => code),
      };
    }

    it("changes nothing the second time, and never changes the expansion", () =>
      fc.assert(
        fc.asyncProperty(file, options, async (source, chosen) => {
          const once = await format(source, chosen);
          expect(await format(once, chosen)).to.equal(once);
          expect(await meaning(once), once).to.deep.equal(await meaning(source));
        }),
        { seed: Number(process.env.SEED ?? 20261220), numRuns: Number(process.env.RUNS ?? 300) },
      ));
  });
});
