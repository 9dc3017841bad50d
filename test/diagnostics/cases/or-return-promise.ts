import { orReturn, type Result } from "errchain";
import { Spi } from "./shared/errors.js";
declare function read(): Result<number, Spi>;
export function f(): Result<void, Spi> {
  orReturn(Promise.resolve(read()));
}
