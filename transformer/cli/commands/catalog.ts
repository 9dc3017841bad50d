import { breakingChanges } from "../../catalog/compare.js";
import { readCatalog } from "../../catalog/format.js";
import { toMarkdown } from "../../catalog/markdown.js";
import { catalogFrom, SOURCE_OPTIONS, type SourceFlags } from "../catalog-source.js";
import { UsageError, type Command } from "../command.js";

interface Flags extends SourceFlags {
  readonly format?: string;
  readonly check?: string;
}

export const command: Command<Flags> = {
  help: `
  catalog                  print every category with its codes, texts and links
      --format FORMAT      json (the default) or markdown
      --check OLD.json     fail if a stored word would now mean something else
      --rust PATH          use Rust source in place of the project, with the options of import`,
  options: { ...SOURCE_OPTIONS, format: { type: "string" }, check: { type: "string" } },
  operands: { most: 0 },
  run(flags) {
    const { format = "json", check } = flags;
    if (format !== "json" && format !== "markdown")
      throw new UsageError(`--format is json or markdown, not ${format}`);
    const old = check === undefined ? undefined : readCatalog(check);
    const current = catalogFrom(flags);
    if (!old) {
      console.log(format === "json" ? JSON.stringify(current, null, 2) : toMarkdown(current));
      return 0;
    }
    const changes = breakingChanges(old, current);
    if (changes.length > 0) {
      const emptySlot = flags.rust ? "marker::Unused" : "null";
      const fix = `Keep old codes and link indices: add new ones at the end, and leave ${emptySlot} where a link was.`;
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
