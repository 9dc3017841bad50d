import { chainErr, type Result } from "errchain";
import { Gyro, Spi } from "./shared/errors.js";
declare const result: Result<number, Gyro>;
chainErr(result, Spi.Bus);
