// The real cargo, offline and with a home of its own.
import path from "node:path";
import { Folder, succeeded } from "../../support/project.mjs";

/** Nothing is compiled, so the target need not be installed. */
export const TARGET = "thumbv7em-none-eabihf";

const home = new Folder();
// Going by rustup's proxies would cost more than the answers do.
const bin = path.join(succeeded(home.run("rustc", ["--print", "sysroot"])).trim(), "bin");
const env = {
  RUSTC: path.join(bin, "rustc"),
  CARGO_TARGET_DIR: home.dir,
  CARGO_HOME: home.dir,
  CARGO_NET_OFFLINE: "true",
  RUSTFLAGS: undefined,
  // A stable cargo prints its plan only with this.
  RUSTC_BOOTSTRAP: "1",
};

/** Lines such as `target_os="none"`. */
export const targetSettings = () =>
  succeeded(home.run("rustc", ["--print", "cfg", "--target", TARGET]))
    .trim()
    .split("\n");

/** By package, the features with which cargo would compile it for the target; or else cargo's refusal. */
export function askCargo(folder, args) {
  const command = ["build", "--unit-graph", "-Zunstable-options", "--target", TARGET, ...args];
  const { status, stdout, stderr } = new Folder(folder).run(path.join(bin, "cargo"), command, { env });
  if (status !== 0) return { refusal: stderr };
  const units = JSON.parse(stdout).units.filter(({ platform, mode }) => platform && mode === "build");
  return {
    built: new Map(units.map(({ target, features }) => [target.name, features])),
    rootFiles: units.map(({ target }) => target.src_path),
  };
}
