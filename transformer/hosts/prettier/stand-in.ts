// Lets another plugin rewrite a file, to sort or prune its imports, without seeing the annotations.
import { namesUsedBy, replaceSpans, type AnnotatedSource } from "../../linting/annotated-source.js";

const USES = "\n/*errchain:uses*/";
const marker = (index: number): string => `/*errchain:decorator:${index}*/`;

/** Plain TypeScript, with a comment for each decorator and a last statement that uses what the annotations do. */
export function hideAnnotations({ context, enums }: AnnotatedSource): string {
  const uses = enums
    .flatMap((found) => namesUsedBy(context, found))
    .map(({ name, isType }) => (isType ? `0 as ${name}` : name));
  const code = replaceSpans(context.source, context.decorators, (_, index) => marker(index));
  return `${code}${USES};[${uses.join(", ")}];\n`;
}

/** Gives the source as it was where the rewrite has lost a marker. */
export function restoreAnnotations({ context }: AnnotatedSource, rewritten: string): string {
  const { source, decorators } = context;
  const end = rewritten.lastIndexOf(USES);
  if (end < 0) return source;
  let text = rewritten.slice(0, end);
  for (const [index, decorator] of decorators.entries()) {
    const around = text.split(marker(index));
    if (around.length !== 2) return source;
    text = around.join(source.slice(decorator.start, decorator.end));
  }
  return text;
}
