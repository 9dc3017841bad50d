import { textOf, type Span } from "./span.js";
import { tokensIn, type Token } from "./tokens.js";

/** The texts in `impl Trait for Type`. */
export interface ImplHeader {
  readonly trait: string | undefined;
  readonly type: string;
}

function outsideAngles(tokens: readonly Token[]): Token[] {
  let angles = 0;
  return tokens.filter(({ kind }) => {
    if (kind === "<") angles++;
    const isOutside = angles === 0;
    if (kind === ">") angles--;
    return isOutside;
  });
}

export function implHeaderOf(impl: Span): ImplHeader {
  const tokens = outsideAngles(tokensIn(impl).slice(0, -1));
  const indexOf = (word: string): number => tokens.findIndex(({ text }) => text === word);
  const header = tokens.slice(0, indexOf("where") < 0 ? undefined : indexOf("where"));
  const [implAt, forAt] = [indexOf("impl"), indexOf("for")];
  if (forAt < 0 || forAt >= header.length)
    return { trait: undefined, type: textOf(header.slice(implAt + 1)) };
  return { trait: textOf(header.slice(implAt + 1, forAt)), type: textOf(header.slice(forAt + 1)) };
}
