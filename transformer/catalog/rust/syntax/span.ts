import { readFileSync } from "node:fs";
import { decodeText } from "../../decode-text.js";
import { Fault, shown } from "./fault.js";

export interface Source {
  readonly file: string;
  readonly text: string;
}

/** A stretch of a Rust file. */
export class Span {
  constructor(
    readonly source: Source,
    readonly start: number,
    readonly end: number,
  ) {}

  get file(): string {
    return this.source.file;
  }

  get text(): string {
    return this.source.text.slice(Math.max(0, this.start), this.end);
  }

  /** `file:line`, as a message shows it. */
  get place(): string {
    const line = this.source.text.slice(0, Math.max(0, this.start)).split("\n").length;
    return `${shown(this.file)}:${line}`;
  }
}

/** From the first of some neighbours to the last. */
export const spanOf = (parts: readonly Span[]): Span =>
  new Span(parts[0]!.source, parts[0]!.start, parts.at(-1)!.end);

export const textOf = (parts: readonly Span[]): string => (parts.length === 0 ? "" : spanOf(parts).text);

/** Splits a list at its commas. */
export function commaSeparated<Part extends { readonly kind: string }>(parts: readonly Part[]): Part[][] {
  const groups: Part[][] = [[]];
  for (const part of parts) {
    if (part.kind === ",") groups.push([]);
    else groups.at(-1)!.push(part);
  }
  return groups.filter((group) => group.length > 0);
}

const SHEBANG = /^#!(?!\s*(?:\[|\/[/*]))[^\n]*/;

export function readCode(file: string): Span {
  try {
    // rustc reads CRLF as LF, in literals and doc comments too.
    const text = decodeText(readFileSync(file)).replaceAll("\r\n", "\n");
    return new Span({ file, text }, SHEBANG.exec(text)?.[0].length ?? 0, text.length);
  } catch (error) {
    throw new Fault(shown(file), `cannot read it: ${(error as Error).message}`);
  }
}
