export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** By the byte order mark. PowerShell's `>` writes UTF-16. */
export function encodingOf([first, second]: Uint8Array): Encoding {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}

/** Refuses bytes that it could only garble. */
export function decodeText(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch (cause) {
    throw new Error("it is not valid UTF-8 or UTF-16; save it as UTF-8", { cause });
  }
}
