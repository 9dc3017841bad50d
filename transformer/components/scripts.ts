// Finds the TypeScript in a Vue or Svelte component.
import { blanked } from "../expander/text/literal.js";
import type { Span } from "../expander/text/span.js";

/** The text between a script's tags. */
export interface Script extends Span {
  readonly language: "ts" | "tsx";
  /** Vue's `<script setup>`. */
  readonly isSetup: boolean;
}

/** A quoted value may hold a `>`, as in `generic="T extends Array<string>"`. */
const ATTRIBUTES = String.raw`(?<attributes>(?:\s(?:"[^"]*"|'[^']*'|[^"'<>])*)?)`;
const COMMENT_OR_TAG = String.raw`<!--[^]*?-->|<(?<name>/?[A-Za-z][\w:.-]*)${ATTRIBUTES}>`;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

const LANGUAGES = new Map<string | undefined, Script["language"]>([
  ["ts", "ts"],
  ["typescript", "ts"],
  ["tsx", "tsx"],
]);

interface Block extends Span {
  readonly name: string;
  readonly attributes: ReadonlyMap<string, string | undefined>;
}

function parseAttributes(text: string): Block["attributes"] {
  const found = [...text.matchAll(ATTRIBUTE)];
  return new Map(found.map(([, name, double, single, bare]) => [name!, double ?? single ?? bare]));
}

/** The elements outside any `<template>` whose content is not markup. */
function* textBlocks(component: string, holdsText: (name: string) => boolean): Generator<Block> {
  const tags = new RegExp(COMMENT_OR_TAG, "g");
  let openTemplates = 0;
  for (let tag = tags.exec(component); tag; tag = tags.exec(component)) {
    const { name, attributes = "" } = tag.groups!;
    if (name === undefined || attributes.endsWith("/")) continue;
    if (name === "template") openTemplates++;
    else if (name === "/template") openTemplates--;
    else if (openTemplates <= 0 && holdsText(name)) {
      const start = tags.lastIndex;
      const end = component.indexOf(`</${name}`, start);
      if (end < 0) continue;
      tags.lastIndex = end;
      yield { name, attributes: parseAttributes(attributes), start, end };
    }
  }
}

const isVueBlock = (name: string): boolean => !name.startsWith("/");
const isSvelteBlock = (name: string): boolean => name === "script" || name === "style";

/** At most one script of the module and one of the instance. Any further one is text in the markup. */
export function findScripts(component: string, file: string): Script[] {
  const byKind = new Map<boolean, Script>();
  const blocks = textBlocks(component, file.endsWith(".vue") ? isVueBlock : isSvelteBlock);
  for (const { name, attributes, start, end } of blocks) {
    const language = LANGUAGES.get(attributes.get("lang"));
    const isSetup = attributes.has("setup");
    const kind = isSetup || attributes.has("module") || attributes.get("context") === "module";
    if (name === "script" && language && !byKind.has(kind))
      byKind.set(kind, { start, end, language, isSetup });
  }
  return [...byKind.values()];
}

/** The scripts where they stand, as one module: each sees what the other declares. */
export function scriptsAlone(component: string, scripts: readonly Script[]): string {
  let text = "";
  for (const { start, end } of scripts) {
    // The semicolon keeps a script's last statement from running into the next script.
    text += `${blanked(component.slice(text.length, start))}${component.slice(start, end)};`;
  }
  return text + blanked(component.slice(text.length));
}
