// The compiler takes two enums of one name for each other where their members agree. At run time they differ.
import type ts from "typescript";
import { problem } from "../../expander/diagnostics/problem.js";
import type { Program, Symbol, Type } from "../compiler/checker.js";
import type { Context, Message } from "../context.js";
import type { Flow } from "../flow.js";
import type { Rule } from "../rule.js";
import { argumentsOf, branchesOf } from "../syntax/expressions.js";
import { isStandardLibrary } from "../syntax/file-names.js";

const NAMESAKE = 77108;

const messages = {
  link:
    (cause: string, category: string): Message =>
    () =>
      problem(
        NAMESAKE,
        `${category} links another enum named ${cause}, not this one, so chaining would throw. Import this ${cause} under a name of its own and add it to the @errorCategory(...) of ${category}, or use the linked one.`,
      ),
  type:
    (name: string): Message =>
    () =>
      problem(
        NAMESAKE,
        `this error is of one enum named ${name} and the type names another, so match and is would not know it. Name this ${name} in the type, or convert the error with chainErr.`,
      ),
};

const CHAINING = new Set<string | undefined>(["chain", "chainErr"]);

const repeatsEnumName = new WeakMap<Program, boolean>();

/** Most programs have no two enums of one name, which their text shows for less than their types. */
function mayHaveNamesakes({ session: { program }, types }: Context): boolean {
  if (!repeatsEnumName.has(program)) {
    const names = program.fileNames
      .filter((fileName) => !isStandardLibrary(fileName) && !types.isOwnFile(fileName))
      .flatMap((fileName) => [...(program.textOf(fileName) ?? "").matchAll(/\benum\s+([^\s{/]+)\s*[{/]/g)])
      .map(([, name]) => name);
    repeatsEnumName.set(program, new Set(names).size < names.length);
  }
  return repeatsEnumName.get(program)!;
}

/** One of `given` that is not among `accepted`, though its name is. */
const namesakeAmong = (given: readonly Symbol[], accepted: readonly Symbol[]): Symbol | undefined =>
  given.find((each) => !accepted.includes(each) && accepted.some(({ name }) => name === each.name));

/** An enum inside a function has no namespace, and the argument that the transformer adds holds its links. */
function linksInArgument(context: Context, category: ts.Expression | undefined): Type | undefined {
  const { types } = context;
  const type = category && context.typeAt(category);
  const link = types.firstParameterOf(type && types.typeOf(types.propertyOf(type, "~accepts")));
  return link && types.typeOf(types.propertyOf(link, "kind"));
}

function checkLink(call: ts.CallExpression, context: Context): void {
  const { ts, types } = context;
  const [cause, code, enumObject] = argumentsOf(call);
  if (!cause || !code || !mayHaveNamesakes(context)) return;
  context.ask(code, (codeType) => {
    const [category] = types.enumsIn(codeType);
    if (!category) return;
    // The type of `a ? one : other` keeps only one of two namesakes, so each branch is asked.
    for (const branch of branchesOf(ts, cause)) {
      context.ask(branch, (causeType) => {
        if (!types.mayFail(causeType)) return;
        const links = types.linksOf(category) ?? linksInArgument(context, enumObject);
        const namesake = links && namesakeAmong(types.categoriesOf(causeType), types.enumsIn(links));
        if (!namesake || !CHAINING.has(context.ownCallee(call))) return;
        const check = enumObject && context.checkAt(enumObject);
        const message = messages.link(namesake.name, category.name);
        if (check?.kind === "link") context.reportAt(check.at, message);
        else context.report(code, message);
      });
    }
  });
}

function checkFlow(flow: Flow, context: Context): void {
  const { types } = context;
  if (!mayHaveNamesakes(context)) return;
  const sidesIn = (type: Type): Type[] => [type, ...types.promisedBy(type)].filter(types.mayFail);
  const given = sidesIn(flow.type);
  const target = given.length > 0 && flow.declaredTarget;
  const accepted = target ? sidesIn(target) : [];
  const failuresIn = (sides: readonly Type[]): Type[] =>
    sides.flatMap((side) => types.sidesOf(side).failures);
  if (accepted.length === 0 || failuresIn(given).every((each) => failuresIn(accepted).includes(each))) return;
  const categoriesIn = (sides: readonly Type[]): Symbol[] =>
    sides.flatMap((side) => types.categoriesOf(side));
  const namesake = namesakeAmong(categoriesIn(given), categoriesIn(accepted));
  if (!namesake || !flow.isAllowed) return;
  const { parent } = flow.whole;
  const isChained = context.ts.isCallExpression(parent) && CHAINING.has(context.ownCallee(parent));
  if (!isChained) flow.report(messages.type(namesake.name));
}

export const namesakes: Rule = { CallExpression: checkLink, flow: checkFlow };
