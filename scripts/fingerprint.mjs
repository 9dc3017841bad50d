// Writes dist/fingerprint, on which caches are keyed: two builds of one version can differ.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";

const dist = path.join(import.meta.dirname, "../dist");
const hash = createHash("sha256");
for (const folder of ["cjs", "vendor"]) {
  const names = readdirSync(path.join(dist, folder), { recursive: true }).filter((name) => name.endsWith(".js"));
  for (const name of names.sort()) hash.update(`${name}\0`).update(readFileSync(path.join(dist, folder, name)));
}
writeFileSync(path.join(dist, "fingerprint"), `${hash.digest("hex")}\n`);
