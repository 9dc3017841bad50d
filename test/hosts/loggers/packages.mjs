export const PACKAGES = {
  trackers: [
    "@sentry/node@11.27.0",
    "@opentelemetry/api@1.9.0",
    "@opentelemetry/sdk-trace-base@2.12.2",
    "serialize-error@13.1.0",
    "vue@3.5.48",
    "node@24.16.0",
  ],
  assertions: ["vitest@4.1.12", "jest@30.5.2", "sinon@22.1.0", "node@22.22.3"],
};
