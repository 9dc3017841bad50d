// What a user does: runs `errchain init`, reads what it printed, and runs the project's scripts.
import { expect } from "chai";
import { succeeded } from "../../support/project.mjs";
import { SAMPLE, withBareImports } from "../support/sample.mjs";

export const QUIET = {
  NEXT_TELEMETRY_DISABLED: "1",
  DO_NOT_TRACK: "1",
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  // With the banner goes its check for updates.
  WRANGLER_HIDE_BANNER: "true",
  DENO_NO_UPDATE_CHECK: "1",
  npm_config_update_notifier: "false",
  NO_COLOR: "1",
};

export const BARE_SAMPLE = withBareImports(SAMPLE);

export const DROPPED = { "src/dropped.ts": 'import { read } from "./gyro.js";\nread();\n' };

/** With the project's own programs first on the path, `node` among them where it has one. */
export const shell = (app, command) =>
  app.run(command, [], {
    shell: true,
    env: { ...QUIET, PATH: `${app.path("node_modules/.bin")}:${process.env.PATH}` },
  });

export const script = (app, name) => shell(app, `npm run --silent ${name}`);

/** Gives the lines that it printed for each tool. */
export function init(app) {
  const [printed] = succeeded(shell(app, "errchain init")).split("Good to know:");
  const [, left = ""] = printed.split("Left for you to do:\n\n");
  const steps = left.split("\n\n").filter(Boolean);
  return Object.fromEntries(
    steps.map((step) => {
      const [heading, ...lines] = step.trimEnd().split("\n");
      return [heading.split(":")[0], lines.map((line) => line.trim())];
    }),
  );
}

/** Puts the printed import at the top of a config, and the other lines before some text of it. */
export function paste(app, name, [importLine, ...lines], before) {
  app.edit(name, before, `${lines.join("\n")}\n${before}`);
  app.write({ [name]: `${importLine}\n${app.read(name)}` });
}

export function expectAllSet(app) {
  expect(succeeded(shell(app, "errchain init"))).to.include("Nothing to change.\n\nGood to know:");
}

/** A package.json that lists these of a toolchain's packages. */
export const dependingOn = (packages, scripts, type = "module") => ({
  type,
  scripts,
  devDependencies: Object.fromEntries(packages.map((spec) => spec.split(/(?<=.)@/))),
});
