import path from "node:path";
import { findParser } from "../find-typescript.js";
import { stillHold } from "./observations.js";
import { summarizeConfig, type Config } from "./summarize.js";

const loaded = new Map<string, Config>();

/** A tsconfig as it is on disk at this moment. It is parsed again only when one of its files has changed. */
export function loadConfig(configPath: string): Config {
  const known = loaded.get(configPath);
  if (known && stillHold(known.observations)) return known;
  const config = summarizeConfig(findParser(path.dirname(configPath)).load(), configPath);
  loaded.set(configPath, config);
  return config;
}
