import { parse, printParseErrorCode, type ParseError, type ParseOptions } from "jsonc-parser";
import { Lines } from "../expander/text/lines.js";
import { refusal, type Files } from "./files.js";
import { withValue, type JsonPath } from "./json-edits.js";

export type JsonObject = Readonly<Record<string, unknown>>;

export const isObject = (value: unknown): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** An empty object for anything else, so that a key of it can be asked for. */
export const asObject = (value: unknown): JsonObject => (isObject(value) ? value : {});

export const PLAIN_JSON: ParseOptions = { disallowComments: true };
export const JSON_WITH_COMMENTS: ParseOptions = { allowTrailingComma: true, allowEmptyContent: true };

/** `CommaExpected` as "comma expected". */
const inWords = ({ error }: ParseError): string =>
  printParseErrorCode(error)
    .replace(/(?<=.)[A-Z]/g, " $&")
    .toLowerCase();

/** Refuses a file that is not of its dialect. A missing one reads as empty. */
export function readJson(files: Files, name: string, dialect: ParseOptions): JsonObject {
  const text = files.read(name) ?? "{}";
  const errors: ParseError[] = [];
  const value: unknown = parse(text, errors, dialect);
  if (errors[0]) {
    const { line, column } = new Lines(text).positionOf(errors[0].offset);
    const place = `${files.nameOf(name)}(${line + 1},${column + 1})`;
    throw refusal(`${place} is not valid JSON: ${inWords(errors[0])}. Correct it, and run this again.`);
  }
  if (value !== undefined && !isObject(value))
    throw refusal(`${files.nameOf(name)} must hold an object. Correct it, and run this again.`);
  return asObject(value);
}

export function setJson(files: Files, name: string, keys: JsonPath, value: unknown, reason: string): void {
  files.write(name, withValue(files.read(name) ?? "", keys, value), reason);
}
