export const PACKAGES = {
  next: ["next@16.5.2", "react@19.3.1", "react-dom@19.3.1", "@types/react@19.3.4", "@types/node@20.19.43"],
  rspack: ["@rspack/core@2.3.7"],
  rolldown: ["rolldown@1.5.1"],
  vue: ["vue@3.5.48", "@vitejs/plugin-vue@6.1.2"],
  svelte: ["svelte@5.61.1", "@sveltejs/vite-plugin-svelte@7.3.3"],
  componentLoaders: ["vue-loader@17.4.2", "svelte-loader@3.2.4", "svelte-preprocess@6.0.5"],
  yarn: ["@yarnpkg/cli-dist@4.18.1"],
  libraries: ["tsdown@0.23.9", "tsup@9.0.0", "vite-plugin-dts@5.1.2"],
  node22: ["node@22.22.3"],
  swc: ["@swc/core@1.16.18"],
  oldestNode22: ["node@22.11.0"],
  browser: ["playwright-core@1.66.1"],
};
