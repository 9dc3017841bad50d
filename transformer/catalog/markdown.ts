import type { Catalog, CatalogCategory } from "./format.js";

/** Text that Markdown and HTML both show as it is, on one line. */
const escaped = (text: string): string =>
  text
    .replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)
    .replace(/[\\`*_[\]|~$]/g, "\\$&")
    .replace(/\r\n|[\r\n\u2028\u2029]/g, "<br>");

const mermaidLabel = (text: string): string =>
  text.replace(/[^\p{L}\p{N} ./-]/gu, (char) => `#${char.codePointAt(0)};`);

function graph({ categories }: Catalog): string[] {
  const nodes = new Map(categories.map(({ id }, index) => [id, `c${index}`]));
  return [
    "```mermaid",
    "graph TD",
    ...categories.map(({ id }) => `  ${nodes.get(id)}["${mermaidLabel(id)}"]`),
    ...categories.flatMap(({ id, links }) =>
      links.flatMap((link, index) =>
        link === null ? [] : [`  ${nodes.get(id)} -->|${index}| ${nodes.get(link)}`],
      ),
    ),
    "```",
  ];
}

function section(category: CatalogCategory): string[] {
  const links = category.links
    .map((link, index) => `${index}: ${link === null ? "(empty)" : escaped(link)}`)
    .join(", ");
  const facts = category.handWritten
    ? ["- Made with `defineCategory`: its name, texts and links are known only at run time"]
    : [
        `- Prints as: ${escaped(category.name)}`,
        `- Links: ${links || "none"}`,
        `- A fifth cause: ${category.overflow === "throw" ? "throws" : "drops the oldest"}`,
      ];
  return [
    "",
    `## ${escaped(category.id)}`,
    "",
    `- File: ${escaped(category.file)}`,
    ...facts,
    "",
    "| Code | Member | Text |",
    "|---|---|---|",
    ...category.codes.map(({ code, name, text }) => `| ${code} | ${escaped(name)} | ${escaped(text)} |`),
  ];
}

export function toMarkdown(catalog: Catalog): string {
  const legend = "An arrow leads from a category to one that may be its cause, and shows the link index.";
  return ["# Error catalog", "", legend, "", ...graph(catalog), ...catalog.categories.flatMap(section)].join(
    "\n",
  );
}
