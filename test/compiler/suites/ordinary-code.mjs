import { expect } from "chai";
import { ordinaryCode } from "./ordinary-code-cases.mjs";
import { describeOrReturnTypes } from "./or-return.mjs";
import { SPELLINGS, succeeded } from "../../support/project.mjs";

const CASES = Object.entries(SPELLINGS).flatMap(([spelling, at]) =>
  Object.entries(ordinaryCode(at)).map(([name, [printed, files]], index) => ({
    title: `${name} (${spelling})`,
    folder: `${spelling}${index}`,
    printed,
    files,
  })),
);

const FILES = Object.fromEntries(
  CASES.flatMap(({ folder, files }) =>
    Object.entries(files).map(([name, text]) => [`src/${folder}/${name}`, text]),
  ),
);
const mainOf = ({ folder, files }) =>
  `./dist/${folder}/${Object.keys(files)
    .find((name) => name.startsWith("main"))
    .replace(/tsx?$/, "js")}`;

const OPTION_SETS = {
  "default options": {},
  "strict module options": {
    isolatedModules: true,
    verbatimModuleSyntax: true,
    noUnusedLocals: true,
    experimentalDecorators: true,
    removeComments: true,
    declaration: true,
    isolatedDeclarations: true,
    noEmitOnError: true,
  },
};

export function describeOrdinaryCode({ project }, { hasIsolatedDeclarations = true } = {}) {
  describeOrReturnTypes({ project });

  for (const [label, options] of Object.entries(OPTION_SETS)) {
    describe(`ordinary code under ${label}`, () => {
      let built;
      let outputs;
      before(() => {
        const runner = CASES.map(
          (each) => `await import("${mainOf(each)}").catch(console.log); console.log("\\0");`,
        ).join("\n");
        built = project(
          { ...FILES, "run.js": runner },
          { jsx: "react", ...options, ...(!hasIsolatedDeclarations && { isolatedDeclarations: undefined }) },
        );
        succeeded(built.build());
        outputs = succeeded(built.node("run.js")).split("\n\0\n");
      });

      CASES.forEach(({ title, printed }, index) => it(title, () => expect(outputs[index]).to.equal(printed)));

      it("keeps the shebang and the directive first", () => {
        for (const each of CASES.filter(({ title }) => title.includes("shebang")))
          expect(built.read(mainOf(each))).to.match(/^#!\/usr\/bin\/env node\n"use client";\n/);
      });
    });
  }
}
