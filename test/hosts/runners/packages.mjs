export const PACKAGES = {
  bun: ["bun@1.5.0"],
  jest: ["jest@30.5.2"],
};
