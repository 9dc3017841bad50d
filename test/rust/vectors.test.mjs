import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { fromBits } from "errchain";
import { SPELLINGS, fixture, project, succeeded } from "../support/project.mjs";

const { categories, chains, overflowed } = JSON.parse(fixture("rust-vectors.json"));
const formats = JSON.parse(fixture("rust-formats.json"));

/** The compiler prints a literal argument itself. Behind a call, the runtime does. */
const ARGUMENTS = { literal: (code) => code, computed: (code) => `same(${code})` };
const SAME = "export const same = <T,>(value: T): T => value;";

function vectorSource(spell, argument, rows, overflow) {
  const member = ({ name, code, doc, format, args = [] }) =>
    [
      doc ? `/**\n${doc.map((line) => `   * ${line}\n`).join("")}   */` : "",
      format === undefined
        ? ""
        : spell(
            `@error(${[JSON.stringify(format), ...args.map((value) => argument(JSON.stringify(value)))].join(", ")})`,
          ),
      `${name} = ${code},`,
    ].join("\n  ");
  const enums = categories.map(
    ({ enum: id, name = id, links, variants }) => `
${spell(`@errorCategory({ name: "${name}", links: [${links}], overflow: "${overflow}" })`)}
export enum ${id} {\n  ${variants.map(member).join("\n  ")}\n}`,
  );
  const errors = rows.map(({ steps: [first, ...rest] }) =>
    rest.reduce((cause, step) => `chain(${cause}, ${step})`, `fail(${first})`),
  );
  return `import { chain, fail } from "errchain";\n${SAME}\n${enums.join("\n")}\nexport const errors = [\n${errors.join(",\n")}\n];`;
}

function formatSource(argument) {
  const enums = formats.map(
    ({ spec, value }, index) =>
      `@errorCategory enum E${index} { @error(${JSON.stringify(`{:${spec}}`)}, ${argument(value)}) A }`,
  );
  return `import { categoryOf } from "errchain";\n${SAME}\n${enums.join("\n")}\nexport const texts = [${formats.map((_, index) => `categoryOf(E${index}).debug(0)`)}];`;
}

describe("the output of Rust", () => {
  const tables = { chains: [chains, "throw"], overflowed: [overflowed, "dropOldest"] };
  const cases = Object.keys(SPELLINGS).flatMap((spelling) =>
    Object.keys(ARGUMENTS).flatMap((kind) => Object.keys(tables).map((table) => [spelling, kind, table])),
  );
  let built;
  const load = (name) => import(pathToFileURL(built.path(`dist/${name}.js`)));

  before(() => {
    built = project(
      Object.fromEntries([
        ...cases.map(([spelling, kind, table]) => [
          `src/${spelling}-${kind}-${table}.ts`,
          vectorSource(SPELLINGS[spelling], ARGUMENTS[kind], ...tables[table]),
        ]),
        ...Object.entries(ARGUMENTS).map(([kind, argument]) => [
          `src/formats-${kind}.ts`,
          formatSource(argument),
        ]),
      ]),
    );
    succeeded(built.tspc());
  });

  for (const [spelling, kind, table] of cases) {
    it(`${table}: ${spelling} spelling, ${kind} arguments`, async () => {
      const module = await load(`${spelling}-${kind}-${table}`);
      const [rows] = tables[table];
      expect(
        module.errors.map((error) => ({ bits: error.bits, chainLen: error.chainLen, text: String(error) })),
      ).to.deep.equal(rows.map(({ bits, chainLen, text }) => ({ bits, chainLen, text })));
      for (const { steps, bits, text } of rows) {
        const category = module[steps.at(-1).split(".")[0]];
        expect([String(fromBits(category, bits)), String(fromBits(category, bits | 0))]).to.deep.equal([
          text,
          text,
        ]);
      }
    });
  }

  for (const kind of Object.keys(ARGUMENTS)) {
    it(`format specs, with ${kind} arguments`, async () => {
      const { texts } = await load(`formats-${kind}`);
      expect(formats.map((row, index) => ({ ...row, text: texts[index] }))).to.deep.equal(formats);
    });
  }
});
