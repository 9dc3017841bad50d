import { orReturn, type Result } from "errchain";
import { Spi } from "./shared/errors.js";
declare function read(): Result<number, Spi>;
export const f = () => orReturn(...([read()] as const));
