// Checks many snippets in one project. In a snippet, » marks where an error must start.
import { FIXTURES, importsFor } from "./fixtures.mjs";

const MARK = "»";

/** The errors in a check's output, as `line:column code`, by file. */
export function errorsByFile(output) {
  const errors = new Map();
  for (const [, file, line, column, code] of output.matchAll(/^(\S+)\((\d+),(\d+)\): error TS(\d+)/gm))
    errors.set(file, [...(errors.get(file) ?? []), `${line}:${column} ${code}`]);
  return errors;
}

export const withoutMarks = (source) => source.replaceAll(MARK, "");

export const markedErrors = (source, code) =>
  source.split("\n").flatMap((text, line) => {
    const before = text.split(MARK).slice(0, -1);
    return before.map((_, index) => `${line + 1}:${before.slice(0, index + 1).join("").length + 1} ${code}`);
  });

/** A snippet is TypeScript, or an object whose one key is its file's extension. */
export function fileFor(snippet, name, code) {
  const [[extension, text]] = Object.entries(typeof snippet === "string" ? { ts: snippet } : snippet);
  const [, directive = "", body] = /^("use server";\n)?([^]*)/.exec(text);
  const source = `${directive}${importsFor(text, extension === "js")}\n${body}\n`;
  return {
    title: text,
    path: `src/${name}.${extension}`,
    text: withoutMarks(source),
    errors: markedErrors(source, code),
  };
}

export const projectOf = (toolchain, files, options) =>
  toolchain.project(
    { ...FIXTURES, ...Object.fromEntries(files.map(({ path, text }) => [path, text])) },
    { jsx: "preserve", ...options },
  );
