// A worker hands its errors back as words in shared memory: nothing is cloned or serialised.
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { fromBits } from "errchain";
import { JobError } from "./errors.js";
import type { Batch } from "./worker.js";

const rows = ["81", "", "many", "-4"];
const batch: Batch = {
  rows,
  values: new Float64Array(new SharedArrayBuffer(rows.length * Float64Array.BYTES_PER_ELEMENT)),
  words: new Int32Array(new SharedArrayBuffer(rows.length * Int32Array.BYTES_PER_ELEMENT)),
};
await once(new Worker(new URL("./worker.js", import.meta.url), { workerData: batch }), "exit");

for (const [index, row] of rows.entries()) {
  const word = Atomics.load(batch.words, index);
  console.log(`"${row}":`, word === 0 ? batch.values[index] : fromBits(JobError, word));
}
