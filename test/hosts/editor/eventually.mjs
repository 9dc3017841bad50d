import { setTimeout } from "node:timers/promises";

export const PATIENCE_MS = 90_000;

/** Repeats a check until it passes, since an editor shows things in its own time. */
export async function eventually(check) {
  for (const deadline = Date.now() + PATIENCE_MS; ; await setTimeout(300)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
