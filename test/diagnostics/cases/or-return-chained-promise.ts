import { chainErr, orReturn, type Result } from "errchain";
import { Gyro, Spi } from "./shared/errors.js";
declare function read(): Result<number, Spi>;
export function f(): Result<void, Gyro> {
  orReturn(chainErr(Promise.resolve(read()), Gyro.Init));
}
