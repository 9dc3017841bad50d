// The code that the README and docs/ show. docs/architecture.md has the conventions.
import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { ROOT } from "./project.mjs";

const docs = readdirSync(path.join(ROOT, "docs")).filter((name) => name.endsWith(".md"));

export const PAGES = ["README.md", ...docs.map((name) => `docs/${name}`)];

export const readPage = (page) => readFileSync(path.join(ROOT, page), "utf8");

/** Each fenced block, with the heading above it and the path that its first line names. */
export function blocksOf(page) {
  let section;
  return [...readPage(page).matchAll(/^```(\w*)\n([^]*?)^```$|^## (.*)/gm)].flatMap(
    ([, language, code, heading]) => {
      section = heading ?? section;
      return heading ? [] : [{ language, code, section, file: /^(?:\/\/|#) (\S+\.\w+)\n/.exec(code)?.[1] }];
    },
  );
}

/** The text that a page shows for a file. */
export const shownFile = (page, name) => blocksOf(page).find(({ file }) => file === name).code;

/** The commands of a console block, each with what it prints. */
export const commandsOf = ({ code }) =>
  code
    .split(/^\$ /m)
    .slice(1)
    .map((step) => {
      const [, command, printed] = /^(.*)\n([^]*)/.exec(step);
      return { command, printed };
    });
