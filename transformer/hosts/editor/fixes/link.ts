// Adds a cause's category to the links of another. It goes last, so that stored words keep their meaning.
import type ts from "typescript";
import { attachAnnotations } from "../../../expander/category/find-annotations.js";
import { Context } from "../../../expander/context.js";
import { parseArguments, type Arguments } from "../../../expander/syntax/arguments.js";
import type { Annotation } from "../../../expander/syntax/scan.js";
import { CODE } from "./codes.js";
import { Draft, type Fixer } from "./draft.js";
import { enumName } from "./enum-name.js";
import type { Site } from "./site.js";

/** The links as written, and how more are written after them. */
interface Links {
  readonly written: readonly ts.Expression[];
  readonly at: number;
  textOf(names: string): string;
}

function linksOf({ ts }: Site, source: string, annotation: Annotation, args: Arguments): Links {
  // The node of a `{@link X}` is the `X` alone.
  const endOf = (node: ts.Node): number => {
    const { end } = args.copyOf(node);
    const closing = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node) ? /^[^,\]){}]*\}/ : /^/;
    return end + (closing.exec(source.slice(end))?.[0].length ?? 0);
  };
  const inList = (written: readonly ts.Expression[], end: number): Links =>
    written.length > 0
      ? { written, at: endOf(written.at(-1)!), textOf: (names) => `, ${names}` }
      : { written, at: end - 1, textOf: (names) => names };
  const inArray = (array: ts.ArrayLiteralExpression): Links => inList(array.elements, args.copyOf(array).end);

  const [first] = args.nodes;
  if (!annotation.args) return { written: [], at: annotation.end, textOf: (names) => `(${names})` };
  if (first && ts.isArrayLiteralExpression(first)) return inArray(first);
  if (!first || !ts.isObjectLiteralExpression(first)) return inList(args.nodes, annotation.end);

  const options = first.properties.filter(ts.isPropertyAssignment);
  const array = options.map(({ initializer }) => initializer).find(ts.isArrayLiteralExpression);
  if (array) return inArray(array);
  const last = options.at(-1);
  return last
    ? { written: [], at: args.copyOf(last).end, textOf: (names) => `, links: [${names}]` }
    : { written: [], at: args.copyOf(first).end - 1, textOf: (names) => ` links: [${names}] ` };
}

function* link(
  site: Site,
  target: ts.EnumDeclaration,
  causes: readonly ts.EnumDeclaration[],
): Iterable<Draft> {
  const { ts, shadow, program } = site;
  const home = target.getSourceFile();
  const expansion = shadow.find(home.fileName)?.expansion;
  if (!expansion || program.isSourceFileFromExternalLibrary(home)) return;

  const context = new Context(ts, expansion.source, home.fileName, {});
  const nameStart = expansion.map.toSource(target.name.getStart());
  const { node, annotation } =
    attachAnnotations(context).find((each) => each.node.name.getStart() === nameStart) ?? {};
  const args = annotation && parseArguments(context, annotation);
  if (!node || !args) return;

  const { written, at, ...links } = linksOf(site, expansion.source, annotation, args);
  const draft = new Draft(site, "", context);
  const missing = causes
    .flatMap((cause) => enumName(draft, cause, node) ?? [])
    .filter((name) => !written.some((each) => args.copyOf(each).text === name));
  if (missing.length === 0) return;
  draft.title = `Add ${missing.join(" and ")} to the links of ${target.name.text}`;
  // A stock compiler takes `{@link X}` for a use of the import.
  const names = missing.map((name) => (annotation.isTag ? `{@link ${name}}` : name));
  yield draft.insert(at, links.textOf(names.join(", ")));
}

export const addLink: Fixer = function* (site) {
  const { ts, node, code } = site;
  const call = code === CODE.notLinked ? ts.findAncestor(node.parent, ts.isCallExpression) : undefined;
  const checked = call && (site.checked(call) as ts.CallExpression | undefined);
  const [cause, member] = checked?.arguments.map((each) => site.checker.getTypeAtLocation(each)) ?? [];
  const [target] = site.enumsOf(site.casesOf(member));
  if (target) yield* link(site, target, site.enumsOf(site.kindsOf(cause)));
};
