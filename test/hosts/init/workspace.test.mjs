import { symlinkSync } from "node:fs";
import { expect } from "chai";
import { ERRCHAIN, tsconfig } from "../../support/project.mjs";
import { PACKAGES, installed } from "../support/install.mjs";

describe("errchain check at the root of a workspace", () => {
  const hoisted = installed(PACKAGES.typescript59);
  const nested = installed(PACKAGES.typescript7);

  it("checks each package with its own TypeScript", () => {
    // TypeScript 7 has removed this target.
    const files = ["old", "new"].flatMap((name) => [
      [`${name}/package.json`, {}],
      [`${name}/tsconfig.json`, tsconfig({ target: "es5" })],
      [`${name}/src/main.ts`, "export const n: string = 1;"],
    ]);
    const root = hoisted.project({
      ...Object.fromEntries(files),
      "package.json": { workspaces: ["old", "new"] },
    });
    symlinkSync(`${nested.dir}/node_modules`, root.path("new/node_modules"), "junction");
    const { status, stdout } = root.node(ERRCHAIN, "check");
    expect(stdout).to.match(/^old\/src\/main\.ts.*TS2322/m);
    expect(stdout).to.match(/^new\/tsconfig\.json.*ES5.* removed/m);
    expect(status).to.equal(2);
  });
});
