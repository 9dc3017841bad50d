// Programs that must just work. Each is written once, with `at` for the spelling of an annotation.
const LOW_AND_HIGH = "High(0): Top\n- Low(0): Bottom";
const low = (at) => `${at("@errorCategory")} export enum Low { Bottom }`;
const high = (at) => `${at("@errorCategory(Low)")} export enum High { Top }`;
const both = (at) => `${low(at)}\n${high(at)}`;
const CHAIN = 'import { chain } from "errchain";';
const FAIL = 'import { fail } from "errchain";';
const PRINT = "console.log(chain(Low.Bottom, High.Top));";
const AWKWARD =
  "a \"b\" 'c' `d` ${x} \\n \\ {} {variant} <summary> me@example.com @scope/pkg \u2028 größe 🙂 </script>";

/** By name: what `main` prints, and the files. */
export const ordinaryCode = (at) => ({
  "renamed imports": [
    LOW_AND_HIGH,
    {
      "errors.ts": both(at),
      "main.ts":
        'import { chain as link } from "errchain";\nimport { Low as L, High as H } from "./errors.js";\nconsole.log(link(L.Bottom, H.Top));',
    },
  ],
  "namespace imports": [
    `${LOW_AND_HIGH}\ntrue`,
    {
      "errors.ts": both(at),
      "main.ts": `import * as ec from "errchain";\nimport * as errors from "./errors.js";\nconst { isErr } = ec;
      const wrap = (cause: errors.Low, code: errors.High): ec.ChainError<errors.High> => ec["chain"](cause, code);
      console.log(wrap(errors.Low.Bottom, errors.High.Top));\nconsole.log(isErr((ec.fail)(errors.Low.Bottom)));`,
    },
  ],
  "import = require in .cts": [
    LOW_AND_HIGH,
    {
      "low.cts": `${at("@errorCategory")} enum Low { Bottom }\nexport = Low;`,
      "main.cts": `import ec = require("errchain");\nimport Low = require("./low.cjs");\n${at("@errorCategory(Low)")} enum High { Top }
      console.log(ec.chain(Low.Bottom, High.Top));`,
    },
  ],
  "a barrel, a default export and .mts": [
    LOW_AND_HIGH,
    {
      "low.mts": `${at("@errorCategory")} enum Low { Bottom }\nexport default Low;`,
      "high.ts": `import Low from "./low.mjs";\n${high(at)}`,
      "index.ts": 'export * from "./high.js";\nexport { default as Low } from "./low.mjs";',
      "main.mts": `${CHAIN}\nimport { High, Low } from "./index.js";\n${PRINT}`,
    },
  ],
  "an import cycle": [
    `Low(0): Bottom\n- ${LOW_AND_HIGH}`,
    {
      "low.ts": `import { High } from "./high.js";\n${at("@errorCategory(High)")} export enum Low { Bottom }`,
      "high.ts": `import { Low } from "./low.js";\n${high(at)}`,
      "main.ts": `${CHAIN}\nimport { High } from "./high.js";\nimport { Low } from "./low.js";\nconsole.log(chain(chain(Low.Bottom, High.Top), Low.Bottom));`,
    },
  ],
  "causes whose annotation is an imported enum or an imported type": [
    `${LOW_AND_HIGH}\n${LOW_AND_HIGH}`,
    {
      "errors.ts": `import { fail, type ChainError } from "errchain";\n${both(at)}\nexport type LowError = ChainError<Low>;\nexport const made: LowError = fail(Low.Bottom);`,
      "main.ts": `${CHAIN}\nimport { High, Low, made, type LowError } from "./errors.js";
      const ofCode = (cause: Low) => chain(cause, High.Top);\nconst ofError = (cause: LowError) => chain(cause, High.Top);
      console.log(ofCode(0));\nconsole.log(ofError(made));`,
    },
  ],
  "shadowed names and other libraries' chain and fail": [
    "1 2 3 4 5 6",
    {
      "lodash.ts":
        "export const chain = (value: number): number => value;\nexport const assert = { fail: (value: number): number => value };",
      "main.ts": `${FAIL}\nimport { assert, chain } from "./lodash.js";\n${low(at)}\nvoid fail(Low.Bottom);
      const byParameter = (fail: (value: number) => number) => fail(3);
      function byHoisting() { return fail(4); function fail(value: number) { return value; } }
      function byPattern() { for (const { fail } of [assert]) return fail(5); return 0; }
      class Holder { fail(value: number) { return value; } }
      console.log(chain(1), assert.fail(2), byParameter(chain), byHoisting(), byPattern(), new Holder().fail(6));`,
    },
  ],
  "the user's own decorator and tag named error": [
    "mine\nLow(0): Bottom",
    {
      "main.ts": `${FAIL}\nconst error = (text: string) => (..._: unknown[]): void => console.log(text);
      @error("mine") class Own {}
      /** Enums marked with @errorCategory are special.\n * @error("thrown when late")\n * @example\n * @errorCategory()\n * // ...\n */
      function documented() { return Own; }
      export enum Plain { /** @error when it rains */ A }
      ${low(at)}\ndocumented();\nconsole.log(fail(Low.Bottom));`,
    },
  ],
  "annotation-like text": [
    '@errorCategory enum A { @error("x") B } | enum C { @error("1") D } | @error\\(" | @errorCategory() enum F { @error("it\'s")\nLow(0): Bottom',
    {
      "main.tsx": `/** @jsx h */\n${FAIL}\nconst h = (_tag: string, _props: null, text: string): string => text;
      declare global { namespace JSX { interface IntrinsicElements { p: object } } }
      // @errorCategory enum X { @error("{") Y }\n/* @errorCategory() enum X { @error( Y } */\n/** @errorCategory() enum X { Y } */
      const texts = ['@errorCategory enum A { @error("x") B }', \`enum C { @error("\${1}") D }\`, /@error\\("/.source, <p>@errorCategory() enum F &#123; @error("it's")</p>];
      ${low(at)}\nconsole.log(texts.join(" | "));\nconsole.log(fail(Low.Bottom));`,
    },
  ],
  "enums in namespaces, functions, methods and callbacks, two of one name": [
    "E(0): inner\n- E(0): outer\nE(0): first\nE(0): second\nE(0): case",
    {
      "main.ts": `import { chain, fail } from "errchain";
      export namespace A.B { ${at("@errorCategory")} export enum E { ${at('@error("outer")')} X } }
      const it = (body: () => void) => body();
      it(() => { ${at("@errorCategory(A.B.E)")} enum E { ${at('@error("inner")')} X } console.log(chain(A.B.E.X, E.X)); });
      new (class { run() {
        { ${at("@errorCategory")} enum E { ${at('@error("first")')} X } console.log(fail(E.X)); }
        { ${at("@errorCategory")} enum E { ${at('@error("second")')} X } console.log(\`\${fail(E.X)}\`); }
      } })().run();
      switch (1) { default: ${at("@errorCategory")} enum E { ${at('@error("case")')} X } console.log(fail(E.X)); }`,
    },
  ],
  "awkward member names and constant codes": [
    'Größe(1): a "b"\nGröße(2): __proto__\nGröße(5): constructor\nGröße(15): µ',
    {
      "main.ts": `${FAIL}\nconst BASE = 2;\nenum Other { Last = 0xf }
      ${at("@errorCategory")} enum Größe { 'a "b"' = BASE >> 1, __proto__, constructor = BASE * 2 | 1, µ = Other.Last }
      for (const error of [fail(Größe['a "b"']), fail(Größe.__proto__), fail(Größe.constructor), fail(Größe.µ)]) console.log(error);`,
    },
  ],
  "layout of annotations and docs": [
    "named(0): before\nnamed(1): after\nnamed(2): 1 a)b, true\nnamed(3): D\nnamed(4): One two.|First\n\n  Second\nnamed(5): F: sum",
    {
      "main.ts": `${FAIL}\nimport { Low } from "./low.js";\nconst one = 1;
      ${at('@errorCategory({\n name: "named", // (\n links: [Low,],\n})')}
      enum E {
        /** before */ ${at('@error("{summary}")')} A,
        ${at('@error("<summary>")')}\n/** after */\nB,
        ${at('@error(\n"{} {}, {}",\none,\n`a)${"b"}`,\n/[)"]/.test(")"),\n)')}\nC,
        ${at("@error()")} D,
        /**\n *\n *   One\n * two.\n *\n *\n * First\n *\n *   Second\n *\n * @deprecated not\n * this\n */\n${at('@error("{summary}|{details}")')}\nE,
        /** sum */ ${at('@error("<variant>: <summary>")')} F
      }\nfor (let code: E = 0; code < 6; code++) console.log(fail(code));`,
      "low.ts": low(at),
    },
  ],
  "doc text is text": [
    `E(0): ${AWKWARD} Low\nE(1): [${AWKWARD}]`,
    {
      "main.ts": `${FAIL}\n${at("@errorCategory")} enum E {\n/** ${AWKWARD} {@link Low} */\nA,\n/** ${AWKWARD} */\n${at('@error("[{summary}]")')}\nB }
      console.log(fail(E.A));\nconsole.log(fail(E.B));`,
    },
  ],
  "a shebang, directives and a file with no imports": [
    "Bottom",
    {
      "main.ts": `#!/usr/bin/env node\n"use client"\n${at("@errorCategory")} enum Low { Bottom }\nconsole.log(Low[0])`,
    },
  ],
  "imported annotations": [
    "E(0): own",
    {
      "main.ts":
        at("@x") === "@x"
          ? 'import { errorCategory as category, fail } from "errchain";\nimport * as ec from "errchain";\nexport @category() enum E { @ec.error("own") A }\nconsole.log(fail(E.A));'
          : `${FAIL}\n/**\n * @errorCategory({@link E})\n */\nenum E {\n  /** Ignored @error("own") */\n  A }\nconsole.log(fail(E.A));`,
    },
  ],
  ...Object.fromEntries(
    Object.entries({
      "a BOM, CRLF and tabs": (text) => `\uFEFF${text.replaceAll("\n", "\r\n").replaceAll("  ", "\t")}`,
      "UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
      "UTF-16, big-endian": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
    }).map(([name, encode]) => [
      name,
      [
        "E(0): Zu spät.|a\nb",
        {
          "main.ts": encode(
            `${at("@errorCategory")}\nenum E {\n  /**\n   * Zu\n   * spät.\n   *\n   * a\n   * b\n   */\n  ${at('@error("{summary}|{details}")')}\n  A,\n}\n${FAIL}\nconsole.log(fail(E.A));`,
          ),
        },
      ],
    ]),
  ),
});
