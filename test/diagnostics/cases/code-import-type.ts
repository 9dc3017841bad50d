import { fail } from "errchain";
import type { Spi } from "./shared/errors.js";
export const f = (code: Spi) => fail(code);
