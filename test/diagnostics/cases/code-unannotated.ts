import { fail } from "errchain";
import { Spi } from "./shared/errors.js";
const code = Spi.Bus;
fail(code);
