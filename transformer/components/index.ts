// Vue and Svelte components under `errchain check`. Each is a TypeScript file that exists only in memory.
import { takesIn } from "../project/config/file-patterns.js";
import type { Config } from "../project/config/summarize.js";
import { isFile } from "../system/paths.js";
import { readText } from "../system/read-text.js";
import { findComponents } from "./find.js";
import { asModule } from "./module.js";
import type { Component, Components } from "./types.js";

export { reviewComponentErrors } from "./errors.js";
export type { Components } from "./types.js";

/** The compiler finds `App.vue.ts` for an import of `App.vue`. That must not hide a real file, such as a rune module. */
function moduleNameOf(file: string, language: string): string {
  const isTaken = ["ts", "tsx", "d.ts", "js"].some((extension) => isFile(`${file}.${extension}`));
  return `${file}${isTaken ? ".component" : ""}.${language}`;
}

/** `undefined` for a project that has neither framework. */
export function componentsOf(config: Config): Components | undefined {
  const files = findComponents(config);
  if (!files) return undefined;
  const byModule = new Map<string, Component>();
  const texts = new Map<string, string>();
  const roots: string[] = [];
  for (const file of files) {
    const source = readText(file) ?? "";
    const { text, language } = asModule(source, file);
    const name = moduleNameOf(file, language);
    byModule.set(name, { file, source });
    texts.set(name, text);
    if (takesIn(config, file)) roots.push(name);
  }
  return { texts, roots, files, byModule, options: config.options };
}
