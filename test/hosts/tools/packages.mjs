export const PACKAGES = {
  newestStyleTools: [
    "typescript@6.0.3",
    "eslint@10.17.0",
    "typescript-eslint@8.76.0",
    "@stylistic/eslint-plugin@6.1.0",
    "prettier@3.10.3",
    "prettier-plugin-organize-imports@4.3.0",
  ],
  olderStyleTools: [
    "typescript@5.4.5",
    "eslint@9.22.0",
    "typescript-eslint@8.26.1",
    "@stylistic/eslint-plugin@4.2.0",
    "prettier@3.3.3",
    "prettier-plugin-organize-imports@4.3.0",
  ],
};
