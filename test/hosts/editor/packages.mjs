export const PACKAGES = {
  codeServer: ["code-server@4.139.1", "playwright-core@1.66.1"],
  languageServer: ["typescript-language-server@6.1.0", "typescript@6.0.3"],
};
