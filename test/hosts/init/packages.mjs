export const PACKAGES = {
  creators: ["create-vite@9.4.1", "create-next-app@16.4.3"],
  componentCreators: ["create-vue@3.24.0", "sv@0.17.1", "pnpm@10.34.10", "node@22.22.3"],
  ownCompilers: [
    "wrangler@4.173.1",
    "typescript@5.9.3",
    "hono@4.13.28",
    "@playwright/test@1.66.1",
    "esbuild@0.28.2",
    "node@22.22.3",
  ],
};
