// Installs and builds what is missing or stale, so that each npm script works on a fresh clone.
// Given folders, it also installs the packages of each.
import { execSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import path from "node:path";

process.chdir(path.dirname(import.meta.dirname));

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function install(folder) {
  if (
    changedAt(path.join(folder, "node_modules/.package-lock.json")) >=
    changedAt(path.join(folder, "package-lock.json"))
  )
    return;
  execSync("npm ci", { cwd: folder, stdio: "inherit" });
}

[".", ...process.argv.slice(2)].forEach(install);

const sources = ["runtime", "transformer", "extension", "scripts"].flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((file) => path.join(folder, file)),
);
const builtAt = changedAt("node_modules/errchain/dist/vendor/LICENSE.txt");
if ([...sources, "tsconfig.json", "tsconfig.esm.json"].some((file) => changedAt(file) > builtAt))
  await import("./build.mjs");
