import type { Compiler } from "./compiler.js";
import { blanked } from "../text/literal.js";
import type { Span } from "../text/span.js";
import { scanAnnotation, startsEnum, type Annotation } from "./scan.js";

export interface Tag extends Annotation {
  /** Other text stands before it on its line, or it is part of an example: it may be prose. */
  readonly isInProse: boolean;
}

export interface DocComment {
  readonly summary: string;
  readonly details: string;
  /** The tags `@error` and `@errorCategory`. */
  readonly tags: readonly Tag[];
}

export const MARGIN = /(?<=[\r\n])[ \t]*\*(?!\/) ?/g;
export const LINK = /\{@link(?:code|plain)?\s+([^\s|{}]+)[\s|]*([^{}]*)\}/g;

/** Any word starts a tag at the start of a line. Within a line `@name` is more often prose, so only these do. */
const TAG =
  /`[^`]*`|^\s*@([A-Za-z]+)(?=[\s({"']|$)|\s@(error(?=\s*\()|errorCategory(?=\s*(?:\(|$))|(?:deprecated|internal|see|since)(?=\s|$))/g;

export const withLinksAsText = (text: string): string =>
  text.replace(LINK, (_, target: string, label: string) => label.trim() || target);

/** The `/** *\/` comments in a run of whitespace and comments. */
export function docCommentsIn(text: string, trivia: Span): Span[] {
  const comments = text.slice(trivia.start, trivia.end).matchAll(/\/\/.*|\/\*[^]*?\*\//g);
  return [...comments]
    .filter(([comment]) => comment.startsWith("/**") && comment !== "/**/")
    .map(({ 0: comment, index }) => ({
      start: trivia.start + index,
      end: trivia.start + index + comment.length,
    }));
}

/** A comment's lines without their margin, as spans of `body`. */
function linesOf(body: string): Span[] {
  const lines = [...body.matchAll(/(?<=^|\n|\r(?!\n))([ \t]*)(\* ?)?([^\r\n]*)/g)];
  // Lines with no `*` lose the indentation that they share.
  const indent = lines.reduce(
    (least, line) => (line.index > 0 && !line[2] && line[3] ? Math.min(least, line[1]!.length) : least),
    Infinity,
  );
  return lines.map(({ 0: whole, 1: space = "", 2: star, index }) => {
    const margin =
      index === 0 ? space.length : star ? space.length + star.length : Math.min(space.length, indent);
    return { start: index + margin, end: index + whole.length };
  });
}

function sections(lines: readonly string[]): Pick<DocComment, "summary" | "details"> {
  const hasText = (line: string): boolean => line.trim() !== "";
  const text = lines.slice(Math.max(0, lines.findIndex(hasText)), lines.findLastIndex(hasText) + 1);
  const gap = text.findIndex((line) => !hasText(line));
  const rest = gap < 0 ? [] : text.slice(gap);
  return {
    summary: withLinksAsText((gap < 0 ? text : text.slice(0, gap)).map((line) => line.trim()).join(" ")),
    details: withLinksAsText(rest.slice(rest.findIndex(hasText)).join("\n")),
  };
}

function readTag(ts: Compiler, code: string, at: number): Annotation | undefined {
  const tag = scanAnnotation(ts, code, at);
  const after = code.slice(tag.end).trimStart();
  // Followed by its enum, it is code that was commented out.
  if (startsEnum(after, 0)) return undefined;
  if (tag.name === "errorCategory" || tag.args || tag.isUnclosed) return tag;
  // `@error some words` is the user's own tag, but a quote shows that the parentheses were forgotten.
  return /^["'`]/.test(after) ? { ...tag, isUnclosed: true } : undefined;
}

export function readDocComment(ts: Compiler, source: string, comment: Span): DocComment {
  const base = comment.start + 3;
  const body = source.slice(base, comment.end - 2).replace(/(?<![ \t])[ \t]+$/, "");
  const code = body.replace(MARGIN, blanked).replaceAll("{@link", "{ link");
  const text: string[] = [];
  const tags: Tag[] = [];
  let foreignTag: string | undefined;
  let isFenced = false;
  let resumeAt = 0;
  for (const line of linesOf(body)) {
    if (line.end < resumeAt) continue;
    if (body.slice(line.start, line.end).trimStart().startsWith("```")) isFenced = !isFenced;
    let kept = "";
    let hasTag = resumeAt > line.start;
    let at = Math.max(line.start, resumeAt);
    while (at <= line.end) {
      const rest = body.slice(at, line.end);
      const match = isFenced ? undefined : [...rest.matchAll(TAG)].find((found) => found[1] ?? found[2]);
      if (foreignTag === undefined) kept += rest.slice(0, match?.index);
      if (!match) break;
      hasTag = true;
      const name = (match[1] ?? match[2])!;
      const start = at + match.index + match[0].indexOf("@");
      const tag = name === "error" || name === "errorCategory" ? readTag(ts, code, start) : undefined;
      if (tag) {
        const args = tag.args && { start: base + tag.args.start, end: base + tag.args.end };
        tags.push({
          ...tag,
          start: base + tag.start,
          end: base + tag.end,
          args,
          isTag: true,
          isInProse: !match[1] || foreignTag === "example",
        });
      }
      foreignTag = tag ? undefined : name;
      at = resumeAt = tag?.end ?? start + 1 + name.length;
    }
    if (hasTag ? kept.trim() !== "" : foreignTag === undefined) text.push(kept);
  }
  return { ...sections(text), tags };
}
