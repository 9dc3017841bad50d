// Stops a build that publishes wrong declarations, at the first moment that each tool allows.
import path from "node:path";
import { readText } from "../system/read-text.js";
import { describeWrongDeclarations } from "./declarations.js";
import { DECLARATION_FILE, declarationsWrittenSince } from "./outputs.js";

interface Output {
  readonly dir?: string;
  readonly file?: string;
}

type Bundle = Record<string, { readonly code?: string; readonly source?: string | Uint8Array }>;

interface Context {
  error(message: string): never;
}

function describeWritten(since: number, directories: Iterable<string>): string | undefined {
  const files = declarationsWrittenSince(since, [process.cwd(), ...directories]);
  return describeWrongDeclarations(files.map((file) => ({ file, text: readText(file) ?? "" })));
}

let exitDirectories: Set<string> | undefined;

/** For a tool that writes declarations where no plugin runs: tsup's worker, and tsdown's pass for CommonJS. */
export function checkDeclarationsAtExit(directory = "."): void {
  if (!exitDirectories) {
    const since = Date.now();
    const directories = (exitDirectories = new Set<string>());
    process.once("exit", (code) => {
      const message = code === 0 ? describeWritten(since, directories) : undefined;
      if (message === undefined) return;
      console.error(message);
      process.exitCode = 1;
    });
  }
  exitDirectories.add(path.resolve(directory));
}

const directoryOf = ({ dir, file = "" }: Output): string => dir ?? path.dirname(file);

/** Hooks for Rollup, Rolldown, Vite and tsdown. */
export function declarationHooks(): object {
  let writerStart: number | undefined;
  return {
    renderStart(_: Output, { plugins = [] }: { plugins?: readonly { name?: string }[] }): void {
      // vite-plugin-dts writes its files itself.
      const hasWriter = plugins.some(({ name }) => name === "unplugin-dts" || name === "vite:dts");
      writerStart = hasWriter ? Date.now() : undefined;
    },
    generateBundle: {
      order: "post",
      handler(this: Context, output: Output, bundle: Bundle): void {
        const names = Object.keys(bundle).filter((name) => DECLARATION_FILE.test(name));
        const declarations = names.map((name) => ({
          file: path.resolve(directoryOf(output), name),
          text: Buffer.from(bundle[name]!.code ?? bundle[name]!.source ?? "").toString(),
        }));
        const message = describeWrongDeclarations(declarations);
        if (message) this.error(message);
      },
    },
    writeBundle: {
      order: "post",
      sequential: true,
      handler(this: Context, output: Output): void {
        const message = writerStart && describeWritten(writerStart, [directoryOf(output)]);
        if (message) this.error(message);
      },
    },
    tsdownConfigResolved({ dts, outDir }: { dts: unknown; outDir: string }): void {
      if (dts) checkDeclarationsAtExit(outDir);
    },
  };
}
