export const PACKAGES = {
  registerNode20: ["typescript@5.9.3", "mocha@12.0.3", "c8@12.0.0"],
  registerNode22: ["typescript@6.0.3", "mocha@12.0.3", "node@22.23.3"],
  registerNode24: ["typescript@7.1.2", "mocha@12.0.3", "node@24.16.0"],
  registerNode26: ["typescript@7.1.2", "mocha@12.0.3", "node@26.10.0"],
  firstSyncHooks: ["node@22.15.0"],
  tsx: ["tsx@4.23.16"],
  deno: ["deno@2.9.6", "typescript@5.9.3"],
  jestTransformers: [
    "jest@30.5.2",
    "babel-jest@30.5.2",
    "@babel/preset-typescript@7.28.5",
    "@babel/plugin-transform-modules-commonjs@7.27.1",
    "@swc/jest@0.2.39",
    "@swc/core@1.16.31",
  ],
};
