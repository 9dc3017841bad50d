// Which of errchain's functions the transformer acts on.
import { CORE, REPORT, type Import } from "./imports.js";

/** The functions that take a bare code, with their parameters up to it. */
export const CODE_FUNCTIONS: ReadonlyMap<string, readonly string[]> = new Map([
  ["fail", ["code"]],
  ["chain", ["cause", "code"]],
  ["tryChain", ["cause", "code"]],
  ["chainErr", ["result", "code"]],
  ["causedBy", ["error", "code"]],
]);

/** Those of them that take fields, with the export of `errchain/emit/fields` that such a call becomes. */
export const FIELD_FUNCTIONS: ReadonlyMap<string, string> = new Map([
  ["fail", "failWith"],
  ["chain", "chainWith"],
  ["chainErr", "chainErrWith"],
]);

/** The functions that take a location, with how many arguments they need and how many come before it. */
export const LOCATED_FUNCTIONS: ReadonlyMap<string, readonly [least: number, before: number]> = new Map([
  ["report", [1, 2]],
  ["context", [2, 3]],
  ["required", [2, 3]],
  ["annotate", [1, 1]],
  ["attach", [2, 2]],
  ["attempt", [1, 2]],
]);

export const needsTransformer = ({ module, name }: Pick<Import, "module" | "name">): boolean =>
  module === CORE && name !== undefined && (name === "orReturn" || CODE_FUNCTIONS.has(name));

export const takesLocation = ({ module, name }: Import): boolean =>
  module === REPORT && name !== undefined && LOCATED_FUNCTIONS.has(name);

export const explicitCall = (name: string): string =>
  `${name}(${CODE_FUNCTIONS.get(name)!.join(", ")}, Enum)`;
