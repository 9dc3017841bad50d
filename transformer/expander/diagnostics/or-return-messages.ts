import { problem, type Problem } from "./problem.js";

export const orReturnProblems = {
  position: (place: string, operand: string): Problem =>
    problem(
      77050,
      `orReturn cannot return from within ${place}. Write "const value = orReturn(${operand});" as a statement of its own, and use value here.`,
    ),
  inParameter: (operand: string): Problem =>
    problem(
      77050,
      `orReturn cannot return from within a parameter, as the function's body has not started. Make the parameter optional, and write "name ??= orReturn(${operand});" in the body.`,
    ),
  spread: (): Problem =>
    problem(77050, "orReturn takes one result, not a spread. For several, write orReturn(all(results))."),
  outsideFunction: (operand: string): Problem =>
    problem(
      77051,
      `orReturn has no function to return from. Move it into one, or write unwrap(${operand}) to throw the error.`,
    ),
  mismatch: (detail: string): Problem =>
    problem(
      77053,
      `the error does not fit this function's return type. ${detail} Chain it with chainErr, wrap it with context, or widen the return type.`,
    ),
  promise: (): Problem =>
    problem(77054, 'this is a promise, and orReturn needs its result. Put "await" before it.'),
} as const;
