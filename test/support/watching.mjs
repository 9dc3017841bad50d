// Tests of watchers. One save may take several builds, so each waits for the build that is right.
import { setTimeout as delay } from "node:timers/promises";
import { expect } from "chai";

const BUILD_ENDED = /Watching for file changes/;
const PATIENCE_MS = 60_000;

/** Gives the text of each build to `check` until one passes. When no more come, the last failure stands. */
export async function expectBuild(watcher, check, end = BUILD_ENDED) {
  let output = await watcher.next(end);
  for (;;) {
    try {
      return check(output);
    } catch (failure) {
      const nextBuild = watcher.next(end).catch(() => undefined);
      output = await Promise.race([nextBuild, delay(PATIENCE_MS, undefined, { ref: false })]);
      if (output === undefined) throw failure;
    }
  }
}

/** Runs `steps` beside a watcher that has built cleanly. `after(name, content, check)` saves a file and expects a build. */
export async function watching(built, flags, steps) {
  const watcher = built.start(...built.toolchain.build, ...flags, "--watch");
  async function after(name, content, check) {
    const save = () => built.write({ [name]: content });
    save();
    // A watcher may say that it is watching just before it does, so a quick save can go unseen.
    const saveAgain = setInterval(save, 5000).unref();
    await watcher.next(/File change detected/);
    clearInterval(saveAgain);
    await expectBuild(watcher, check);
  }
  try {
    expect(await watcher.next(BUILD_ENDED)).to.include("Found 0 errors");
    await steps(after);
  } finally {
    watcher.child.kill();
  }
}
