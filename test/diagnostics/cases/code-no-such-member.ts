import { fail } from "errchain";
import { Spi } from "./shared/errors.js";
fail(Spi.Missing);
