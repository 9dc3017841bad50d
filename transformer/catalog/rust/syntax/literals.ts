import { unreadable } from "./fault.js";
import type { Syntax } from "./tree.js";

export type Literal =
  | { readonly kind: "string" | "char"; readonly value: string }
  | { readonly kind: "bytes"; readonly value: readonly number[] }
  | { readonly kind: "bool"; readonly value: boolean }
  | { readonly kind: "integer"; readonly value: bigint; readonly type: string | undefined }
  | { readonly kind: "float"; readonly value: number; readonly isSingle: boolean };

const ESCAPE = /\\(?:x([\da-f]{2})|u\{([\da-f_]+)\}|\n[ \t\r\n]*|([^]))/gi;
const SHORT_ESCAPES = new Map(
  Object.entries({ n: "\n", r: "\r", t: "\t", 0: "\0", "\\": "\\", "'": "'", '"': '"' }),
);
const LAST_CODE_POINT = 0x10ffff;

function unescaped(body: string, literal: Syntax): string {
  return body.replace(ESCAPE, (_, byte?: string, unicode?: string, short?: string) => {
    const digits = (byte ?? unicode)?.replaceAll("_", "");
    if (digits === undefined && short === undefined) return "";
    const codePoint = parseInt(digits ?? "", 16);
    const char =
      codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : SHORT_ESCAPES.get(short ?? "");
    if (char === undefined) throw unreadable(literal);
    return char;
  });
}

function quotedLiteral(node: Syntax): Literal | undefined {
  const [, prefix, raw, , , body] = /^([bc]?)(r?)(#*)(["'])([^]*)\4\3$/.exec(node.text) ?? [];
  if (body === undefined || prefix === "c") return undefined;
  const value = raw ? body : unescaped(body, node);
  if (prefix !== "b") return { kind: node.kind === "Char" ? "char" : "string", value };
  const bytes = [...value].map((char) => char.codePointAt(0)!);
  if (node.kind !== "Char") return { kind: "bytes", value: bytes };
  return { kind: "integer", value: BigInt(bytes[0] ?? 0), type: "u8" };
}

function integerLiteral(text: string): Literal | undefined {
  const [, digits, type] = /^(0x[\da-fA-F]+|0o[0-7]+|0b[01]+|\d+)([iu]\w+)?$/.exec(text) ?? [];
  return digits === undefined ? undefined : { kind: "integer", value: BigInt(digits), type };
}

export function literalOf(node: Syntax | undefined): Literal | undefined {
  switch (node?.kind) {
    case "String":
    case "RawString":
    case "Char":
      return quotedLiteral(node);
    case "Boolean":
      return { kind: "bool", value: node.text === "true" };
    case "Integer":
      return integerLiteral(node.text.replaceAll("_", ""));
    case "Float": {
      const value = parseFloat(node.text.replaceAll("_", ""));
      const isSingle = node.text.endsWith("f32");
      return { kind: "float", value: isSingle ? Math.fround(value) : value, isSingle };
    }
    default:
      return undefined;
  }
}

export function stringOf(node: Syntax | undefined): string | undefined {
  const literal = literalOf(node);
  return literal?.kind === "string" ? literal.value : undefined;
}

/** The width of an integer type. That of `usize` and `isize` is taken to be the widest in use. */
export function bitsOf(type: string): number | undefined {
  const [, size] = /^[iu](8|16|32|64|128|size)$/.exec(type) ?? [];
  return size === undefined ? undefined : Number(size) || 64;
}
