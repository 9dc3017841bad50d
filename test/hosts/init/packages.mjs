export const PACKAGES = {
  creators: ["create-vite@9.4.1", "create-next-app@16.4.3"],
};
