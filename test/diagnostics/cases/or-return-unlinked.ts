import { chainErr, orReturn, type Result } from "errchain";
import { Gyro, Spi } from "./shared/errors.js";
declare function read(): Result<number, Gyro>;
export function f(): Result<void, Spi> {
  orReturn(chainErr(read(), Spi.Bus));
}
