// One case in a process of its own. It warms up, says so, and then answers each request from runtime.mjs.
import { createHash } from "node:crypto";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { do_not_optimize as escape, measure } from "mitata";

const INPUTS = 1024;
const WARM_UP_MS = 300;
const TURN_MS = 15;

const { file, run, prepare, read, succeeds } = JSON.parse(process.argv[2]);
const program = await import(file);

let seed = 1;
const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) >>> 12;
const numbers = Array.from({ length: INPUTS }, () => (succeeds ? -100 - random() : random()));
const inputs = prepare ? numbers.map((input) => program[prepare](input)) : numbers;
const operation = program[run];

function pass() {
  for (let index = 0; index < INPUTS; index++) escape(operation(inputs[index]));
}

/** The heap's growth, plus what each collection on the way freed. */
function bytesPerOperation(passes) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  for (let done = 0; done < passes; done++) pass();
  const growth = getHeapStatistics().used_heap_size - before;
  const freed = profiler
    .stop()
    .statistics.reduce(
      (sum, { beforeGC, afterGC }) =>
        sum + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
      0,
    );
  return (growth + freed) / (passes * INPUTS);
}

const REQUESTS = {
  async nanoseconds() {
    const { p50 } = await measure(pass, {
      batch_threshold: 0,
      min_samples: 1,
      min_cpu_time: TURN_MS * 1e6,
      gc: false,
    });
    return p50 / INPUTS;
  },
  async bytes() {
    const passes = Math.ceil(100e6 / INPUTS / (await REQUESTS.nanoseconds()));
    // The first window pays for compiling the measuring loop itself.
    bytesPerOperation(passes);
    return bytesPerOperation(passes);
  },
  answer() {
    const answers = inputs.map((input) => (read ? program[read](operation(input), input) : operation(input)));
    return createHash("sha256").update(JSON.stringify(answers)).digest("hex");
  },
};

for (const start = performance.now(); performance.now() - start < WARM_UP_MS;) pass();
process.on("message", async (request) => process.send(await REQUESTS[request]()));
process.send("warm");
