import { expect } from "chai";
import { SAMPLE } from "../hosts/support/sample.mjs";
import { SPELLINGS, positionOf, project, succeeded, tsconfig } from "../support/project.mjs";

const ESLINT = "node_modules/eslint/bin/eslint.js";

const config = (parserOptions, rules = {}) => `import js from "@eslint/js";
import errchain from "errchain/eslint";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

export default defineConfig(
  { ignores: ["*.js", "**/*.d.ts"] },
  js.configs.recommended,
  tseslint.configs.recommendedTypeChecked,
  errchain.configs.recommended,
  { languageOptions: { parserOptions: ${JSON.stringify(parserOptions)} }, rules: ${JSON.stringify(rules)} },
);`;

function lint(app, ...args) {
  const { stdout, output, status } = app.node(ESLINT, "--format=json", ...args);
  expect(status, output).to.be.lessThan(2);
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, column, ruleId, message }) =>
        `${filePath.slice(app.path("src/").length)}:${line}:${column} ${ruleId?.replace(/.*\//, "") ?? message}`,
    ),
  );
}

function finding(files, name, text, rule) {
  const { line, column } = positionOf(files[`src/${name}`], text);
  return `${name}:${line}:${column} ${rule}`;
}

describe("errchain/eslint", () => {
  const TYPED = {
    ...SAMPLE,
    // Linted first, so that the program reads pump.ts from disk.
    "src/a.ts": `import { Pump, start } from "./pump.js";
export function describe(code: Pump): string {
  start();
  switch (code) { case Pump.Dry: return "dry"; }
  return Pump.Hot.toFixed();
}
`,
    "src/pump.ts": `\uFEFF@errorCategory()\r
@error("{variant} 🙂")\r
export enum Pump {\r
  @error("dry {}",\r
    [1].map((n) => n)) Dry, @error("hot") Hot }; let limit = 1 as number;\r
export const start = async (): Promise<number> => await limit;\r
`,
  };
  const RULES = { "@typescript-eslint/switch-exhaustiveness-check": "error" };
  const remaining = (files) => [
    finding(files, "a.ts", "start();", "no-floating-promises"),
    finding(files, "a.ts", "code) {", "switch-exhaustiveness-check"),
  ];

  for (const parserOptions of [{ project: true }, { projectService: true }]) {
    it(`gives type-aware rules the right types, positions and fixes under ${Object.keys(parserOptions)}`, () => {
      const app = project({ ...TYPED, "eslint.config.js": config(parserOptions, RULES) });
      const awaited = finding(TYPED, "pump.ts", "await limit", "await-thenable");
      expect(lint(app)).to.deep.equal([
        ...remaining(TYPED),
        finding(TYPED, "pump.ts", "limit =", "prefer-const"),
        awaited,
      ]);
      expect(lint(app, "--fix")).to.deep.equal([...remaining(TYPED), awaited]);
      expect(app.read("src/pump.ts")).to.equal(TYPED["src/pump.ts"].replace("let limit", "const limit"));
    });
  }

  it("has the right types when a JavaScript file is linted first", () => {
    const app = project({
      ...TYPED,
      "tsconfig.json": tsconfig({ allowJs: true }),
      "src/0.js": 'import { start } from "./pump.js";\nstart();\n',
      "eslint.config.js": config({ projectService: true }, RULES),
    });
    expect(lint(app, "src/0.js")).to.deep.equal(["0.js:2:1 no-floating-promises"]);
  });

  it("counts a name that only an annotation uses, and no other, in both spellings", () => {
    const source = (
      at,
    ) => `import { Linked, Braced, Typed, Unused, Shadowed, Key, type Cast } from "./names.js";
import * as names from "./names.js";

let readout = 0;
readout = 1;
export type Alias = Typed;

/** Not an annotation: {@link Unused} */
${at(`@errorCategory({ links: [Linked, Typed, names.Spaced] })`)}
${at('@error("{} {}", readout as Cast, later)')}
export enum E {
  ${at('@error("Unused {}", [{ Key: 1 }].map((Shadowed) => Shadowed.Key))')}
  A,
}
/** @errorCategory({@link Braced}) */
export enum F {}
const later = 2;

export function local(used: number, later: number): unknown {
  ${at("@errorCategory()")}
  enum G { ${at('@error("{}", used)')} used }
  return G;
}
`;
    const files = {
      "src/names.ts": `${["Linked", "Braced", "Typed", "Unused", "Shadowed", "Key", "Spaced"].map((name) => `export enum ${name} {}`).join("\n")}\nexport type Cast = number;`,
      "src/imported.ts": `import { error as text, errorCategory } from "errchain";\n@errorCategory() export enum H { @text("a") A }`,
      "src/decorator.ts": source(SPELLINGS.decorator),
      "src/jsdoc.ts": source(SPELLINGS.JSDoc),
    };
    const rules = {
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/no-use-before-define": "error",
    };
    const app = project({ ...files, "eslint.config.js": config({ project: true }, rules) });
    const unused = ["Unused,", "Shadowed,", "Key,", "later: number"];
    expect(lint(app)).to.deep.equal(
      ["decorator.ts", "jsdoc.ts"].flatMap((name) =>
        unused.map((text) => finding(files, name, text, "no-unused-vars")),
      ),
    );
  });

  it("keeps fixes of white space off the decorators", () => {
    const rules = {
      indent: ["error", 2],
      "no-multi-spaces": "error",
      "no-trailing-spaces": "error",
      "no-multiple-empty-lines": ["error", { max: 0 }],
      "comma-spacing": "error",
      "padding-line-between-statements": ["error", { blankLine: "never", prev: "*", next: "*" }],
    };
    const app = project({
      "src/a.ts": `export const a = 1;\n\n@errorCategory()  \nexport enum E { A,@error("a  b")   B }\n`,
      "eslint.config.js": config({ project: true }, rules),
    });
    expect(lint(app, "--fix")).to.deep.equal([]);
    expect(app.read("src/a.ts")).to.equal(
      `export const a = 1;\n@errorCategory()\nexport enum E { A, @error("a  b") B }\n`,
    );
  });

  it("lets anything else in the process read the file as it is", () => {
    const app = project({
      ...SAMPLE,
      "read.js": `import "errchain/eslint";\nimport ts from "typescript";\nprocess.stdout.write(ts.sys.readFile("src/gyro.ts"));`,
    });
    expect(succeeded(app.node("read.js"))).to.equal(SAMPLE["src/gyro.ts"]);
  });
});
