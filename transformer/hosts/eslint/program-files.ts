// Type-aware rules work on a whole program, whose other files typescript-eslint reads from disk. It has no hook
// for that, and with a decorator on a member TypeScript would lose the enum and misread what follows.
import { isExpandable } from "../../expander/index.js";
import type { Compiler } from "../../expander/syntax/compiler.js";
import {
  blank,
  mayHaveAnnotations,
  readAnnotatedSource,
  replaceSpans,
} from "../../linting/annotated-source.js";

/**
 * A build may share the process with ESLint, and must see the annotations. A flag set by our parser would not do:
 * the stock parser makes the program when a JavaScript file is linted first.
 */
function isLinterReading(): boolean {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = Infinity;
  const { stack } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return /[\\/]typescript-estree[\\/]/.test(String(stack));
}

export function blankDecoratorsInPrograms(ts: Compiler): void {
  const readFile = ts.sys.readFile.bind(ts.sys);
  ts.sys.readFile = (fileName, encoding): string | undefined => {
    const text = readFile(fileName, encoding);
    const mayNeedBlanks = text !== undefined && isExpandable(fileName) && mayHaveAnnotations(text);
    if (!mayNeedBlanks || !isLinterReading()) return text;
    return replaceSpans(text, readAnnotatedSource(ts, text, fileName).context.decorators, blank);
  };
}
