import { buffer } from "node:stream/consumers";
import { decodeWords } from "../../catalog/decode.js";
import { decodeText, readCatalog } from "../../catalog/format.js";
import { collectCatalog } from "../../hosts/build/project-catalog.js";
import { UsageError, type Command } from "../command.js";
import { PROJECT, findConfig } from "../find-config.js";

interface Flags {
  readonly project?: string;
  readonly catalog?: string;
}

export const command: Command<Flags> = {
  help: `
  decode CATEGORY WORD...  print the chain of each word (decimal, negative or 0x hex);
                           with no WORD, read them from standard input
      --catalog FILE       use a stored catalog in place of the project`,
  options: { ...PROJECT, catalog: { type: "string" } },
  operands: { needed: "a category", most: Infinity },
  async run({ project, catalog: file }, [category = "", ...given]) {
    if (file !== undefined && project !== undefined)
      throw new UsageError("give --catalog or --project, not both");
    const known = file === undefined ? collectCatalog(findConfig(project)) : readCatalog(file);
    const words =
      given.length > 0
        ? given
        : decodeText(await buffer(process.stdin))
            .split(/[\s,]+/)
            .filter(Boolean);
    return decodeWords(known, category, words) ? 0 : 1;
  },
};
