// Small projects for `errchain init`, which nothing is installed in.
import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { expect } from "chai";
import { parse } from "jsonc-parser";
import { Folder } from "../support/project.mjs";

export const { planSetUp } = createRequire(import.meta.url)("../../dist/cjs/transformer/init/index.js");

const printed = (items) =>
  items.map(({ topic, text, lines }) => [`${topic}: ${text}`, ...lines].join("\n")).join("\n");

export const ENTRY = {
  transform: "errchain/transformer",
  transformProgram: true,
  name: "errchain",
  strict: 2,
};
const TSCONFIG = { compilerOptions: { strict: true } };

export const manifest = (devDependencies = {}, rest = {}) => ({
  dependencies: { errchain: "file:errchain.tgz" },
  devDependencies: { typescript: "~5.9.3", ...devDependencies },
  ...rest,
});
export const folder = (files) =>
  new Folder().write(
    Object.fromEntries(
      Object.entries({ "package.json": manifest(), "tsconfig.json": TSCONFIG, ...files }).filter(
        ([, content]) => content !== undefined,
      ),
    ),
  );

export const contents = (app) =>
  readdirSync(app.dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => [parentPath, name, readFileSync(`${parentPath}/${name}`, "hex")]);

/** Sets a project up, and checks that a second run would change nothing. */
export function init(files) {
  const app = folder(files);
  const { save, advice, notes, tools, changes } = planSetUp(app.dir);
  save();
  expect(planSetUp(app.dir).changes).to.deep.equal([]);
  return {
    app,
    tools,
    changed: changes.map(({ name }) => name),
    advice: printed(advice),
    notes: printed(notes),
    json: (name) => parse(app.read(name)),
    options: (name = "tsconfig.json") => parse(app.read(name)).compilerOptions,
  };
}
