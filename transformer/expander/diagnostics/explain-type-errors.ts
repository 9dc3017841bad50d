// Some mistakes show only to the type checker, as errors in generated text. A check marks such text
// and turns its errors into ours.
import { TS_ERROR } from "./compiler-codes.js";
import { problems } from "./messages.js";
import type { Problem } from "./problem.js";
import { orReturnProblems } from "./or-return-messages.js";
import type { Span } from "../text/span.js";

export type Check =
  /** An error here repeats one in the user's text, or does no harm. */
  | { readonly kind: "ignore" }
  /** `Enum.$Links`, which exists for categories alone. */
  | { readonly kind: "category"; readonly at: Span; readonly notCategory: Problem; readonly notEnum: Problem }
  /** Text that can be wrong in one way alone. */
  | { readonly kind: "fits"; readonly at: Span; readonly problem: Problem }
  /** The enum as a call's last argument, which must accept the cause and the fields. */
  | { readonly kind: "link"; readonly at: Span; readonly target: string }
  /** A name that holds the operand of an `orReturn`, which `isUnused` where the call is a whole statement. */
  | { readonly kind: "settled"; readonly at: Span; readonly isUnused?: boolean }
  /** A variable whose initialiser is `at`. That it does not fit is better said by an error inside that. */
  | { readonly kind: "declared"; readonly at: Span }
  | { readonly kind: "integer" | "return"; readonly at: Span };

export const IGNORE: Check = { kind: "ignore" };

const NO_EXPORTED_MEMBER = new Set<number>([TS_ERROR.noExportedMember, TS_ERROR.noExportedMemberDidYouMean]);
const NOT_ASSIGNABLE = new Set<number>([
  TS_ERROR.typeNotAssignable,
  TS_ERROR.argumentNotAssignable,
  TS_ERROR.typeNotAssignableExactly,
  TS_ERROR.argumentNotAssignableExactly,
  TS_ERROR.missingProperties,
  TS_ERROR.missingManyProperties,
  TS_ERROR.missingProperty,
  TS_ERROR.doesNotSatisfy,
]);

/** Type names are the same in every language that the compiler speaks. */
function linkProblem(message: string, target: string): Problem | undefined {
  const mentions = [...message.matchAll(/\bBareCode\b|\bCause<([^<>]+)>|\bFormatFields<("[^<>]+)>/g)];
  const culprit = mentions.at(-1);
  // Where the code or the fields are of a type parameter, `Lacks` stays undecided.
  const lacking = /\bLacks<("[^<>]+)>/.exec(message)?.[1] ?? culprit?.[2];
  if (lacking) return problems.fieldsMissing(lacking.match(/(?<=")[^" |]+(?=")/g) ?? []);
  if (!culprit) return undefined;
  if (culprit[1] === undefined) return problems.unknownCauseCategory();
  const cause = enumNamed(culprit[1]);
  return cause === "ReportKind" ? problems.reportAsCause() : problems.notLinked(cause, target);
}

/** `Enum`, from a member's printed type: `Enum.Member`, `(typeof Enum)["a b"]`, or `Enum` where it has just one. */
function enumNamed(type: string): string {
  const path = type.replace(/import\(.*?\)\./, "");
  return /^\(typeof (.*?)\)\[/.exec(path)?.[1] ?? path.replace(/\.[^.]*$/, "");
}

/** What a compiler error in checked text means, or `undefined` when the check does not explain it. */
export function explain(
  check: Exclude<Check, { kind: "ignore" }>,
  code: number,
  message: string,
): Problem | undefined {
  if (check.kind === "category") return NO_EXPORTED_MEMBER.has(code) ? check.notCategory : check.notEnum;
  if (!NOT_ASSIGNABLE.has(code)) return undefined;
  switch (check.kind) {
    case "link":
      return linkProblem(message, check.target);
    case "fits":
      return check.problem;
    case "declared":
      return undefined;
    case "integer":
      return problems.notAnInteger();
    case "settled":
      return orReturnProblems.promise();
    case "return":
      return orReturnProblems.mismatch(message.split("\n")[0]!);
  }
}
