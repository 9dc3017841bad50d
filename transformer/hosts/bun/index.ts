// `errchain/bun`, for `preload` in bunfig.toml.
import path from "node:path";
import { cached } from "../../cache/index.js";
import { transformFile } from "../../expanded-file/transform-file.js";
import { describeDiagnostics } from "../../findings/print-diagnostics.js";
import { findParser } from "../../project/find-typescript.js";
import { readText } from "../../system/read-text.js";
import { onSameLines } from "./same-lines.js";

interface Loaded {
  readonly contents: string;
  readonly loader: "ts" | "tsx";
}

interface Builder {
  onLoad(options: { filter: RegExp }, load: (file: { path: string }) => Loaded | undefined): void;
}

interface BunGlobal {
  readonly version: string;
  readonly semver: { satisfies(version: string, range: string): boolean };
  plugin(plugin: { name: string; setup(builder: Builder): void }): void;
}

declare const Bun: BunGlobal | undefined;

/** A file that a plugin passes over keeps its import attributes. An older Bun wants an answer for each file. */
const LETS_PLUGINS_PASS = ">=1.5.0";

const TYPESCRIPT_FILE = /\.(?:[cm]?ts|tsx)(?:\?[^/\\]*)?$/;

function expandedText(source: string, fileName: string): string | undefined {
  const { expansion } = transformFile(source, fileName);
  if (!expansion) return undefined;
  if (expansion.diagnostics.length > 0) throw new SyntaxError(describeDiagnostics(fileName, expansion));
  const parser = findParser(path.dirname(fileName));
  const key = [parser.id, fileName, source, expansion.text];
  return cached("same lines", key, () => onSameLines(parser.load(), expansion, fileName));
}

function load({ path: id }: { path: string }): Loaded | undefined {
  const fileName = id.replace(/\?[^/\\]*$/, "");
  const source = readText(fileName);
  if (source === undefined) throw new Error(`errchain: cannot read ${fileName}. Check its permissions.`);
  const expanded = expandedText(source, fileName);
  if (expanded === undefined && Bun!.semver.satisfies(Bun!.version, LETS_PLUGINS_PASS)) return undefined;
  return { contents: expanded ?? source, loader: fileName.endsWith(".tsx") ? "tsx" : "ts" };
}

if (typeof Bun === "undefined") {
  throw new Error("errchain/bun runs only under Bun. Under Node, use: node --import errchain/register");
}
Bun.plugin({ name: "errchain", setup: (builder) => builder.onLoad({ filter: TYPESCRIPT_FILE }, load) });
