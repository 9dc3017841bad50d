// The tsconfig of a project that has none.
import type { JsonObject } from "./json-file.js";
import type { Project } from "./project.js";

/** `src` where it has sources or nothing has, else wherever they are. */
function placesOfSources({ sources }: Project): { rootDir: string; include: string[] } {
  const places = [
    ...new Set(
      sources.map((name) => (name.includes("/") ? name.split("/")[0]! : `*.${name.split(".").at(-1)}`)),
    ),
  ];
  if (places.length === 0 || places.includes("src")) return { rootDir: "src", include: ["src"] };
  const isOneFolder = places.length === 1 && !places[0]!.startsWith("*");
  return { rootDir: isOneFolder ? places[0]! : ".", include: places };
}

/** Where another tool emits, the compiler only checks. `purpose` says what the config does. */
export function newTsconfig(
  project: Project,
  isBundled: boolean,
  entry: JsonObject,
): { config: JsonObject; purpose: string } {
  const { rootDir, include } = placesOfSources(project);
  const output = isBundled
    ? { module: "preserve", noEmit: true }
    : { module: "nodenext", rootDir, outDir: "dist" };
  const compilerOptions = { target: "es2022", ...output, strict: true, skipLibCheck: true, plugins: [entry] };
  if (isBundled && !project.isWorkspaceRoot)
    return { config: { compilerOptions }, purpose: "checks types, and emits nothing" };
  const purpose = isBundled ? `checks ${include.join(", ")}` : `compiles ${include.join(", ")} to dist`;
  return { config: { compilerOptions, include }, purpose };
}
