import { fail } from "errchain";
import { Spi } from "./shared/errors.js";
const code = Number(Spi.Bus);
fail(code);
