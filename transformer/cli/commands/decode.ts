import { pipeline } from "node:stream/promises";
import { oneLine } from "../../../runtime/report/rendering/escape.js";
import { decoderFor } from "../../catalog/decode/index.js";
import { linePartsOf } from "../../catalog/decode/lines.js";
import { withChains } from "../../catalog/decode/log.js";
import { parseWord, wordsIn } from "../../catalog/decode/words.js";
import { catalogFrom, SOURCE_OPTIONS, type SourceFlags } from "../catalog-source.js";
import { UsageError, type Command } from "../command.js";

interface Flags extends SourceFlags {
  readonly hex?: boolean;
  readonly pattern?: string;
}

function compile(pattern: string): RegExp {
  try {
    return new RegExp(pattern, "g");
  } catch (error) {
    throw new UsageError(`--pattern takes a JavaScript regular expression. ${(error as Error).message}`);
  }
}

async function* wordsOfInput(): AsyncGenerator<string> {
  let line = "";
  for await (const parts of linePartsOf(process.stdin)) {
    for (const { text, endsLine } of parts) {
      line += text;
      if (!endsLine) continue;
      yield* wordsIn(line);
      line = "";
    }
  }
}

/** A reader such as `head` may leave early. */
function unlessReaderLeft(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE") throw error;
}

export const command: Command<Flags> = {
  help: `
  decode CATEGORY WORD...  print the chain of each word (decimal, negative or 0x hex);
                           with no WORD, read them from standard input
      --hex                words are hex, with or without 0x
      --pattern REGEX      copy a log from standard input, with each word's chain under its line
      --catalog FILE       use a stored catalog in place of the project
      --rust PATH          use Rust source in place of the project, with the options of import`,
  options: {
    ...SOURCE_OPTIONS,
    catalog: { type: "string" },
    hex: { type: "boolean" },
    pattern: { type: "string" },
  },
  operands: { needed: "a category", most: Infinity },
  async run(flags, [category = "", ...given]) {
    const pattern = flags.pattern === undefined ? undefined : compile(flags.pattern);
    if (pattern && given.length > 0)
      throw new UsageError("--pattern reads standard input, and takes no WORD");
    const decode = decoderFor(catalogFrom(flags), category);
    const chainOf = (word: string): string => decode(parseWord(word, flags.hex ?? false));
    let exitCode = 0;
    const complainOf = (subject: string, problem: string): void => {
      console.error(`errchain: ${oneLine(subject)}: ${oneLine(problem)}`);
      exitCode = 1;
    };

    if (pattern) {
      const complain = (lineNumber: number, word: string, problem: string): void =>
        complainOf(`line ${lineNumber}: ${word}`, problem);
      const log = withChains(process.stdin, { pattern, chainOf, complain });
      await pipeline(log, process.stdout, { end: false }).catch(unlessReaderLeft);
      return exitCode;
    }
    for await (const word of given.length > 0 ? given : wordsOfInput()) {
      try {
        console.log(chainOf(word));
      } catch (error) {
        complainOf(word, (error as Error).message);
      }
    }
    return exitCode;
  },
};
