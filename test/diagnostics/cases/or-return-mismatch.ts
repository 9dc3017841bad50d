import { orReturn, type Result } from "errchain";
import { Spi } from "./shared/errors.js";
declare function read(): Result<number, Spi>;
export function f(): number {
  const value = orReturn(read());
  return value;
}
