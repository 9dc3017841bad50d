// In `const { a, b = orReturn(x), c } = source`, `x` is evaluated after `b` is read, if at all, and before `c` is.
// So each property gets a declaration of its own.
import type ts from "typescript";
import type { Part } from "../../context.js";
import { spanOf } from "../../syntax/nodes.js";
import { stringLiteral } from "../../text/literal.js";
import { unchecked } from "./checked-copy.js";
import { FullExpression } from "./full-expression.js";
import { keyOf } from "./placement.js";
import type { Sites } from "./sites.js";

function propertyStatements(
  sites: Sites,
  keyword: string,
  element: ts.BindingElement,
  source: string,
): Part[] {
  const { ts, generated } = sites.context;
  const { initializer } = element;
  if (!initializer || !sites.areIn(initializer))
    return [` ${keyword} { `, spanOf(element), ` } = ${source};`];

  const key = `[${stringLiteral(keyOf(ts, element)!)}]`;
  const found = generated.fresh("held");
  const { steps, value } = new FullExpression(sites, initializer, true).asValueIf(`${found} === void 0`);
  return [
    unchecked(` const ${found} = ${source}${key}; `),
    steps,
    `${keyword} { `,
    { start: element.getStart(), end: initializer.getStart() },
    value,
    " } = ",
    unchecked(`{ ${key}: ${found} } as unknown as typeof ${source};`),
  ];
}

/** The statements for a declaration whose initialiser has become `value`. */
export function separateProperties(
  sites: Sites,
  keyword: string,
  { name, type }: ts.VariableDeclaration,
  value: Part,
): Part[] {
  const source = sites.context.generated.fresh("held");
  const { elements } = name as ts.ObjectBindingPattern;
  return [
    { parts: [`const ${source}`], at: spanOf(name) },
    ...(type ? [": ", spanOf(type)] : []),
    " = ",
    value,
    ";",
    ...elements.flatMap((element) => propertyStatements(sites, keyword, element, source)),
  ];
}
