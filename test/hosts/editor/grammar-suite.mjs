// The extension's grammars, run by VS Code's own tokenizer on top of its own TypeScript grammars.
import { readFileSync } from "node:fs";
import path from "node:path";
import { expect } from "chai";
import { ROOT, SPELLINGS } from "../../support/project.mjs";

const BUILT_IN = "node_modules/code-server/lib/vscode/extensions/typescript-basics";

async function grammarsIn(vsCode, folders) {
  const readJson = (...parts) => JSON.parse(readFileSync(path.join(...parts), "utf8"));
  const entries = folders.flatMap((folder) =>
    readJson(folder, "package.json").contributes.grammars.map((entry) => ({
      ...entry,
      raw: readJson(folder, entry.path),
    })),
  );
  const oniguruma = vsCode.require("vscode-oniguruma");
  await oniguruma.loadWASM(readFileSync(vsCode.require.resolve("vscode-oniguruma/release/onig.wasm")));
  return new (vsCode.require("vscode-textmate").Registry)({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) => entries.find(({ scopeName }) => scopeName === scope)?.raw,
    getInjections: (scope) =>
      entries.filter(({ injectTo }) => injectTo?.includes(scope)).map(({ scopeName }) => scopeName),
  });
}

function tokensOf(grammar, text) {
  let state = null;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({
      text: line.slice(startIndex, endIndex),
      scopes: scopes.join(" "),
    }));
  });
}

/** Annotations, each with its placeholders. */
const ANNOTATIONS = [
  ['@error("no user {id}")', ["{id}"]],
  [
    "@error('{} {0} {:#06x} {n:>8.2} {:?} {:}^5}', a)",
    ["{}", "{0}", "{:#06x}", "{n:>8.2}", "{:?}", "{:}^5}"],
  ],
  ['@error("<variant>: <b> {{id}} \\u{41} \\" {x}")', ["<variant>", "{x}"]],
  ["@error(`{a} it's (`)", ["{a}"]],
  ['@error("{}, :)", f(g("{no})"), { a }), "{no}")', ["{}"]],
  ["@error()", []],
];

const AFTER = "\nconst after = (text: string): number => `${text} {no}`.length;\n";

export function describeGrammars(vsCode) {
  for (const scope of ["source.ts", "source.tsx"]) {
    describe(`colours in ${scope}`, () => {
      let ours, stock;
      before(async () => {
        const builtIn = vsCode.folder.path(BUILT_IN);
        stock = await (await grammarsIn(vsCode, [builtIn])).loadGrammar(scope);
        ours = await (await grammarsIn(vsCode, [builtIn, path.join(ROOT, "extension")])).loadGrammar(scope);
      });

      function expectColours(source, placeholders) {
        const tokens = tokensOf(ours, source + AFTER);
        const found = tokens.filter(({ scopes }) => scopes.includes("placeholder"));
        expect(
          found.map(({ text }) => text),
          source,
        ).to.deep.equal(placeholders);
        const after = tokensOf(stock, AFTER.slice(1));
        expect(tokens.slice(-after.length), `the code after ${source}`).to.deep.equal(after);
      }

      for (const [spelling, at] of Object.entries(SPELLINGS)) {
        it(`placeholders, on a member and on an enum (${spelling})`, () => {
          for (const [annotation, placeholders] of ANNOTATIONS) {
            expectColours(`enum E {\n  ${at(annotation)} A,\n  B }`, placeholders);
            expectColours(`${at("@errorCategory(A, null)")}\n${at(annotation)}\nenum E { A }`, placeholders);
          }
        });
      }

      it("a decorator over several lines", () =>
        expectColours('enum E {\n  @error(\n    "{long}",\n    "{no}",\n  )\n  A }', ["{long}"]));

      it("a tag over several lines of a comment", () =>
        expectColours(
          '/**\n * Text {no}\n * @errorCategory({ links: [{@link A}] })\n * @error(\n *   "{a}",\n * )\n */\nenum E { A }',
          ["{a}"],
        ));

      it("an unclosed tag ends with its comment", () => {
        expectColours('enum E { /** @error("{a} */ A }', ["{a}"]);
        expectColours('enum E { /** @error("", f(" */ A }', []);
      });

      it("what is no annotation keeps its colours", () => {
        const text =
          'class C { @error("{a}") m() {} }\n// @error("{a}")\nconst s = \'@error("{a}")\';\n/** me@error("{a}") */\n';
        expect(tokensOf(ours, text)).to.deep.equal(tokensOf(stock, text));
      });
    });
  }
}
