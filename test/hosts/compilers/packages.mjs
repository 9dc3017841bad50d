const RUNNERS = ["jest@30.5.2", "ts-jest@29.4.15", "ts-node@10.9.2", "@types/node@20.19.43"];
const TYPESCRIPT_59 = ["typescript@5.9.3", "ts-patch@3.3.0"];

export const PACKAGES = {
  typescript70: ["typescript@7.0.2"],
  runners: [...TYPESCRIPT_59, ...RUNNERS],
  runnersOn54: ["typescript@5.4.5", "ts-patch@3.3.0", ...RUNNERS],
  // `ts-patch install` changes the TypeScript of these two, so no other test may share them.
  patched: [...TYPESCRIPT_59, ...RUNNERS, "eslint@10.17.0", "typescript-eslint@8.76.0"],
  nest: ["@nestjs/cli@12.0.15", "typescript@6.0.3", "ts-patch@4.0.1", "node@22.22.3"],
};
