import { breakingChanges } from "../../catalog/compare.js";
import { readCatalog } from "../../catalog/format.js";
import { toMarkdown } from "../../catalog/markdown.js";
import { collectCatalog } from "../../hosts/build/project-catalog.js";
import { UsageError, type Command } from "../command.js";
import { PROJECT, findConfig } from "../find-config.js";

interface Flags {
  readonly project?: string;
  readonly format?: string;
  readonly check?: string;
}

export const command: Command<Flags> = {
  help: `
  catalog                  print every category with its codes, texts and links
      --format FORMAT      json (the default) or markdown
      --check OLD.json     fail if a stored word would now mean something else`,
  options: { ...PROJECT, format: { type: "string" }, check: { type: "string" } },
  operands: { most: 0 },
  run({ project, format = "json", check }) {
    if (format !== "json" && format !== "markdown")
      throw new UsageError(`--format is json or markdown, not ${format}`);
    const old = check === undefined ? undefined : readCatalog(check);
    const current = collectCatalog(findConfig(project));
    if (!old) {
      console.log(format === "json" ? JSON.stringify(current, null, 2) : toMarkdown(current));
      return 0;
    }
    const changes = breakingChanges(old, current);
    if (changes.length > 0) {
      const fix =
        "Keep old codes and link indices: add new ones at the end, and leave null where a link was.";
      throw new Error(
        [
          `errchain: words stored under ${check} would now mean something else:`,
          ...changes.map((change) => `  ${change}`),
          fix,
        ].join("\n"),
      );
    }
    console.log(`Every word stored under ${check} keeps its meaning.`);
    return 0;
  },
};
