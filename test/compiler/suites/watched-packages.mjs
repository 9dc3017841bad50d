// What a watcher must notice outside the project's own folder.
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { expect } from "chai";
import { succeeded, tsconfig } from "../../support/project.mjs";
import { expectBuild } from "../../support/watching.mjs";

const MANIFEST = { type: "module", exports: "./dist/index.js" };
const declared = (type) => `export declare const value: ${type};`;
const user = (name) => `import { value } from "${name}";\nexport const copy: number = value;`;

/** `until` waits for the build that has these errors and no others. */
async function watchingUntil(folder, flags, steps) {
  const watcher = folder.start(...folder.toolchain.build, ...flags, "--watch");
  const codesIn = (output) => (output.match(/(?<=error TS)\d+/g) ?? []).map(Number);
  const until = (...codes) =>
    expectBuild(watcher, (output) => expect(codesIn(output), output).to.deep.equal(codes));
  try {
    await steps(until);
  } finally {
    watcher.child.kill();
  }
}

export const describeWatchedPackages = ({ project }) =>
  describe("errchain build --watch", () => {
    it("sees packages that are installed, linked and rebuilt, and new files under an outside include", async () => {
      const folder = project({
        "app/tsconfig.json": tsconfig({ rootDir: ".." }, { include: ["src", "../shared"] }),
        "app/src/installed.ts": user("@scope/installed"),
        "app/src/linked.ts": user("linked"),
        "linked/package.json": MANIFEST,
      });
      mkdirSync(folder.path("app/node_modules"));
      symlinkSync(folder.path("linked"), folder.path("app/node_modules/linked"), "junction");
      const installed = "app/node_modules/@scope/installed";

      await watchingUntil(folder, ["-p", "app"], async (until) => {
        await until(2307, 2307);
        folder.write({
          [`${installed}/package.json`]: MANIFEST,
          [`${installed}/dist/index.d.ts`]: declared("1"),
        });
        await until(2307);
        folder.write({ "linked/dist/index.d.ts": declared("string") });
        await until(2322);
        rmSync(folder.path("linked/dist"), { recursive: true });
        await until(2307);
        folder.write({ "linked/dist/index.d.ts": declared("number") });
        await until();
        folder.write({ [`${installed}/dist/index.d.ts`]: declared("string") });
        await until(2322);
        folder.write({ "shared/deep/new.ts": "export const added = missing;" });
        await until(2322, 2304);
        folder.write({ "shared/deep/new.ts": "console.log(7);\ndeclare const console: any;\nexport {};" });
        await until(2322);
        expect(succeeded(folder.node("app/dist/shared/deep/new.js"))).to.equal("7\n");
      });
    });

    for (const flags of [[], ["--noEmit"]]) {
      it(`passes a reference's declarations on, new ones too ${flags}`, async () => {
        const folder = project({
          "lib/tsconfig.json": tsconfig({ composite: true }),
          "lib/src/index.ts": "export const value = class { private hidden = 1; };",
          "tsconfig.json": tsconfig({}, { references: [{ path: "lib" }] }),
          "src/main.ts": user("../lib/src/index.js"),
        });
        await watchingUntil(folder, flags, async (until) => {
          await until(4094, 6305);
          folder.write({ "lib/src/index.ts": 'export const value = "";' });
          await until(2322);
          folder.write({ "lib/src/index.ts": "export const value = 1;" });
          await until();
        });
      });
    }
  });
