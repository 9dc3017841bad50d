import { TomlError, parse } from "smol-toml";
import { refusal } from "./files.js";
import type { JsonObject } from "./json-file.js";

/** Refuses a file that is not TOML. */
export function parseToml(name: string, text: string): JsonObject {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [cause] = error.message.split("\n");
    throw refusal(`${name}(${error.line},${error.column}): ${cause}. Correct it, and run this again.`);
  }
}
