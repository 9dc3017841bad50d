import path from "node:path";
import { cached } from "../../cache/index.js";
import { findParser } from "../find-typescript.js";
import { stillHold } from "./observations.js";
import { summarizeConfig, type Config } from "./summarize.js";

const loaded = new Map<string, Config>();

const isCurrent = ({ observations }: Config): boolean => stillHold(observations);

/** A tsconfig as it is on disk at this moment. It is parsed again only when one of its files has changed. */
export function loadConfig(configPath: string): Config {
  const known = loaded.get(configPath);
  if (known && isCurrent(known)) return known;
  const parser = findParser(path.dirname(configPath));
  const config = cached(
    "config",
    [parser.id, configPath],
    () => summarizeConfig(parser.load(), configPath),
    isCurrent,
  );
  loaded.set(configPath, config);
  return config;
}
