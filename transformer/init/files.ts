// The project's files as they will be. Nothing reaches the disk until every edit is known to work.
import { isUtf8 } from "node:buffer";
import { accessSync, constants, existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { isFile, slashed } from "../system/paths.js";
import { BYTE_ORDER_MARK, withoutByteOrderMark } from "../system/read-text.js";

/** `latin1` stands for any code page: it gives each byte back as it was, and our edits are ASCII. */
type Encoding = "utf8" | "utf16le" | "utf16be" | "latin1";

interface SavedText {
  readonly text: string;
  readonly encoding: Encoding;
  readonly mark: string;
}

export interface Change {
  /** Relative to the project. */
  readonly name: string;
  readonly isNew: boolean;
  readonly reasons: readonly string[];
}

/** Stops the set-up before anything is written. */
export const refusal = (cause: string): Error => new Error(`errchain: ${cause}\nNothing was changed.`);

function encodingOf(bytes: Buffer): Encoding {
  const isInPairs = bytes.length % 2 === 0;
  if (isInPairs && bytes[0] === 0xff && bytes[1] === 0xfe) return "utf16le";
  if (isInPairs && bytes[0] === 0xfe && bytes[1] === 0xff) return "utf16be";
  return isUtf8(bytes) ? "utf8" : "latin1";
}

function decode(bytes: Buffer): SavedText {
  const encoding = encodingOf(bytes);
  const whole = encoding === "utf16be" ? bytes.swap16().toString("utf16le") : bytes.toString(encoding);
  const mark = whole.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  return { text: withoutByteOrderMark(whole), encoding, mark };
}

const encode = ({ text, encoding, mark }: SavedText): Buffer =>
  encoding === "utf16be" ? Buffer.from(mark + text, "utf16le").swap16() : Buffer.from(mark + text, encoding);

export const lineBreakOf = (text: string): string => /\r\n|\r|\n/.exec(text)?.[0] ?? "\n";

type Edits = Map<string, SavedText & { readonly reasons: readonly string[] }>;

export class Files {
  constructor(
    readonly root: string,
    private readonly edited: Edits = new Map(),
  ) {}

  /** The same files and edits, named from another folder. */
  from(root: string): Files {
    return new Files(root, this.edited);
  }

  /** Each method takes a path that is absolute or relative to the project. */
  pathOf(name: string): string {
    return path.resolve(this.root, name);
  }

  nameOf(name: string): string {
    return slashed(path.relative(this.root, this.pathOf(name)));
  }

  has(name: string): boolean {
    return this.edited.has(this.pathOf(name)) || isFile(this.pathOf(name));
  }

  read(name: string): string | undefined {
    return this.load(name)?.text;
  }

  isUtf16(name: string): boolean {
    return this.load(name)?.encoding.startsWith("utf16") ?? false;
  }

  /** `reason` tells the user what the edit does. */
  write(name: string, text: string, reason: string): void {
    const before = this.load(name);
    if (before?.text === text) return;
    const reasons = [...(this.edited.get(this.pathOf(name))?.reasons ?? []), reason];
    this.edited.set(this.pathOf(name), { encoding: "utf8", mark: "", ...before, text, reasons });
  }

  changes(): Change[] {
    return [...this.edited].map(([file, { reasons }]) => ({
      name: this.nameOf(file),
      isNew: !existsSync(file),
      reasons,
    }));
  }

  save(): void {
    for (const file of this.edited.keys()) {
      const target = existsSync(file) ? file : path.dirname(file);
      this.accessing(file, "written", () => accessSync(target, constants.W_OK));
    }
    for (const [file, saved] of this.edited) writeFileSync(file, encode(saved));
  }

  private load(name: string): SavedText | undefined {
    const file = this.pathOf(name);
    if (this.edited.has(file) || !isFile(file)) return this.edited.get(file);
    return decode(this.accessing(file, "read", () => readFileSync(file)));
  }

  private accessing<T>(file: string, how: string, access: () => T): T {
    try {
      return access();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw refusal(`${this.nameOf(file)} cannot be ${how} (${code}). Check its permissions.`);
    }
  }
}
