// Categories as TypeScript in the JSDoc spelling, laid out as Prettier would.
import { stringLiteral } from "../../expander/text/literal.js";
import type { RustVariant } from "./categories/read.js";
import { sectionsOf } from "./categories/text.js";
import type { RustCategory } from "./rust-category.js";

const HEADER = "// Made by `errchain import`. To change it, edit the Rust source and import again.";

/** An `@` that errchain, TypeScript or a bundler might take for a tag. */
const TAG_START = /(?<![\p{L}\p{N}])@|@(?=internal)/gu;
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}]/gu;

/** A string literal that holds any text inside a doc comment. */
const quoted = (text: string): string =>
  stringLiteral(text).replaceAll("*/", "*\\/").replace(TAG_START, "\\u0040");

/** A line of docs that an editor shows as it was, and in which nothing is a tag. */
const asProse = (line: string): string =>
  line
    .replace(UNPRINTABLE, " ")
    .trimEnd()
    .replaceAll("*/", "*&#47;")
    .replace(TAG_START, "&#64;")
    .replaceAll("```", "~~~");

function docComment(docs: readonly string[], tag: string | undefined, indent: string): string[] {
  const prose = docs.map(asProse);
  const lines = [...prose.slice(0, prose.findLastIndex(Boolean) + 1), ...(tag ? [tag] : [])];
  if (lines.length === 0) return [];
  if (lines.length === 1 && !lines[0]!.trimStart().startsWith("*"))
    return [`${indent}/** ${lines[0]!.trim()} */`];
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"].map((line) => indent + line);
}

/** A format that prints just this text. An angle placeholder has no escape, so it goes in an argument. */
function errorTag(text: string): string {
  const args: string[] = [];
  const format = text.replace(/[{}]|<(?:category|variant|summary|details)>/g, (token) => {
    if (token.length === 1) return token + token;
    args.push(token);
    return "{}";
  });
  return `@error(${[format, ...args].map(quoted).join(", ")})`;
}

function member({ name, code, text, docs }: RustVariant): string[] {
  const { summary } = sectionsOf(docs.map(asProse));
  const docsSayIt = text === (summary || name) && docs.every((line) => asProse(line) === line.trimEnd());
  return [...docComment(docs, docsSayIt ? undefined : errorTag(text), "  "), `  ${name} = ${code},`];
}

function categoryTag({ id, name, links, overflow }: RustCategory): string {
  const options = [
    ...(name === id ? [] : [`name: ${quoted(name)}`]),
    ...(links.length === 0 ? [] : [`links: [${links.map(String).join(", ")}]`]),
    ...(overflow === "throw" ? [] : [`overflow: "${overflow}"`]),
  ];
  return options.length === 0 ? "@errorCategory" : `@errorCategory({ ${options.join(", ")} })`;
}

function declaration(category: RustCategory): string {
  const { id, codes, docs } = category;
  const body =
    codes.length === 0 ? [`export enum ${id} {}`] : [`export enum ${id} {`, ...codes.flatMap(member), "}"];
  return [...docComment(docs, categoryTag(category), ""), ...body].join("\n");
}

export const toTypeScript = (categories: readonly RustCategory[]): string =>
  `${[HEADER, ...categories.map(declaration)].join("\n\n")}\n`;
