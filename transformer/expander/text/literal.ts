/** A string literal that holds any text as text, on one line. It cannot end the script of a Vue or Svelte component. */
export const stringLiteral = (text: string): string =>
  JSON.stringify(text).replace(
    /[\u0085\u2028\u2029]|<(?=\/?(?:script|style)|!--)/gi,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** The same number of characters and lines, all blank. */
export const blanked = (text: string): string => text.replace(/[^\r\n]/g, " ");
