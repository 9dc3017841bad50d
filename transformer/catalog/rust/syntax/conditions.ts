// `cfg` conditions, in three values: true, false, and `undefined` for what nothing settles.
import { excerpt, Fault } from "./fault.js";
import { entriesOf, type Meta } from "./meta.js";

/** What is known of one crate's build. */
export interface Configuration {
  /** Tells one package's features from another's. */
  readonly id: string;
  /** Where that is open, it may say how to settle it. */
  holds(name: string, value: string | undefined): boolean | string | undefined;
}

type Operator = "all" | "any" | "not";

/** As much of a predicate as a message needs. The rest would keep its tree alive. */
type Written = Pick<Meta, "syntax" | "name" | "value" | "text">;

export interface Condition {
  readonly meta: Written;
  /** Equal for two conditions that say the same. */
  readonly key: string;
  readonly operator?: Operator;
  readonly operands: readonly Condition[];
  readonly truth?: boolean | undefined;
  readonly advice?: string;
}

/** The conditions taken to hold or fail, by key, because the item being read exists only then. */
export type Assumptions = ReadonlyMap<string, boolean>;

const written = ({ syntax, name, value, text }: Written): Written => ({ syntax, name, value, text });

export function combined(operator: Operator, operands: readonly Condition[], meta: Written): Condition {
  return {
    meta: written(meta),
    operator,
    operands,
    key: `${operator}(${operands.map(({ key }) => key).join()})`,
  };
}

export function readCondition(meta: Meta, configuration: Configuration): Condition {
  const { name, value, list } = meta;
  if (list && (name === "all" || name === "any" || name === "not")) {
    const operands = entriesOf(meta).map((entry) => readCondition(entry, configuration));
    return combined(name, operands, meta);
  }
  const isLiteral = name === "true" || name === "false";
  const verdict = isLiteral ? name === "true" : list ? undefined : configuration.holds(name, value);
  const key = JSON.stringify([name === "feature" ? configuration.id : "", name, value, list?.text]);
  return {
    meta: written(meta),
    key,
    operands: [],
    ...(typeof verdict === "string" ? { advice: verdict } : { truth: verdict }),
  };
}

export function truthOf(condition: Condition, assumed?: Assumptions): boolean | undefined {
  const known = condition.truth ?? assumed?.get(condition.key);
  if (known !== undefined || !condition.operator) return known;
  const truths = condition.operands.map((operand) => truthOf(operand, assumed));
  const deciding = condition.operator === "any";
  const truth = truths.includes(deciding) ? deciding : truths.includes(undefined) ? undefined : !deciding;
  return condition.operator === "not" && truth !== undefined ? !truth : truth;
}

export const mayHold = (conditions: readonly Condition[], assumed?: Assumptions): boolean =>
  conditions.every((condition) => truthOf(condition, assumed) !== false);

export const firstOpen = (conditions: readonly Condition[], assumed?: Assumptions): Condition | undefined =>
  conditions.find((condition) => truthOf(condition, assumed) === undefined);

/** What follows when all of these hold. */
export function assuming(conditions: readonly Condition[]): Assumptions {
  const assumed = new Map<string, boolean>();
  const assume = ({ key, operator, operands }: Condition, truth: boolean): void => {
    assumed.set(key, truth);
    const isEachDecided = operator === "not" || operator === (truth ? "all" : "any") || operands.length === 1;
    if (isEachDecided) for (const operand of operands) assume(operand, operator === "not" ? !truth : truth);
  };
  for (const condition of conditions) assume(condition, true);
  return assumed;
}

export function featuresAdvice(example: string | undefined): string {
  const withIt = example === undefined ? "" : `--features ${example}, or `;
  return `Give the firmware's features as to cargo: ${withIt}--features "" for only the default ones.`;
}

export function settingAdvice(name: string, value: string | undefined): string {
  if (value === undefined) return `Pass --cfg ${name} if it is set, or --cfg 'not(${name})' if not.`;
  return `Pass --cfg '${name}="VALUE"' with the firmware's value, or --cfg 'not(${name})' if it has none.`;
}

function wayToSettle(condition: Condition, assumed?: Assumptions): string {
  const open = firstOpen(condition.operands, assumed);
  if (open) return wayToSettle(open, assumed);
  return condition.advice ?? settingAdvice(condition.meta.name, condition.meta.value);
}

export function unsettled(what: string, condition: Condition, assumed?: Assumptions): Fault {
  const { syntax, text } = condition.meta;
  const problem = `${what} depends on cfg(${excerpt(text)}), which the options do not settle.`;
  return new Fault(syntax, `${problem} ${wayToSettle(condition, assumed)}`);
}
