/** Names that Rust allows an enum, and TypeScript does not. */
const RESERVED = new Set(
  `any arguments await bigint boolean break case catch class const continue debugger default delete do else enum eval
  export exports extends false finally for function globalThis if implements import in instanceof interface let never new
  null number object package private protected public require return static string super switch symbol this throw true
  try typeof undefined unknown var void while with yield`.split(/\s+/),
);

const pascalCase = (name: string): string =>
  name
    .split(/[^\p{ID_Continue}]|_/u)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");

/** The enum's name after that many of its modules. */
function prefixed(rustPath: readonly string[], depth: number): string {
  const modules = rustPath.slice(0, -1).filter((name, index) => index === 0 || !/^errors?$/.test(name));
  const prefix = modules.slice(-depth).map(pascalCase).join("");
  return `${/^\p{ID_Start}|^$/u.test(prefix) ? "" : "_"}${prefix}${rustPath.at(-1)}`;
}

/** A distinct TypeScript name for each enum: its own, or for `bus::Error` among namesakes `BusError`. */
export function typeNames(rustPaths: readonly (readonly string[])[]): string[] {
  const names: (string | undefined)[] = rustPaths.map(() => undefined);
  const takeDistinct = (proposals: readonly string[]): void => {
    const open = proposals.filter((_, index) => names[index] === undefined);
    for (const [index, name] of proposals.entries()) {
      const isFree =
        !RESERVED.has(name) && !names.includes(name) && open.indexOf(name) === open.lastIndexOf(name);
      if (isFree) names[index] ??= name;
    }
  };
  takeDistinct(rustPaths.map((rustPath) => rustPath.at(-1)!));
  const deepest = Math.max(...rustPaths.map(({ length }) => length));
  for (let depth = 1; depth < deepest; depth++)
    takeDistinct(rustPaths.map((rustPath) => prefixed(rustPath, depth)));
  for (const [index, rustPath] of rustPaths.entries()) {
    for (let number = 1; names[index] === undefined; number++) {
      const numbered = `${prefixed(rustPath, 1)}${number}`;
      if (!names.includes(numbered)) names[index] = numbered;
    }
  }
  return names as string[];
}
