import { createRequire } from "node:module";
import { expect } from "chai";
import ts from "typescript";
import { Folder } from "../support/project.mjs";

const require = createRequire(import.meta.url);
const built = (name) => require(`../../dist/cjs/transformer/${name}.js`);

export const { toTypeScript } = built("catalog/rust/to-typescript");
export const { expand } = built("expander/index");
const { readRust } = built("cli/rust-flags");

export const DERIVE = "#[derive(Clone, Copy, ErrorCategory)]";

export const category = (name, variants = "A", links) =>
  `${DERIVE} ${links ? `#[error_category(links(${links}))]` : ""} pub enum ${name} { ${variants} }`;

export const manifest = (name, rest = "") => `[package]\nname = "${name}"\nedition = "2021"\n${rest}`;

export const readFolder = (folder, { paths = ["."], ...flags } = {}) =>
  readRust(
    paths.map((name) => folder.path(name)),
    flags,
  );

/** Files by name, or the text of a crate's root. */
export function read(files, flags) {
  const all = typeof files === "string" ? { "Cargo.toml": manifest("fw"), "src/lib.rs": files } : files;
  return readFolder(new Folder().write(all), flags);
}

/** `Id(Link, Link): Variant=code` for each category. */
export const outline = (categories) =>
  categories.map(
    ({ id, links, codes }) =>
      `${id}(${links.map(String).join(", ")}): ${codes.map(({ name, code }) => `${name}=${code}`).join(" ")}`,
  );

/** What the runtime holds once the imported file is compiled, in the shape of what the reader gave. */
export function afterCompiling(categories) {
  const { text, diagnostics, strictDiagnostics } = expand(ts, toTypeScript(categories), "errors.ts");
  expect([...diagnostics, ...strictDiagnostics]).to.deep.equal([]);
  const exports = {};
  const options = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  new Function("exports", "require", ts.transpile(text, options))(exports, require);
  return categories.map(({ id, codes }) => {
    const compiled = require("errchain").categoryOf(exports[id]);
    return { name: compiled.NAME, texts: codes.map(({ name }) => compiled.debug(exports[id][name])) };
  });
}

export const namesAndTexts = (categories) =>
  categories.map(({ name, codes }) => ({ name, texts: codes.map(({ text }) => text) }));
