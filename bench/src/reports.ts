// Five levels of context, each with its location: a constant in a report, a stack trace in a native error.
import { isErr } from "errchain";
import { context, report, type Report } from "errchain/report";

const open = (input: number): number | Report =>
  input < 0 ? input : report(input & 1 ? "no such file" : "no permission");
const read = (input: number): number | Report => context(open(input), "cannot read");
const parse = (input: number): number | Report => context(read(input), "cannot parse");
const load = (input: number): number | Report => context(parse(input), "cannot load");
export const withReports = (input: number): number | Report =>
  context(load(input), input & 2 ? "cannot start" : "cannot reload");

const wrap = (cause: number | Error, message: string): number | Error =>
  typeof cause === "number" ? cause : new Error(message, { cause });
const openNative = (input: number): number | Error =>
  input < 0 ? input : new Error(input & 1 ? "no such file" : "no permission");
const readNative = (input: number): number | Error => wrap(openNative(input), "cannot read");
const parseNative = (input: number): number | Error => wrap(readNative(input), "cannot parse");
const loadNative = (input: number): number | Error => wrap(parseNative(input), "cannot load");
export const withErrors = (input: number): number | Error =>
  wrap(loadNative(input), input & 2 ? "cannot start" : "cannot reload");

export function levels(error: unknown): [message: string, isLocated: boolean][] {
  if (!(error instanceof Error)) return [];
  const place = isErr(error) ? (error as Report).location : error.stack;
  return [[error.message, /reports\.[jt]s:\d+:\d+/.test(place ?? "")], ...levels(error.cause)];
}
