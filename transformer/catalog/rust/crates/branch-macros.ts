// Macros that only choose among items, such as `cfg_if!`.
import { combined, readCondition, type Condition, type Configuration } from "../syntax/conditions.js";
import { entriesOf, parseMeta, type Meta } from "../syntax/meta.js";
import { commaSeparated, spanOf, textOf, type Span } from "../syntax/span.js";
import type { Statement } from "../syntax/statements.js";
import { tokensIn, type Token } from "../syntax/tokens.js";

export interface Branch {
  readonly body: Span;
  readonly conditions: readonly Condition[];
}

/** The last may have no predicate. */
interface Arm {
  readonly predicate: Meta | undefined;
  readonly body: Span;
}

/** `if #[cfg(predicate)] { ... } else { ... }` */
function armsOfIf(tokens: readonly Token[]): Arm[] {
  return tokens.flatMap((token, index) => {
    if (token.kind !== "{") return [];
    const before = tokens[index - 1];
    const predicate = before?.kind === "[" ? entriesOf(parseMeta(before.inside))[0] : undefined;
    return [{ predicate, body: token.inside }];
  });
}

/** `predicate => { ... }` or `predicate => expression,` */
function armsOfSelect(tokens: readonly Token[]): Arm[] {
  const arms: Arm[] = [];
  for (let rest = tokens; ;) {
    const arrow = rest.findIndex(({ kind }) => kind === "=>");
    const first = rest[arrow + 1];
    if (arrow < 0 || !first) return arms;
    const head = commaSeparated(rest.slice(0, arrow)).at(-1);
    const body = first.kind === "{" ? [first] : (commaSeparated(rest.slice(arrow + 1))[0] ?? [first]);
    const predicate = head && textOf(head) !== "_" ? parseMeta(spanOf(head)) : undefined;
    arms.push({ predicate, body: first.kind === "{" ? first.inside : spanOf(body) });
    rest = rest.slice(arrow + 1 + body.length);
  }
}

const ARM_READERS = new Map([
  ["cfg_if", armsOfIf],
  ["cfg_select", armsOfSelect],
]);

/** `cfg_radio! { mod radio; }` may or may not keep its modules, which is what a flag of its name would say. */
function wrappedModules({ tokens }: Statement, configuration: Configuration): Branch[] | undefined {
  const { kind, inside, text } = tokens.at(-1)!;
  if (kind !== "{" || !text.includes("mod") || text.includes("ErrorCategory")) return undefined;
  const words = tokensIn(inside).map((token) => (token.kind === "word" ? token.text : token.kind));
  if (!/(?:^| )mod \S+ ;/.test(words.join(" "))) return undefined;
  const flag = parseMeta(spanOf(tokens.slice(0, -2)));
  return [{ body: inside, conditions: [readCondition(flag, configuration)] }];
}

/** Gives `undefined` for any other macro. */
export function branchesOf(call: Statement, configuration: Configuration): Branch[] | undefined {
  const readArms = ARM_READERS.get(call.name);
  if (!readArms) return wrappedModules(call, configuration);
  const noEarlierOne: Condition[] = [];
  return readArms(tokensIn(call.tokens.at(-1)!.inside)).map(({ predicate, body }) => {
    const own = predicate ? [readCondition(predicate, configuration)] : [];
    const conditions = [...noEarlierOne, ...own];
    if (predicate) noEarlierOne.push(combined("not", own, predicate));
    return { body, conditions };
  });
}
