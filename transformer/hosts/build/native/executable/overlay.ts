// A temporary view of the disk in which some files have other text. All else in it is a link to the real thing.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  unlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { upwardsFrom } from "../../../../system/paths.js";

/** The compiler would find these by looking upwards out of the view. */
const LOOKED_UP = ["node_modules", "package.json"];

/** Adds each link to `links`. */
function fill(root: string, texts: ReadonlyMap<string, string>, links: string[]): void {
  const folders = new Set([...texts.keys()].flatMap((name) => upwardsFrom(path.dirname(name))));
  for (const folder of folders) mkdirSync(root + folder, { recursive: true });
  for (const [name, text] of texts) writeFileSync(root + name, text, { flag: "wx" });
  for (const folder of folders) {
    const names = readdirSync(folder).map((entry) => path.join(folder, entry));
    for (const name of names.filter((each) => !folders.has(each) && !texts.has(each))) {
      symlinkSync(name, root + name);
      links.push(root + name);
    }
  }
}

/**
 * Calls `work` with the prefix under which each absolute path shows in the view. Gives `undefined` where no view
 * can be made, as on Windows, whose links to files need a privilege.
 */
export function withOverlay<T>(texts: ReadonlyMap<string, string>, work: (root: string) => T): T | undefined {
  if (process.platform === "win32") return undefined;
  const links: string[] = [];
  let root: string | undefined;
  try {
    try {
      const above = upwardsFrom(realpathSync(tmpdir()));
      if (above.some((folder) => LOOKED_UP.some((name) => existsSync(path.join(folder, name)))))
        return undefined;
      root = mkdtempSync(path.join(above[0]!, "errchain-"));
      fill(root, texts, links);
    } catch {
      return undefined;
    }
    return work(root);
  } finally {
    // Several times as fast as leaving them to `rmSync`.
    for (const link of links) unlinkSync(link);
    if (root) rmSync(root, { recursive: true, force: true });
  }
}
