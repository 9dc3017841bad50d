import { workerData } from "node:worker_threads";
import { chainErr, fail, isErr, orReturn, type Result } from "errchain";
import { JobError, ParseError } from "./errors.js";

export interface Batch {
  rows: string[];
  values: Float64Array;
  words: Int32Array;
}

function parse(field: string): Result<number, ParseError> {
  if (field.trim() === "") return fail(ParseError.Empty);
  return Number.isNaN(Number(field)) ? fail(ParseError.NotANumber) : Number(field);
}

function squareRoot(row: string): Result<number, JobError> {
  const value = orReturn(chainErr(parse(row), JobError.BadRow));
  return value < 0 ? fail(JobError.Negative) : Math.sqrt(value);
}

const { rows, values, words } = workerData as Batch;
for (const [index, row] of rows.entries()) {
  const result = squareRoot(row);
  if (isErr(result)) Atomics.store(words, index, result.bits);
  else values[index] = result;
}
