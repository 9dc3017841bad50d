export const isDeclarationFile = (fileName: string): boolean =>
  /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/.test(fileName);

export const isJavaScript = (fileName: string): boolean => /\.(?:[cm]?js|jsx)$/.test(fileName);

/** The compiler's own `lib.*.d.ts`. */
export const isStandardLibrary = (fileName: string): boolean =>
  /\/typescript[^/]*\/lib\/lib\.[\w.]*d\.ts$|^bundled:/.test(fileName);

export const isInPackage = (fileName: string): boolean => fileName.includes("/node_modules/");
