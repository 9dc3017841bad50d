import type ts from "typescript";
import { problems } from "../diagnostics/messages.js";
import type { Problem } from "../diagnostics/problem.js";
import { blanked } from "../text/literal.js";
import type { Copy } from "../text/rewriter.js";
import type { Span } from "../text/span.js";
import type { Compiler } from "./compiler.js";
import { LINK, MARGIN, withLinksAsText } from "./doc-comment.js";
import type { Annotation } from "./scan.js";

interface AnnotatedFile {
  readonly ts: Compiler;
  readonly file: ts.SourceFile;
  readonly source: string;
  report(span: Span, problem: Problem): void;
}

/** The arguments of an annotation, parsed apart from the file. */
export interface Arguments {
  readonly nodes: readonly ts.Expression[];
  /** Where one of these nodes, or a node inside them, lies in the source, with its text as code. */
  copyOf(node: ts.Node): Required<Copy>;
  /** A string literal's text, less what a comment adds to it. */
  stringOf(node: ts.StringLiteralLike): string;
}

const STRING_OR_LINK = new RegExp(
  String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|\`(?:\\[^]|[^\`\\])*\`|${LINK.source}`,
  "g",
);

/** A tag's text as code of the same length: no margins, and `X` in place of `{@link X}`. */
function tagAsCode(text: string): string {
  return text.replace(MARGIN, blanked).replace(STRING_OR_LINK, (match, target: string | undefined) => {
    if (target === undefined) return match;
    const at = match.indexOf(target, match.search(/\s/));
    return blanked(match.slice(0, at)) + target + blanked(match.slice(at + target.length));
  });
}

function parseCall({ ts, file }: AnnotatedFile, args: string): ts.CallExpression | string {
  const parsed = ts.createSourceFile(file.fileName, `f${args}`, ts.ScriptTarget.Latest, true);
  const [error] = (parsed as ts.SourceFile & { parseDiagnostics: ts.Diagnostic[] }).parseDiagnostics;
  if (error) return ts.flattenDiagnosticMessageText(error.messageText, " ");
  const [statement] = parsed.statements;
  return statement && ts.isExpressionStatement(statement) && ts.isCallExpression(statement.expression)
    ? statement.expression
    : "Expression expected.";
}

/** Reports a malformed annotation, and gives `undefined` for it. */
export function parseArguments(context: AnnotatedFile, annotation: Annotation): Arguments | undefined {
  const { args, name, isTag } = annotation;
  if (annotation.isUnclosed) {
    context.report(
      annotation,
      problems.malformedAnnotation(
        name,
        "is not closed. Put its arguments in parentheses, and close each quote and bracket.",
      ),
    );
    return undefined;
  }
  const written = args ? context.source.slice(args.start, args.end) : "()";
  const call = parseCall(context, isTag ? tagAsCode(written) : written);
  if (typeof call === "string") {
    context.report(
      annotation,
      problems.malformedAnnotation(name, `has arguments that do not parse: ${call} Write them as in a call.`),
    );
    return undefined;
  }
  const shift = (args?.start ?? 0) - 1;
  return {
    nodes: call.arguments,
    copyOf: (node) => ({ start: node.getStart() + shift, end: node.end + shift, text: node.getText() }),
    stringOf(node) {
      if (!isTag) return node.text;
      // A literal over several lines holds the comment's margins, blanked so far.
      const literal = context.source.slice(node.getStart() + shift, node.end + shift);
      const reparsed = /[\r\n]/.test(literal) ? parseCall(context, `(${literal.replace(MARGIN, "")})`) : "";
      const { text } = typeof reparsed === "string" ? node : (reparsed.arguments[0] as ts.StringLiteralLike);
      // Written with an escape, a link is only text.
      return literal.includes("{@link") ? withLinksAsText(text) : text;
    },
  };
}
