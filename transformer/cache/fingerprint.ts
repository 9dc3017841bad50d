// Tells one build of errchain from another, which its version number does not.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";

const DIST = path.join(__dirname, "../../..");
/** Code with no say in what a cache holds. */
const LEFT_OUT = new Set(["strict", "catalog", "init", "cli"].map((name) => `cjs/transformer/${name}`));

function scriptsIn(folder: string): string[] {
  return readdirSync(`${DIST}/${folder}`, { withFileTypes: true }).flatMap((entry) => {
    const name = `${folder}/${entry.name}`;
    if (entry.isDirectory()) return LEFT_OUT.has(name) ? [] : scriptsIn(name);
    return name.endsWith(".js") ? [name] : [];
  });
}

let fingerprint: string | undefined;

export function codeFingerprint(): string {
  if (fingerprint !== undefined) return fingerprint;
  const hash = createHash("sha256");
  for (const name of ["../package.json", ...scriptsIn("cjs").sort()])
    hash.update(`${name}\0${readFileSync(`${DIST}/${name}`, "utf8")}\0`);
  // Hashing the bundled parser would cost more than all the rest.
  hash.update(String(statSync(`${DIST}/vendor/typescript.js`).size));
  return (fingerprint = hash.digest("hex"));
}
