import { createHash } from "node:crypto";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { Folder, ROOT, Toolchain, succeeded } from "../../support/project.mjs";
import { NODE_COMMAND, installNode, isNode } from "./node.mjs";

/** What each toolchain installs. A test holds docs/hosts.md to these versions. */
export const PACKAGES = {
  typescript54: ["typescript@5.4.5", "ts-patch@3.3.0"],
  typescript59: ["typescript@5.9.3", "ts-patch@3.3.0"],
  typescript6: ["typescript@6.0.3", "ts-patch@4.0.1", "node@22.22.3"],
  typescript7: ["typescript@7.1.2"],
  vite: ["vite@8.4.4", "vitest@4.1.12"],
  bundlers: [
    "esbuild@0.28.2",
    "rollup@4.71.1",
    "rollup-plugin-esbuild@6.2.1",
    "webpack@5.114.1",
    "esbuild-loader@4.5.0",
  ],
  typeCheckingBundlers: ["@rollup/plugin-typescript@12.3.1", "ts-loader@9.5.4"],
  webpackCommand: ["webpack-cli@7.3.3"],
  mocha: ["mocha@12.0.3"],
};

/** What the oldest and the newest version run, those between run only under `npm run test:versions`. */
export const ALL_VERSIONS = process.env.ERRCHAIN_ALL_VERSIONS === "1";

export function npmInstall(folder, packages) {
  const fromRegistry = packages.filter((spec) => !isNode(spec));
  succeeded(folder.run("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...fromRegistry]));
  for (const spec of packages.filter(isNode)) installNode(folder, spec);
  return folder;
}

/** Suites that ask for the same packages share a folder. Under `ERRCHAIN_TOOLCHAINS` it is kept between runs. */
function folderFor(packages) {
  const { dependencies } = JSON.parse(new Folder(ROOT).read("package.json"));
  const key = createHash("sha256")
    .update(JSON.stringify([packages, dependencies]))
    .digest("hex");
  return new Folder(path.join(process.env.ERRCHAIN_TOOLCHAINS ?? process.env.ERRCHAIN_RUN, key.slice(0, 12)));
}

function installOrRefresh(folder, packages) {
  const tarball = process.env.ERRCHAIN_TARBALL;
  if (!existsSync(folder.path("node_modules/.package-lock.json"))) {
    npmInstall(folder.write({ "package.json": { private: true } }), [tarball, ...packages]);
    return;
  }
  rmSync(folder.path("node_modules/errchain/dist"), { recursive: true, force: true });
  succeeded(folder.run("tar", ["xzf", tarball, "--strip-components=1", "-C", "node_modules/errchain"]));
}

/** The first process of a run to ask for a folder fills it, and the others wait for that one. */
async function installOnce(folder, packages) {
  const claim = path.join(process.env.ERRCHAIN_RUN, `${path.basename(folder.dir)}.claim`);
  try {
    mkdirSync(claim);
  } catch {
    while (!existsSync(`${claim}/ended`)) await delay(200);
    return;
  }
  try {
    installOrRefresh(folder, packages);
  } finally {
    mkdirSync(`${claim}/ended`);
  }
}

/** The packed errchain and these packages in a folder of their own, installed before the enclosing suite's tests. */
export function installed(packages, options) {
  const folder = folderFor(packages);
  before("npm install", () => installOnce(folder, packages));
  return new Toolchain(folder.dir, {
    ...options,
    ...(packages.some(isNode) && { node: folder.path(NODE_COMMAND) }),
  });
}
