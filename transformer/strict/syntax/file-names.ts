export const isDeclarationFile = (fileName: string): boolean =>
  /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/.test(fileName);

export const isJavaScript = (fileName: string): boolean => /\.(?:[cm]?js|jsx)$/.test(fileName);

/** The compiler's own `lib.*.d.ts`. */
export const isStandardLibrary = (fileName: string): boolean =>
  /\/typescript[^/]*\/lib\/lib\.[\w.]*d\.ts$|^bundled:/.test(fileName);

export const isInPackage = (fileName: string): boolean => fileName.includes("/node_modules/");

/** The package that a file is of, or that it has the types of. */
export function packageOf(fileName: string): string | undefined {
  const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(fileName)?.[1];
  return name?.replace(/^@types\/(.+)__/, "@$1/").replace(/^@types\//, "");
}
