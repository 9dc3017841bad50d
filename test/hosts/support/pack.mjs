// Packs the checkout once, before the test files start in their own processes. `ERRCHAIN_TARBALL` names one to use instead.
import { Folder, ROOT, succeeded } from "../../support/project.mjs";

// A folder that all processes of the run share, and that the first removes as it ends.
process.env.ERRCHAIN_RUN ??= new Folder().dir;

export function mochaGlobalSetup() {
  if (process.env.ERRCHAIN_TARBALL) return;
  const destination = new Folder();
  const name = succeeded(
    new Folder(ROOT).run("npm", ["pack", "--silent", "--pack-destination", destination.dir]),
  ).trim();
  process.env.ERRCHAIN_TARBALL = destination.path(name);
}
