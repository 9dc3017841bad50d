import { readFileSync } from "node:fs";

export const BYTE_ORDER_MARK = "\uFEFF";

export const withoutByteOrderMark = (text: string): string =>
  text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text;

function decode(bytes: Buffer): string {
  const isLittleEndian = bytes[0] === 0xff && bytes[1] === 0xfe;
  const isBigEndian = bytes[0] === 0xfe && bytes[1] === 0xff;
  if (!isLittleEndian && !isBigEndian) return bytes.toString("utf8");
  const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
  return (isBigEndian ? units.swap16() : units).toString("utf16le");
}

/** A file as the compiler reads it: UTF-8 or marked UTF-16, and `undefined` when it cannot be read. */
export function readText(fileName: string): string | undefined {
  try {
    return withoutByteOrderMark(decode(readFileSync(fileName)));
  } catch {
    return undefined;
  }
}
