type Argument = readonly [index: number, print: (value: unknown) => string];
type Outcome = { value: unknown } | string;

/** Literal text, the index of an argument with the function that prints it, or what prints a field. */
export type Piece = string | Argument | ((fields?: object) => string);

function marker(thrown: unknown): string {
  try {
    return `<argument threw: ${String(thrown)}>`;
  } catch {
    return "<argument threw>";
  }
}

function outcomeOf(evaluate: () => unknown): Outcome {
  try {
    return { value: evaluate() };
  } catch (thrown) {
    return marker(thrown);
  }
}

function printed([index, print]: Argument, outcomes: readonly Outcome[]): string {
  const outcome = outcomes[index]!;
  try {
    return typeof outcome === "string" ? outcome : print(outcome.value);
  } catch (thrown) {
    return marker(thrown);
  }
}

/** A member's text. Each printing evaluates each argument once, in order, and never throws. */
export function message(
  pieces: readonly Piece[],
  args: readonly (() => unknown)[],
): (fields?: object) => string {
  return (fields): string => {
    const outcomes = args.map(outcomeOf);
    let text = "";
    for (const piece of pieces) {
      if (typeof piece === "string") text += piece;
      else text += typeof piece === "function" ? piece(fields) : printed(piece, outcomes);
    }
    return text;
  };
}
