export const isDeclarationFile = (fileName: string): boolean =>
  /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/.test(fileName);

export const isJavaScript = (fileName: string): boolean => /\.(?:[cm]?js|jsx)$/.test(fileName);
