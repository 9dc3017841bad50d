// Other versions of Node. npm's `node` package is a third party's copy, so conda-forge's build comes first.
import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { expect } from "chai";
import { succeeded } from "../../support/project.mjs";

export const NODE_COMMAND = "node_modules/.bin/node";

export const isNode = (spec) => spec.startsWith("node@");

/** Gives nothing where there is no micromamba, or conda-forge lacks the version. */
function fromCondaForge(folder, version) {
  const channel = ["--override-channels", "-c", "conda-forge"];
  const create = ["create", "-y", "-q", "-p", folder.path("conda"), ...channel, `nodejs==${version}`];
  return spawnSync("micromamba", create).status === 0 ? folder.path("conda/bin/node") : undefined;
}

function fromNpm(folder, version) {
  succeeded(folder.run("npm", ["install", "--no-audit", "--no-fund", "--prefix", "npm", `node@${version}`]));
  return folder.path("npm/node_modules/node/bin/node");
}

/** Makes it the folder's `NODE_COMMAND`, which npm's scripts find too. */
export function installNode(folder, spec) {
  const [, version] = spec.split("@");
  const executable = fromCondaForge(folder, version) ?? fromNpm(folder, version);
  expect(succeeded(folder.run(executable, ["--version"])).trim()).to.equal(`v${version}`);
  mkdirSync(folder.path("node_modules/.bin"), { recursive: true });
  symlinkSync(executable, folder.path(NODE_COMMAND));
}
