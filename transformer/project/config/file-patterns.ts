// Which files a tsconfig takes in, by the compiler's rules and without listing a directory.
import { slashed } from "../../system/paths.js";

/** A tsconfig's `files`, `include` and `exclude`, as absolute paths with forward slashes. */
export interface FilePatterns {
  readonly files: readonly string[];
  readonly include: readonly string[];
  readonly exclude: readonly string[];
}

type Matcher = (fileName: string) => boolean;

const IGNORES_CASE = process.platform === "win32" || process.platform === "darwin";
/** No wildcard of `include` stands for a hidden name or a folder of packages. */
const NOT_HIDDEN = String.raw`(?!\.|(?:node_modules|bower_components|jspm_packages)(?:/|$))`;

const escaped = (text: string): string => text.replace(/[^\w/]/g, "\\$&");

function partPattern(part: string, guard: string): string {
  if (part === "**") return `(?:${guard}[^/]+/)*`;
  const pattern = escaped(part).replaceAll("\\*", "[^/]*").replaceAll("\\?", "[^/]");
  return `${/^[*?]/.test(part) ? guard : ""}${pattern}/`;
}

const globPattern = (glob: string, guard: string): string =>
  glob
    .split("/")
    .map((part) => partPattern(part, guard))
    .join("");

function includePattern(glob: string): string {
  const namesDirectory = !/[.*?][^/]*$/.test(glob);
  return `${globPattern(namesDirectory ? `${glob}/**/*` : glob, NOT_HIDDEN)}$`;
}

const fold = (text: string): string => (IGNORES_CASE ? text.toLowerCase() : text);

function matcherOf({ files, include, exclude }: FilePatterns): Matcher {
  const compile = (pattern: string): RegExp => new RegExp(`^${pattern}`, IGNORES_CASE ? "i" : "");
  const listed = new Set(files.map(fold));
  const included = include.map((glob) => compile(includePattern(glob)));
  const excluded = exclude.map((glob) => compile(globPattern(glob, "")));
  return (name) => {
    const matches = (pattern: RegExp): boolean => pattern.test(`${name}/`);
    return listed.has(fold(name)) || (included.some(matches) && !excluded.some(matches));
  };
}

const matchers = new WeakMap<FilePatterns, Matcher>();

export function takesIn(patterns: FilePatterns, fileName: string): boolean {
  if (!matchers.has(patterns)) matchers.set(patterns, matcherOf(patterns));
  return matchers.get(patterns)!(slashed(fileName));
}

/** How many leading folders a file shares with the nearest of the patterns; -1 where there is no pattern. */
export function nearness({ files, include }: FilePatterns, fileName: string): number {
  const parts = slashed(fileName).split("/");
  const sharedParts = (pattern: string): number => {
    const patternParts = pattern.split("/");
    const firstDifference = parts.findIndex((part, index) => part !== patternParts[index]);
    return firstDifference === -1 ? parts.length : firstDifference;
  };
  return [...files, ...include].reduce((most, pattern) => Math.max(most, sharedParts(pattern)), -1);
}
