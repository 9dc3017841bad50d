// What a file takes from others, read from its text: most files are never parsed for this.

/** `import { a, b as c }` and `export { a }`, with nothing but names between the braces. */
const PLAIN_LIST = /\b(?:import|export)\s*(?:type\s*)?\{([\w$\s,]*)\}/g;

/** Any other way to take something from a module. A match in a comment or a string only costs time. */
const OTHER_IMPORT =
  /\bimport\b(?!\s*(?:type\s*)?\{[\w$\s,]*\}|\s*["']|\.meta|\("errchain["/])|\bexport\s*(?:type\s*)?(?:[*/]|\{(?![\w$\s,]*\}))/;

const SPECIFIER = /(?:\bfrom|\b(?:import|require)\s*\()(?:\s|\/\*[^]*?\*\/|\/\/.*)*["'`](?!errchain["'`/])/g;

export const wordsIn = (text: string): string[] => text.match(/[\w$\u00aa-\u1fff\u2070-\ufdff]+/g) ?? [];

export interface Imports {
  /** The words in its plain lists. */
  readonly names: readonly string[];
  /** Whether it takes a default, a namespace or anything else that only the module's identity explains. */
  readonly hasOthers: boolean;
}

export const importsIn = (text: string): Imports => ({
  names: [...text.matchAll(PLAIN_LIST)].flatMap(([, list]) => wordsIn(list!)),
  hasOthers: OTHER_IMPORT.test(text),
});

/** The offsets of the opening quotes of what may be module specifiers. */
export const specifiersIn = (text: string): number[] =>
  [...text.matchAll(SPECIFIER)].map((match) => match.index + match[0].length - 1);
