import path from "node:path";

interface Placed {
  /** `file:line` */
  readonly place: string;
}

/** A path as a message shows it. */
export const shown = (file: string): string => path.relative(process.cwd(), file) || ".";

/** Something in the Rust source that cannot be read for certain. */
export class Fault extends Error {
  constructor(at: Placed | string, problem: string) {
    super(`errchain: ${typeof at === "string" ? at : at.place}: ${problem}`);
  }
}

/** The way out that leaves the firmware as it is. */
export const HIDE_IT = "put it under #[cfg(not(errchain))] and pass --cfg errchain";

export const unreadable = (at: Placed): Fault =>
  new Fault(at, `this is not Rust that errchain can parse. Mend it, or ${HIDE_IT}.`);

/** Source text on one line, short enough for a message. */
export function excerpt(text: string): string {
  const line = text.replace(/\s+/g, " ");
  return line.length > 100 ? `${line.slice(0, 97)}...` : line;
}
