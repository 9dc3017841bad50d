/** Literal text, or the index of an argument with the function that prints it. */
export type Piece = string | readonly [argument: number, print: (value: unknown) => string];

function marker(thrown: unknown): string {
  try {
    return `<argument threw: ${String(thrown)}>`;
  } catch {
    return "<argument threw>";
  }
}

/** A member's text. Each printing evaluates each argument once, in order, and never throws. */
export function message(pieces: readonly Piece[], args: readonly (() => unknown)[]): () => string {
  return (): string => {
    const outcomes = args.map((evaluate): { value: unknown } | string => {
      try {
        return { value: evaluate() };
      } catch (thrown) {
        return marker(thrown);
      }
    });
    return pieces
      .map((piece): string => {
        if (typeof piece === "string") return piece;
        const outcome = outcomes[piece[0]]!;
        try {
          return typeof outcome === "string" ? outcome : piece[1](outcome.value);
        } catch (thrown) {
          return marker(thrown);
        }
      })
      .join("");
  };
}
