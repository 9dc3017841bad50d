import { createHash } from "node:crypto";

export const DIGEST_LENGTH = 32;

/** In hex, so that it can name a file where case does not count. */
export const digest = (content: string | Buffer): string =>
  createHash("sha256").update(content).digest("hex").slice(0, DIGEST_LENGTH);
