const PATCHED = ["typescript@5.9.3", "ts-patch@3.3.0"];

export const PACKAGES = {
  typescript70: ["typescript@7.0.2"],
  runners: [...PATCHED, "jest@30.5.2", "ts-jest@29.4.15", "ts-node@10.9.2", "@types/node@20.19.43"],
  readers: ["eslint@10.17.0", "typescript-eslint@8.76.0"],
  nest: ["@nestjs/cli@12.0.15", "typescript@6.0.3", "ts-patch@4.0.1", "node@22.23.3"],
};
