import { orReturn, type Result } from "errchain";
import { Spi } from "./shared/errors.js";
declare function read(): Result<number, Spi>;
export const f = (count = orReturn(read())): Result<number, Spi> => count;
