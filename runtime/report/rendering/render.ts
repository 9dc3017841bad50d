import type { RenderStyle } from "../types.js";
import { withBudget, type Budget } from "../walking/budget.js";
import { frameOf, messageOf, titleOf } from "../walking/frame.js";
import { breadthFirst, depthFirst, helpOf, type Entry } from "../walking/walk.js";
import { fieldText, oneLine, safeLines } from "./escape.js";
import { fieldTexts } from "./fields.js";

/** Indenting every level would make the text of a deep tree quadratic. */
const MAX_INDENT = 32;
/** Keeps the text below the engine's longest string. */
const MAX_CHARACTERS = 64_000_000;

/** How the parts of a rendering are marked, such as with terminal colours. */
export type Paint = Readonly<Record<"message" | "faint" | "help", (text: string) => string>>;

const unchanged = (text: string): string => text;
export const PLAIN: Paint = { message: unchanged, faint: unchanged, help: unchanged };

function suffixOf({ frame, notes, isRepeat }: Entry, budget: Budget): string {
  const frames = isRepeat ? notes : [frame, ...notes];
  const fields = frames.flatMap((each) => fieldTexts(each, budget));
  return fields.map(fieldText).join("") + (isRepeat ? " (repeated)" : "");
}

function joined(parts: Iterable<string>, separator: string): string {
  const kept: string[] = [];
  let length = 0;
  for (const part of parts) {
    length += part.length + separator.length;
    if (length > MAX_CHARACTERS)
      return [...kept, `<cut: more than ${MAX_CHARACTERS} characters>`].join(separator);
    kept.push(part);
  }
  return kept.join(separator);
}

/** `a: b: c`, with siblings as `a: [b; c]`. */
function* lineParts(entries: readonly Entry[], budget: Budget, suffix: typeof suffixOf): Generator<string> {
  const openLists: number[] = [];
  for (const [index, entry] of entries.entries()) {
    for (; (openLists.at(-1) ?? 0) > entry.depth; openLists.pop()) yield "]";
    if (openLists.at(-1) === entry.depth) yield "; ";
    else if (!entry.isLastSibling) {
      openLists.push(entry.depth);
      yield ": [";
    } else if (index > 0) yield ": ";
    yield oneLine(budget.text(messageOf(entry.frame))) + suffix(entry, budget);
  }
  yield "]".repeat(openLists.length);
}

/** The `at` lines of a stack trace. */
export const traceLines = (stack = ""): string[] =>
  stack
    .split("\n")
    .filter((line) => /^\s+at /.test(line))
    .map((line) => oneLine(line.trim()));

function* entryLines(
  entry: Entry,
  first: string,
  rest: string,
  paint: Paint,
  budget: Budget,
): Generator<string> {
  const { frame } = entry;
  const lines = safeLines(budget.text(titleOf(frame)));
  for (const [index, line] of lines.entries()) {
    const text = entry.depth === 0 ? paint.message(line) : line;
    yield (
      (index === 0 ? first : `${rest}  `) + text + (index === lines.length - 1 ? suffixOf(entry, budget) : "")
    );
  }
  for (const location of entry.locations) yield `${rest}  ${paint.faint(`at ${oneLine(location)}`)}`;
  const traced = frame.kind === "report" && !entry.isRepeat ? [frame, ...entry.notes] : entry.notes;
  for (const line of traced.flatMap(({ stack }) => traceLines(stack))) yield `${rest}  ${paint.faint(line)}`;
}

function* chainLines(entries: readonly Entry[], paint: Paint, budget: Budget): Generator<string> {
  for (const [index, entry] of entries.entries()) {
    if (index === 1) yield* ["", "Caused by:"];
    const label = index === 0 ? "" : `  ${entry.depth - 1}: `;
    yield* entryLines(entry, label, " ".repeat(label.length), paint, budget);
  }
}

function* treeLines(entries: readonly Entry[], paint: Paint, budget: Budget): Generator<string> {
  const indents: string[] = [];
  for (const [index, entry] of entries.entries()) {
    const { depth, isLastSibling } = entry;
    const outer = indents[Math.min(depth, MAX_INDENT) - 1] ?? "";
    const branch = depth === 0 ? "" : isLastSibling ? "└─ " : "├─ ";
    const inner = depth === 0 ? "" : outer + (isLastSibling ? "   " : "│  ");
    if (depth < MAX_INDENT) indents[depth] = inner;
    const hasCauses = (entries[index + 1]?.depth ?? 0) > depth;
    const level = depth > MAX_INDENT ? `(level ${depth}) ` : "";
    yield* entryLines(entry, outer + branch + level, inner + (hasCauses ? "│" : " "), paint, budget);
  }
}

function* withHelp(lines: Iterable<string>, help: readonly string[], paint: Paint): Generator<string> {
  yield* lines;
  if (help.length > 0) yield "";
  for (const line of help) yield `${paint.help("help:")} ${safeLines(line).join("\n      ")}`;
}

/** For a person to read. With no style: a tree where causes branch, else a chain. */
export function renderLines(error: unknown, style: "chain" | "tree" | undefined, paint: Paint): string {
  return withBudget((budget) => {
    const visits = breadthFirst(error, budget);
    const entries = depthFirst(visits);
    const isTree = style ? style === "tree" : entries.some((entry) => !entry.isLastSibling);
    const help = helpOf(visits).map((line) => budget.text(line));
    return joined(withHelp((isTree ? treeLines : chainLines)(entries, paint, budget), help, paint), "\n");
  });
}

function renderLine(error: unknown, suffix: typeof suffixOf, mostFrames?: number): string {
  return withBudget((budget) =>
    joined(lineParts(depthFirst(breadthFirst(error, budget, mostFrames)), budget, suffix), ""),
  );
}

/** A tree's messages on one line, for text that a logger cannot redact: it holds no field. */
export const messagesLine = (error: unknown, mostFrames: number): string =>
  renderLine(error, ({ isRepeat }) => (isRepeat ? " (repeated)" : ""), mostFrames);

/**
 * Any thrown value as text. Control characters are escaped, and no value makes it throw or loop.
 *
 * @example
 * render(failure, "line"); // cannot start: cannot read the config path="app.json": ENOENT
 */
export function render(error: unknown, style: RenderStyle = "chain"): string {
  switch (style) {
    case "message":
      return withBudget((budget) => safeLines(budget.text(messageOf(frameOf(error)))).join("\n"));
    case "line":
      return renderLine(error, suffixOf);
    case "chain":
    case "tree":
      return renderLines(error, style, PLAIN);
    default:
      throw new RangeError(
        `errchain: unknown style ${String(style)}; use "message", "line", "chain" or "tree"`,
        { cause: error },
      );
  }
}
