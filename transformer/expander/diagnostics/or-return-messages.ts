import { problem, type Problem } from "./problem.js";

export const orReturnProblems = {
  position: (operand: string): Problem =>
    problem(
      77050,
      `orReturn works as a statement, as a variable's initialiser, on the right of an assignment and after "return". Write "const value = orReturn(${operand});" as a statement before this, and use value here.`,
    ),
  outsideFunction: (operand: string): Problem =>
    problem(
      77051,
      `orReturn has no function to return from. Move it into one, or write unwrap(${operand}) to throw the error.`,
    ),
  needsType: (): Problem =>
    problem(
      77052,
      'a function that uses orReturn needs a declared return type. Add one, such as ": Result<T, MyError>".',
    ),
  mismatch: (detail: string): Problem =>
    problem(
      77053,
      `the error does not fit this function's return type. ${detail} Chain it with chainErr, wrap it with context, or widen the return type.`,
    ),
  promise: (): Problem =>
    problem(77054, 'this is a promise, and orReturn needs its result. Put "await" before it.'),
} as const;
