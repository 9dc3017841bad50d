import path from "node:path";
import { transformFile } from "../../expanded-file/transform-file.js";
import { isExpandable } from "../../expander/index.js";
import { describeDiagnostics } from "../../findings/print-diagnostics.js";
import { readText } from "../../system/read-text.js";
import type { Command } from "../command.js";

export const command: Command = {
  help: `
  expand FILE              print the generated TypeScript`,
  options: {},
  operands: { needed: "a file", most: 1 },
  run(_flags, [file = ""]) {
    const fileName = path.resolve(file);
    const source = readText(fileName);
    if (source === undefined) throw new Error(`errchain: cannot read ${file}. Check the path.`);
    if (!isExpandable(fileName))
      throw new Error(`errchain: ${file} is not TypeScript source. Give a .ts, .tsx, .mts or .cts file.`);
    const { code, expansion } = transformFile(source, fileName);
    if (expansion?.diagnostics.length) throw new Error(describeDiagnostics(fileName, expansion));
    process.stdout.write(code);
    return 0;
  },
};
