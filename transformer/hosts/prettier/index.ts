// `errchain/prettier`
import { createParser } from "./parser.js";
import { AST_FORMAT, createPrinter } from "./printer.js";

/**
 * The Prettier plugin. It goes last among those that handle TypeScript, and runs the one before it.
 *
 * @example
 * { "plugins": ["errchain/prettier"] }
 */
const plugin: object = {
  parsers: { typescript: createParser },
  printers: { [AST_FORMAT]: createPrinter },
};

export = plugin;
