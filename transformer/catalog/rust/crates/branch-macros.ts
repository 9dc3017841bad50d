// Macros that only choose among items, such as `cfg_if!`.
import { combined, readCondition, type Condition, type Configuration } from "../syntax/conditions.js";
import { entriesOf, readMeta, type Meta } from "../syntax/meta.js";
import { segmentsOf, type Syntax } from "../syntax/tree.js";

export interface Branch {
  /** The braces and what is in them. */
  readonly body: Syntax;
  readonly conditions: readonly Condition[];
}

/** `if #[cfg(predicate)]` */
function predicateOfIf(head: readonly Syntax[]): Meta | undefined {
  const attribute = head.find(({ kind }) => kind === "BracketedTokens")?.inside;
  return attribute?.length ? entriesOf(readMeta(attribute))[0] : undefined;
}

/** `predicate =>` */
function predicateOfArm(head: readonly Syntax[]): Meta | undefined {
  const predicate = head.filter(({ kind }) => kind !== "," && kind !== "=>");
  return predicate.length === 0 || predicate[0]!.text === "_" ? undefined : readMeta(predicate);
}

const PREDICATE_READERS = new Map([
  ["cfg_if", predicateOfIf],
  ["cfg_select", predicateOfArm],
]);

/** `cfg_radio! { mod radio; }` may or may not keep its modules, which is what a flag of its name would say. */
function wrappedModules(macro: Syntax, tokens: Syntax, configuration: Configuration): Branch[] | undefined {
  const words = tokens.inside.map(({ kind, text }) => (kind.endsWith("Tokens") ? "()" : text)).join(" ");
  const isWrapper = tokens.kind === "BracedTokens" && /(?:^| )mod \w+ ;/.test(words);
  if (!isWrapper || tokens.text.includes("ErrorCategory")) return undefined;
  return [{ body: tokens, conditions: [readCondition(readMeta([macro]), configuration)] }];
}

/** Gives `undefined` for any other macro. */
export function branchesOf(
  macro: Syntax,
  tokens: Syntax,
  configuration: Configuration,
): Branch[] | undefined {
  const readPredicate = PREDICATE_READERS.get(segmentsOf(macro.text).at(-1)!);
  if (!readPredicate) return wrappedModules(macro, tokens, configuration);
  const branches: Branch[] = [];
  const noEarlierOne: Condition[] = [];
  let head: Syntax[] = [];
  for (const token of tokens.inside) {
    if (token.kind !== "BracedTokens") {
      head.push(token);
      continue;
    }
    const predicate = readPredicate(head);
    const own = predicate ? [readCondition(predicate, configuration)] : [];
    branches.push({ body: token, conditions: [...noEarlierOne, ...own] });
    if (predicate) noEarlierOne.push(combined("not", own, predicate));
    head = [];
  }
  return branches;
}
