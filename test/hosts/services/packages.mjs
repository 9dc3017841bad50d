export const PACKAGES = {
  frameworks: [
    "typescript@5.9.3",
    "ts-patch@3.3.0",
    "@types/node@20.19.43",
    "fastify@5.12.10",
    "@nestjs/common@12.6.3",
    "@nestjs/core@12.6.3",
    "@nestjs/platform-express@12.6.3",
    "reflect-metadata@0.2.2",
    "rxjs@7.8.2",
  ],
};
