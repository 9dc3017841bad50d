// A temporary copy of some files, with the links that lead to them. No path in it leads out of it: the compiler
// names an inferred type by the way to its file, and that way must be the same as on the real disk.
import {
  copyFileSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readlinkSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { isDirectory, isFile, slashed } from "../../../system/paths.js";

const isLink = (name: string): boolean =>
  lstatSync(name, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;

/** Each file lies under its whole path, so that relative paths in imports and source maps stay right. */
export class DiskCopy {
  private root: string | undefined;
  /** The real path of each folder that is made, by each path that was taken to it. */
  private readonly folders = new Map<string, string>();
  /** `/`, or on Windows each drive and share in use. */
  private readonly diskRoots = new Set<string>();

  pathOf(name: string): string {
    this.root ??= slashed(realpathSync(mkdtempSync(path.join(tmpdir(), "errchain-"))));
    this.diskRoots.add(slashed(path.parse(path.resolve(name)).root));
    return path.posix.join(this.root, slashed(name).replace(/^(\w):/, "$1"));
  }

  /** Undoes `pathOf` wherever a path shows in the text. */
  withRealPaths(text: string): string {
    let restored = text;
    for (const diskRoot of this.diskRoots)
      restored = restored.replaceAll(this.pathOf(diskRoot), () => diskRoot);
    return restored;
  }

  write(name: string, text: string): void {
    writeFileSync(this.pathOf(this.makeWayTo(path.resolve(name))), text);
  }

  /** Copies a file, or makes an empty folder. What is there already stays. */
  include(name: string): void {
    const real = this.makeWayTo(path.resolve(name));
    if (isDirectory(real)) this.makeFolder(real);
    else if (isFile(real) && !isFile(this.pathOf(real))) copyFileSync(real, this.pathOf(real));
  }

  remove(): void {
    if (this.root) rmSync(this.root, { recursive: true, force: true });
  }

  /** Gives the real path. */
  private makeWayTo(name: string): string {
    const parent = path.dirname(name);
    if (parent === name) return name;
    const folder = this.makeFolder(parent);
    const place = path.join(folder, path.basename(name));
    if (!isLink(place)) return place;
    const target = this.makeWayTo(path.resolve(folder, readlinkSync(place)));
    // The compiler makes a plain folder for outputs whose real one is a link.
    rmSync(this.pathOf(place), { recursive: true, force: true });
    symlinkSync(this.pathOf(target), this.pathOf(place), isFile(target) ? "file" : "junction");
    return target;
  }

  /** Gives the real path. */
  private makeFolder(folder: string): string {
    let real = this.folders.get(folder);
    if (real === undefined) {
      real = this.makeWayTo(folder);
      mkdirSync(this.pathOf(real), { recursive: true });
      this.folders.set(folder, real);
    }
    return real;
  }
}
