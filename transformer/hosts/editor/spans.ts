// Moves positions between the user's text and the expanded text, in the language service's requests and answers.
import type ts from "typescript";
import type { Expansion } from "../../expander/index.js";

export type ExpansionOf = (fileName: string) => Expansion | undefined;

/** A cursor at the end of a word or after a dot belongs to what is before it, though generated text may follow. */
export function cursorToExpanded({ source, map }: Expansion, cursor: number): number | undefined {
  const leansLeft =
    /[\p{ID_Continue}$.]/u.test(source.charAt(cursor - 1)) &&
    !/[\p{ID_Continue}$]/u.test(source.charAt(cursor));
  const here = leansLeft ? undefined : map.toExpanded(cursor);
  if (here !== undefined) return here;
  const before = map.toExpanded(cursor - 1);
  return before === undefined ? undefined : before + 1;
}

const isSpan = (value: unknown): value is ts.TextSpan =>
  typeof value === "object" &&
  value !== null &&
  typeof (value as ts.TextSpan).start === "number" &&
  typeof (value as ts.TextSpan).length === "number";

/** A copy of an answer with each span in the user's text. List items that lie in generated text, or then repeat, are dropped. */
export function answerToSource(answer: unknown, fileName: string, expansionOf: ExpansionOf): unknown {
  if (typeof answer !== "object" || answer === null) return answer;
  if (Array.isArray(answer)) {
    const seen = new Set<string>();
    return (answer as unknown[]).flatMap((item) => {
      const { textSpan, fileName: file = fileName } = (item ?? {}) as Partial<ts.DocumentSpan>;
      const map = textSpan && expansionOf(file)?.map;
      if (map) {
        const key = `${map.toSource(textSpan.start)} ${file}`;
        if (!map.segmentAt(textSpan.start).isCopy || seen.has(key)) return [];
        seen.add(key);
      }
      return [answerToSource(item, fileName, expansionOf)];
    });
  }
  if (isSpan(answer)) {
    const span = expansionOf(fileName)?.map.spanToSource({
      start: answer.start,
      end: answer.start + answer.length,
    });
    return span ? { start: span.start, length: span.end - span.start } : answer;
  }
  if (Object.getPrototypeOf(answer) !== Object.prototype) return answer;
  const owner = (answer as Partial<ts.DocumentSpan>).fileName ?? fileName;
  return Object.fromEntries(
    Object.entries(answer).map(([key, value]) => [key, answerToSource(value, owner, expansionOf)]),
  );
}
