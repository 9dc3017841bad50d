// Keeps the cache under 128 MB without listing it at each write.
import { appendFileSync, lstatSync, readdirSync, rmSync, statSync } from "node:fs";
import path from "node:path";

const BLOCK_BYTES = 4096;
const BLOCKS_PER_MEGABYTE = 2 ** 20 / BLOCK_BYTES;
const KEPT_BLOCKS = 96 * BLOCKS_PER_MEGABYTE;
const BLOCKS_BETWEEN_SWEEPS = 16 * BLOCKS_PER_MEGABYTE;
/** A file with one byte for each block written since the last sweep, so that processes can share the count. */
const TALLY = "tally";

const blocksOf = (bytes: number): number => Math.ceil(bytes / BLOCK_BYTES);

/** Removes what has gone unused the longest. */
function sweep(directory: string): void {
  const entries = readdirSync(directory).flatMap((name) => {
    const file = path.join(directory, name);
    const stats = lstatSync(file, { throwIfNoEntry: false });
    return stats?.isFile()
      ? [{ file, size: stats.size, usedAt: Math.max(stats.atimeMs, stats.mtimeMs) }]
      : [];
  });
  let blocks = 0;
  for (const { file, size } of entries.sort((a, b) => b.usedAt - a.usedAt)) {
    blocks += blocksOf(size);
    if (blocks > KEPT_BLOCKS) rmSync(file, { force: true });
  }
}

/** Whether an entry of this size may be written. */
export function makeRoom(directory: string, bytes: number): boolean {
  const blocks = blocksOf(bytes);
  if (blocks >= BLOCKS_BETWEEN_SWEEPS) return false;
  const tally = path.join(directory, TALLY);
  appendFileSync(tally, ".".repeat(blocks), { mode: 0o600 });
  if (statSync(tally).size >= BLOCKS_BETWEEN_SWEEPS) {
    sweep(directory);
    rmSync(tally, { force: true });
  }
  return true;
}
