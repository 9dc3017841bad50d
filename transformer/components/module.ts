// A component as a TypeScript module. Its scripts keep their offsets, and all that is added comes after its end.
import { namesIn, namesInMarkup } from "./markup.js";
import { findScripts, scriptsAlone, type Script } from "./scripts.js";

const RESERVED_WORDS = new Set(
  `await break case catch class const continue debugger default delete do else enum export extends false finally for
  function if import in instanceof new null return super switch this throw true try typeof var void while with
  yield`.split(/\s+/),
);
const RUNES = new Set(["$state", "$derived", "$effect", "$props", "$bindable", "$inspect", "$host"]);

const DEFAULT_EXPORT = /^([ \t]*)export default\b(?=\s*(?:\{|defineComponent\b))/m;
const REACTIVE_ASSIGNMENT = /([ \t]?)\$: ([\w$]+)(\s*)(?==[^=>])/g;

/** Only the framework's checker knows a component's props, so here it is anything, as a value and as a type. */
const STAND_IN = [
  "declare const __component: any;",
  "type __component<A = any, B = any, C = any> = any;",
  "export default __component;",
];

/** Beside `<script setup>`, a default export is only a part of the component. */
const withoutDefaultExport = (code: string): string =>
  code.replace(DEFAULT_EXPORT, (found, indent: string) => `${indent};void`.padEnd(found.length));

/** Svelte declares the name in `$: name = value`, unless the script does. */
function withReactiveNamesDeclared(code: string): string {
  return code.replace(REACTIVE_ASSIGNMENT, (found, before: string, name: string, after: string) => {
    const declaration = new RegExp(String.raw`\b(?:let|var)\s[^=;]*?\b${name}\b`);
    if (name.includes("$") || declaration.test(code)) return found;
    // `var` is one character longer than the label, and a space on either side makes up for that.
    if (before !== "") return `var ${name}${after}`;
    return after === " " ? `var ${name}` : found;
  });
}

function asTypeScript(code: string, scripts: readonly Script[], isVue: boolean): string {
  if (!isVue) return withReactiveNamesDeclared(code);
  return scripts.some(({ isSetup }) => isSetup) ? withoutDefaultExport(code) : code;
}

/** In Svelte, `$name` is the value of the store `name`. */
function storesAmong(names: readonly string[], inScripts: ReadonlySet<string>): string[] {
  const subscriptions = names.filter((name) => /^\$[^$\d]/.test(name) && !RUNES.has(name));
  const stores = new Set(subscriptions.map((name) => name.slice(1)));
  return [...stores].filter((name) => inScripts.has(name) && !RESERVED_WORDS.has(name));
}

export function asModule(component: string, file: string): { text: string; language: Script["language"] } {
  const isVue = file.endsWith(".vue");
  const scripts = findScripts(component, file);
  const code = asTypeScript(scriptsAlone(component, scripts), scripts, isVue);
  const inScripts = new Set(namesIn(code));
  const inMarkup = namesInMarkup(component, scripts, isVue);
  const stores = isVue ? [] : storesAmong([...inScripts, ...inMarkup], inScripts);
  const reads = new Set(inMarkup.filter((name) => inScripts.has(name) && !RESERVED_WORDS.has(name)));
  const added = [
    // It declares `defineProps`, `$state` and their like.
    `import type {} from "${isVue ? "vue" : "svelte"}";`,
    ...stores.map((name) => `declare let $${name}: Parameters<Parameters<typeof ${name}.subscribe>[0]>[0];`),
    // In a function, since the markup reads each value that a name is ever given.
    `void (() => [${[...reads, ...stores].join(", ")}]);`,
    ...(/^[ \t]*export default\b/m.test(code) ? [] : STAND_IN),
  ];
  return { text: [code, ...added].join("\n"), language: scripts[0]?.language ?? "ts" };
}
