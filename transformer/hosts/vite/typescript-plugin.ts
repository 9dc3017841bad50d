// @rollup/plugin-typescript compiles the files on disk. Its JavaScript is right only if its compiler expanded them.
import { TYPESCRIPT_FILE } from "../../bundlers/transform.js";
import { transformFile } from "../../expanded-file/transform-file.js";
import type { PluginOptions } from "../../project/plugin-options.js";
import { readText, withoutByteOrderMark } from "../../system/read-text.js";

const EMIT = "errchain/emit";

export const isTypeScriptPlugin = ({ name }: { name: string }): boolean => name === "typescript";

export function refuseUnexpanded(loaded: string, file: string, options: PluginOptions): void {
  const source = TYPESCRIPT_FILE.test(file) ? readText(file) : undefined;
  if (source === undefined || source === withoutByteOrderMark(loaded)) return;
  const expected = transformFile(source, file, options);
  if (!expected.expansion) return;
  const lostAnnotations = expected.code.includes(EMIT) && !loaded.includes(EMIT);
  const hasBareCalls = transformFile(loaded, file, options).expansion !== undefined;
  if (!lostAnnotations && !hasBareCalls) return;
  throw new Error(
    `errchain/vite cannot run before @rollup/plugin-typescript, which compiled ${file} unexpanded. Remove that plugin, as Vite strips types itself; ` +
      'or add errchain/transformer to tsconfig "plugins" and pass that plugin { typescript: require("ts-patch/compiler") }.',
  );
}
