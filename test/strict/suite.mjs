// The strict checks under `errchain check`, for any TypeScript.
import { readdirSync } from "node:fs";
import { expect } from "chai";
import { PLUGIN } from "../support/project.mjs";
import { describePrograms } from "./programs.mjs";
import { errorsByFile, fileFor, projectOf } from "./snippets.mjs";

const TABLES = await Promise.all(
  readdirSync(new URL("tables", import.meta.url)).map(async (file) => {
    const { code, level = 1, wrong, right } = await import(`./tables/${file}`);
    const name = file.replace(".mjs", "");
    const filesOf = (snippets, sort) =>
      snippets.map((snippet, index) => fileFor(snippet, `${name}-${sort}-${index}`, code));
    return { name, level, wrong: filesOf(wrong, "wrong"), right: filesOf(right, "right") };
  }),
);

const filesAt = (wanted) =>
  TABLES.filter(({ level }) => level === wanted).flatMap(({ wrong, right }) => [...wrong, ...right]);
const isJavaScript = ({ path }) => path.endsWith(".js");

function describeTables(toolchain) {
  let output;
  let errors;
  let errorsAtFirstLevel;
  before("errchain check", () => {
    const check = (files, options) => projectOf(toolchain, files, options).errchain("check").output;
    const all = [...filesAt(1), ...filesAt(2)];
    // With JavaScript in a program every file is checked, and the tables are to test the choice of files too.
    const first =
      check(all.filter((file) => !isJavaScript(file))) +
      check(all.filter(isJavaScript), { allowJs: true, checkJs: true });
    const second = check(filesAt(2), { plugins: [{ ...PLUGIN, strict: 2 }] });
    output = first + second;
    errorsAtFirstLevel = errorsByFile(first);
    errors = new Map([...errorsAtFirstLevel, ...errorsByFile(second)]);
  });
  const expectErrors = (file) => {
    const printed = output.split("\n").filter((line) => line.startsWith(file.path));
    expect(errors.get(file.path) ?? [], printed.join("\n")).to.deep.equal(file.errors);
  };

  it("finds nothing in the modules that the snippets share, and names nothing generated", () => {
    expect(
      [...errors.keys()].filter((path) => !/-(wrong|right)-/.test(path)),
      output.slice(0, 2000),
    ).to.deep.equal([]);
    expect(output).not.to.include("__errchain");
  });

  it("lets the mistakes of the second level compile at the first", () =>
    expect(
      filesAt(2)
        .filter(({ path }) => errorsAtFirstLevel.has(path))
        .map(({ title }) => title),
    ).to.deep.equal([]));

  it("shows a fix in every message", () => {
    const messages = [...output.matchAll(/error TS771\d\d: errchain: (.*)/g)].map(([, message]) => message);
    const fix =
      /\b(?:orReturn|isErr|isOk|all|match|unwrapOr|await|void|fail|chainErr|@?errorCategory|throwing|unwrap|toWire|fromWire|equals)\b|error itself/;
    expect(messages).not.to.be.empty;
    expect(messages.filter((message) => !fix.test(message.slice(message.indexOf(". "))))).to.deep.equal([]);
  });

  for (const { name, wrong, right } of TABLES) {
    describe(name, () => {
      for (const file of wrong) {
        it(`rejects ${file.title}`, () => {
          expect(file.errors).not.to.be.empty;
          expectErrors(file);
        });
      }
      for (const file of right) it(`accepts ${file.title}`, () => expectErrors(file));
    });
  }
}

export function describeStrict(toolchain) {
  describe("strict checks", () => {
    describe("tables", () => describeTables(toolchain));
    describe("programs", () => describePrograms(toolchain));
  });
}
