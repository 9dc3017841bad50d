// Packs the checkout once, before the test files start in their own processes.
import { Folder, ROOT, succeeded } from "../support/project.mjs";

export function mochaGlobalSetup() {
  const destination = new Folder();
  const name = succeeded(new Folder(ROOT).run("npm", ["pack", "--silent", "--pack-destination", destination.dir])).trim();
  process.env.ERRCHAIN_TARBALL = destination.path(name);
}
