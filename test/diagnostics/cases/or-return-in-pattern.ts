import { orReturn, type Result } from "errchain";
import { Spi } from "./shared/errors.js";
declare function read(): Result<number, Spi>;
export function f(counts: number[]): Result<number, Spi> {
  const [first = orReturn(read())] = counts;
  return first;
}
