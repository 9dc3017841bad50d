// Lets another plugin rewrite a file, to sort or prune its imports, without seeing the annotations.
import { namesUsedBy, replaceSpans, type AnnotatedSource } from "../shared/annotated-source.js";

const USES = "\n/*errchain:uses*/";
const marker = (index: number): string => `/*errchain:decorator:${index}*/`;

/** Gives the source as it was where the rewrite loses a decorator. */
export async function rewriteAroundAnnotations(
  { context, enums }: AnnotatedSource,
  rewrite: (text: string) => Promise<string>,
): Promise<string> {
  const { source, decorators } = context;
  const uses = enums
    .flatMap((found) => namesUsedBy(context, found))
    .map(({ name, isType }) => (isType ? `0 as ${name}` : name));
  const standIn = replaceSpans(source, decorators, (_, index) => marker(index));
  const rewritten = await rewrite(`${standIn}${USES};[${uses.join(", ")}];\n`);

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
