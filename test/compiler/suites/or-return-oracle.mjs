// The oracle is the same text with `orReturn` as a plain function, where each function also returns the failures
// among the types of its operands. SEED and FUNCTIONS choose another run, or a longer one.
import { expect } from "chai";
import ts from "typescript";
import { randomFrom } from "../../expander/or-return-programs.mjs";
import { project as checkoutProject } from "../../support/project.mjs";
import { NAMES, WORLD, randomFunctions } from "./or-return-typed-programs.mjs";

const SEED = Number(process.env.SEED ?? 1);
const FUNCTIONS = Number(process.env.FUNCTIONS ?? 40);
const PLAIN = 'import { plain as orReturn } from "./world.js";';

/** Function N is on line N + 2. */
const moduleOf = (imported, lines, failures) =>
  [
    `${imported} import { ${NAMES.join(", ")} } from "./world.js";`,
    ...lines,
    ...failures.map((types, index) => `declare const failures${index}: ${types || "never"};`),
  ].join("\n");

/** For each `failuresN` of a program's file, the failures that its function gives to `orReturn`. */
function operandFailures(program, fileName, count) {
  const checker = program.getTypeChecker();
  const found = Array.from({ length: count }, () => new Set());
  const visit = (node, own) => {
    if (ts.isFunctionLike(node)) own = found[/failures(\d+)/.exec(node.getText())?.[1]];
    if (ts.isCallExpression(node) && node.expression.getText() === "orReturn") {
      const type = checker.getTypeAtLocation(node.arguments[0]);
      for (const member of type.isUnion() ? type.types : [type])
        if (member.getProperty("~kind")) own.add(checker.typeToString(member));
    }
    node.forEachChild((child) => visit(child, own));
  };
  visit(program.getSourceFile(fileName));
  return found.map((types) => [...types].sort().join(" | "));
}

/** A callback's failures are in the operand around it, so each round settles one more level. */
function settledFailures(lines, count) {
  const folder = checkoutProject({ "src/world.ts": WORLD });
  const fileName = folder.path("src/plain.ts");
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ["lib.es2022.d.ts"], types: [] };
  const host = ts.createCompilerHost(options, true);
  const { getSourceFile } = host;
  const parsed = new Map();
  host.getSourceFile = (name, ...rest) => {
    if (name.endsWith("/plain.ts") || !parsed.has(name)) parsed.set(name, getSourceFile(name, ...rest));
    return parsed.get(name);
  };
  for (let failures = Array(count).fill(""); ;) {
    folder.write({ "src/plain.ts": moduleOf(PLAIN, lines, failures) });
    const next = operandFailures(ts.createProgram([fileName], options, host), fileName, count);
    if (next.join() === failures.join()) return failures;
    failures = next;
  }
}

const builtOutput = (folder) => folder.build("--noEmit").output;

/** `outputOf` gives a project's errors as the compiler prints them. */
export const describeOrReturnOracle = ({ project }, outputOf = builtOutput) =>
  describe("in generated functions, orReturn", () => {
    const { lines, count } = randomFunctions(randomFrom(SEED), FUNCTIONS);
    let errors;
    const errorsAt = (file, index) =>
      errors
        .filter((error) => error.file === file && error.line === index + 2)
        .map(({ what }) => what)
        .sort();

    before(async () => {
      const comparisons = lines.map(
        (_, index) =>
          `true satisfies Same<ReturnType<typeof real.f${index}>, ReturnType<typeof plain.f${index}>>;`,
      );
      const folder = project({
        "src/world.ts": WORLD,
        "src/plain.ts": moduleOf(PLAIN, lines, settledFailures(lines, count)),
        "src/real.ts": moduleOf('import { orReturn } from "errchain";', lines, Array(count).fill("")),
        "src/same.ts": [
          'import * as real from "./real.js"; import * as plain from "./plain.js"; import type { Same } from "./world.js";',
          ...comparisons,
        ].join("\n"),
      });
      const output = await outputOf(folder);
      errors = [...output.matchAll(/^src\/(\w+)\.ts\((\d+),(\d+)\): error (TS\d+)/gm)].map(
        ([, file, line, column, code]) => ({ file, line: Number(line), what: `${code} at ${column}` }),
      );
    });

    it("has the errors of a plain function", () => {
      const differing = lines.flatMap((text, index) => {
        const [real, plain] = [errorsAt("real", index), errorsAt("plain", index)];
        return real.join() === plain.join() ? [] : [{ text, real, plain }];
      });
      expect(differing.slice(0, 3)).to.deep.equal([]);
      expect(errors.filter(({ file, line }) => file === "world" || line > FUNCTIONS + 1)).to.deep.equal([]);
      expect(lines.filter((_, index) => errorsAt("plain", index).length > 0)).to.have.length.above(
        FUNCTIONS / 40,
      );
    });

    it("adds just its operands' failures to an inferred type", () => {
      const right = [...lines.keys()].filter((index) => errorsAt("plain", index).length === 0);
      const differing = right.filter((index) => errorsAt("same", index).length > 0);
      expect(differing.slice(0, 3).map((index) => lines[index])).to.deep.equal([]);
      expect(right).to.have.length.above(FUNCTIONS / 2);
    });
  });
