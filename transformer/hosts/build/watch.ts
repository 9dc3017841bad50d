import path from "node:path";
import { watch } from "chokidar";
import type { Builder } from "./index.js";

/** Editors save in several steps; one build follows them all. */
const SETTLE_MS = 100;

const isSkipped = (relativePath: string): boolean =>
  /(?:^|[\\/])(?:node_modules|\.git)(?:$|[\\/])/.test(relativePath);

/** Builds now and after each change, until the process is stopped. */
export function watchAndBuild(builder: Builder, configPath: string): void {
  const root = path.dirname(configPath);
  const watcher = watch(root, {
    ignoreInitial: true,
    ignored: (name) => isSkipped(path.relative(root, name)),
  });
  const watched = new Set([root]);
  const status = (text: string): void => console.log(`${new Date().toLocaleTimeString()} - ${text}`);

  const build = (announcement: string): void => {
    status(announcement);
    let errorCount = 1;
    try {
      const result = builder.build();
      errorCount = result.errorCount;
      const outside = [...result.configs.map((config) => path.dirname(config)), ...result.inputs].filter(
        (name) => path.relative(root, name).startsWith("..") && !watched.has(name),
      );
      for (const name of outside) watched.add(name);
      watcher.add(outside);
    } catch (error) {
      console.error((error as Error).message);
    }
    status(`Found ${errorCount} error${errorCount === 1 ? "" : "s"}. Watching for file changes.`);
  };

  let timer: NodeJS.Timeout | undefined;
  watcher.on("all", (_event, name) => {
    if (!/\.(?:[cm]?[jt]sx?|json)$/.test(name) || builder.outputs.has(path.resolve(name))) return;
    clearTimeout(timer);
    timer = setTimeout(() => build("File change detected. Starting incremental compilation..."), SETTLE_MS);
  });
  watcher.on("error", (error) =>
    console.error(`errchain: cannot watch for changes: ${(error as Error).message}`),
  );
  watcher.once("ready", () => build("Starting compilation in watch mode..."));
}
