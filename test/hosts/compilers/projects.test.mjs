import { expect } from "chai";
import { PLUGIN, project, succeeded, tsconfig } from "../../support/project.mjs";

describe("a project", () => {
  const ERRORS =
    "/** @errorCategory */ export enum Low { Bottom }\n@errorCategory(Low) export enum High { Top }";
  const MAIN =
    'import { chain } from "errchain";\nimport { High, Low } from "./errors.js";\nconsole.log(chain(Low.Bottom, High.Top));';

  it("emits a file that does not use errchain byte for byte as without the plugin", () => {
    const bystander =
      '// errchain, @error and fail(E.A) are only words here\r\nimport { isErr } from "errchain";\nexport enum E { /** doc */ A }\nexport const fail = (e: E) => isErr(e);';
    const built = project(
      { "src/bystander.ts": bystander, "src/errors.ts": "/** @errorCategory */ export enum Low { Bottom }" },
      { sourceMap: true, declaration: true, declarationMap: true },
    );
    succeeded(built.tspc());
    succeeded(built.tsc("--outDir", "stock"));
    for (const name of ["js", "js.map", "d.ts", "d.ts.map"])
      expect(built.read(`dist/bystander.${name}`)).to.equal(built.read(`stock/bystander.${name}`));
  });

  it("follows paths aliases, and a type imported without `type`, in CommonJS with the oldest defaults", () => {
    const built = project({
      "package.json": {},
      "tsconfig.json": {
        compilerOptions: {
          module: "commonjs",
          types: [],
          skipDefaultLibCheck: true,
          outDir: "dist",
          paths: { "@app/*": ["./src/*"] },
          plugins: [PLUGIN],
        },
        include: ["src"],
      },
      "src/console.d.ts": "",
      "src/errors.ts": ERRORS,
      "src/types.d.ts": 'export type LowError = import("errchain").ChainError<import("./errors").Low>;',
      "src/main.ts": `import { chain, fail } from "errchain";\nimport { High, Low } from "@app/errors";\nimport { LowError } from "./types";
        const error: LowError = fail(Low.Bottom);\nconsole.log(chain(error, High.Top));`,
      "aliases/@app/errors.js": 'module.exports = require("../../dist/errors.js");',
    });
    succeeded(built.tspc());
    expect(
      succeeded(built.run(process.execPath, ["dist/main.js"], { env: { NODE_PATH: "aliases" } })),
    ).to.equal("High(0): Top\n- Low(0): Bottom\n");
  });

  it("works beside other ts-patch plugins, before and after ours", () => {
    const rebuild = { transform: "./rebuild.cjs", transformProgram: true };
    const built = project({
      "src/errors.ts": ERRORS,
      "src/main.ts": `${MAIN}\nconsole.log("quiet");`,
      "shout.cjs": `module.exports = (_program, _config, { ts }) => (context) => (file) => {
        const visit = (node) => ts.isStringLiteral(node) && node.text === "quiet" ? ts.factory.createStringLiteral("LOUD") : ts.visitEachChild(node, visit, context);
        return visit(file);
      };`,
      "rebuild.cjs":
        "module.exports = (program, host, _config, { ts }) => ts.createProgram(program.getRootFileNames(), program.getCompilerOptions(), host);",
      "tsconfig.json": tsconfig({
        plugins: [{ ...rebuild, first: true }, PLUGIN, { transform: "./shout.cjs" }, rebuild],
      }),
    });
    succeeded(built.tspc());
    expect(succeeded(built.node("dist/main.js"))).to.equal("High(0): Top\n- Low(0): Bottom\nLOUD\n");
  });

  it("checks links through a compiled library's declarations, and uses it with no transformer", () => {
    const built = project({
      "lib/src/errors.ts": ERRORS,
      "lib/tsconfig.json": tsconfig({ declaration: true, removeComments: true }),
      "src/main.ts": `import { chain, fail } from "errchain";\nimport { High, Low } from "../lib/dist/errors.js";
        console.log(chain(fail(Low.Bottom, Low), High.Top, High));\nexport const wrong = () => chain(High.Top, Low.Bottom);`,
    });
    succeeded(built.tspc("-p", "lib"));
    expect(built.tspc("--noEmit").stdout).to.match(
      /^src\/main.ts\(4,44\): error TS77040: errchain: High is not linked to Low.*\n$/,
    );
    succeeded(built.tsc());
    expect(succeeded(built.node("dist/main.js"))).to.equal("High(0): Top\n- Low(0): Bottom\n");
  });
});
