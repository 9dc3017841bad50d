// Which names a component's markup reads. It errs towards a read, since a false alarm would stop a build.
import { blanked } from "../expander/text/literal.js";
import type { Script } from "./scripts.js";

const COMMENT = /<!--[^]*?-->/g;
const STYLE = /<style\b[^]*?<\/style>/g;
const PLAIN_STRING = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;
/** No property, but a name that is spread. */
const NAME = /(?<![\p{ID_Continue}$]|(?<!\.\.)\.)[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;

const VUE_INTERPOLATION = /\{\{([^]*?)\}\}/g;
const VUE_DIRECTIVE = /\s((?:v-|[:@#.])[^\s=>]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?/g;
const VUE_STYLE_BINDING = /v-bind\(([^)]*)/g;
const OTHER_TEMPLATE_LANGUAGE = /<template\s[^>]*\blang\s*=\s*["']?(?!["']|html)/;
const SVELTE_SHORTHAND = /\s(?:bind|class|style|use|transition|in|out|animate):([\w$]+)(?![\w$]*=)/g;

export const namesIn = (code: string): string[] => code.match(NAME) ?? [];

const camelCased = (name: string): string =>
  name.replace(/-(\w)/g, (_, first: string) => first.toUpperCase());

function* vueExpressions(markup: string): Generator<string> {
  if (OTHER_TEMPLATE_LANGUAGE.test(markup)) yield markup.replace(/["']/g, " ");
  for (const [, code] of markup.matchAll(VUE_INTERPOLATION)) yield code!;
  for (const [, code] of markup.matchAll(VUE_STYLE_BINDING)) yield code!.replace(/["']/g, " ");
  for (const [, name, double, single, bare] of markup.matchAll(VUE_DIRECTIVE)) {
    const value = double ?? single ?? bare;
    // `:user-name` alone binds `userName`, and `:[key]` reads `key`.
    if (value === undefined || name!.includes("[")) yield camelCased(name!.replace(/^v-bind|^\./, ""));
    if (value !== undefined) yield value;
  }
}

/** What stands between each outermost pair of braces. */
function* svelteExpressions(markup: string): Generator<string> {
  for (const [, name] of markup.matchAll(SVELTE_SHORTHAND)) yield name!;
  const tokens = new RegExp(`[{}]|${PLAIN_STRING.source}`, "g");
  for (let start = markup.indexOf("{"); start >= 0;) {
    tokens.lastIndex = start + 1;
    let end = markup.length;
    for (let depth = 1, token; depth > 0 && (token = tokens.exec(markup));) {
      if (token[0] === "{") depth++;
      else if (token[0] === "}" && --depth === 0) end = token.index;
    }
    yield markup.slice(start + 1, end);
    start = markup.indexOf("{", end);
  }
}

/** In a template literal, a quote starts no string. */
const withoutStrings = (code: string): string => (code.includes("`") ? code : code.replace(PLAIN_STRING, ""));

export function namesInMarkup(component: string, scripts: readonly Script[], isVue: boolean): string[] {
  const markup = scripts
    .reduce(
      (text, { start, end }) => text.slice(0, start) + blanked(text.slice(start, end)) + text.slice(end),
      component,
    )
    .replace(COMMENT, "");
  const expressions = isVue ? vueExpressions(markup) : svelteExpressions(markup.replace(STYLE, ""));
  return [...expressions].flatMap((code) => namesIn(withoutStrings(code)));
}
